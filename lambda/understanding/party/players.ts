import { highest } from '../../domain/lists.js';
import { UNNAMED } from '../../domain/party/scorecard.js';
import { fold } from '../../domain/text.js';
import type { Lexicon } from '../../locales/lexicon.js';
import { formsOf, likeness, type Forms } from '../reading/likeness.js';
import { isAlsoName, type Piece } from './pieces.js';

export const LONGEST_NAME = 30;
/** One letter in five. In a shorter name one letter makes another person: Tim and Tom, Mark and Mary. */
const ALIKE = 0.8;

/** As it is kept and shown. A recogniser's capitals mean nothing (TEXT-5). */
export function asName(words: string): string {
  return words
    .slice(0, LONGEST_NAME)
    .toLowerCase()
    .replace(/(?<=^|[ -])./g, (letter) => letter.toUpperCase());
}

/** Words that were hyphenated in `text` are one name, and so are those that the language knows as one. */
function withDoubleNames(names: readonly string[], text: string, lexicon: Lexicon): string[] {
  return names.reduce<string[]>((all, name) => {
    const double = `${all.at(-1)}-${name}`;
    const isOne = text.toLowerCase().includes(double.toLowerCase()) || isAlsoName({ words: double }, lexicon);
    return isOne && name && all.at(-1) ? [...all.slice(0, -1), double] : [...all, name];
  }, []);
}

/** The players that a list names, the listener among them. `rest` is the pieces that are no names. */
export function playersIn(
  pieces: readonly Piece[],
  text: string,
  lexicon: Lexicon,
): { names: string[]; rest: Piece[] } {
  const opening = pieces.findIndex(({ kind }) => kind === 'to' || kind === 'add');
  const isAdding = pieces.some(({ kind }) => kind === 'add');
  const isInList = (at: number): boolean =>
    at > opening && (opening >= 0 || !pieces.some(({ kind }) => kind === 'start'));
  // An unknown word before the list's own "between" is no player: "at random between Anna and Ben".
  const isBeforeList = (at: number): boolean =>
    !isAdding && pieces[at + 1]?.kind === 'to' && pieces[at + 2]?.kind === 'name';
  const isPlayer = (each: Piece, at: number): boolean =>
    (isInList(at) || isAdding) &&
    (each.kind === 'me' || ((each.kind === 'name' || isAlsoName(each, lexicon)) && !isBeforeList(at)));
  const said = pieces.filter(isPlayer).map(({ kind, words }) => (kind === 'me' ? UNNAMED : words));
  return {
    names: withDoubleNames(said, text, lexicon).map(asName),
    rest: pieces.filter((each, at) => !isPlayer(each, at)),
  };
}

/** The player whom a name means, though it was heard a little differently. Nobody if two are equally near. */
export function playerCalled(heard: string, players: readonly string[], { sounds }: Lexicon): string | undefined {
  const exact = players.find((player) => fold(player) === fold(heard));
  if (exact !== undefined || heard === UNNAMED) return exact;
  // Anna, Anne and Hannah are one name to a recogniser, and "Annas" is Anna's.
  const forms = (name: string): Forms => {
    const { spelling, sound } = formsOf(fold(name).replaceAll(' ', ''), sounds);
    return { spelling, sound: formsOf(sound.text.replace(/(?<=..)[ae]$/, ''), []).sound };
  };
  const wordings = [heard, heard.replace(/(?<=...)s$/, '')].map(forms);
  const nearness = (player: string): number => Math.max(...wordings.map((each) => likeness(each, forms(player), 0)));
  const [nearest, rival] = highest(players, nearness);
  return nearest !== undefined && rival === undefined && nearness(nearest) >= ALIKE ? nearest : undefined;
}
