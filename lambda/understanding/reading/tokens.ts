import type { Control } from '../../locales/lexicon.js';
import type { Phrasebook } from '../../locales/phrasebook.js';
import { exactly, sign, signOf, type Sign } from '../sign.js';
import { numeralAt, type Numeral } from './numbers.js';
import { phraseAt } from './phrases.js';
import { textOf, type Word } from './words.js';

/** A run of words and what it means. Filler means nothing. */
export interface Token {
  readonly from: number;
  readonly to: number;
  readonly signs: readonly Sign[];
}

function numeralSigns({ value, as }: Numeral, words: string): Sign[] {
  const number = { ...exactly(value), words };
  if (as === 'times') return [sign('number', number), sign('times')];
  if (as === 'ordinal' || as === 'decade') return [sign(as, number)];
  return [sign('number', { ...number, id: as })];
}

export function tokenAt(words: readonly Word[], from: number, phrases: Phrasebook, isFirst = from === 0): Token {
  const usual = phraseAt('concepts', words, from, phrases.lexicon);
  const opening = isFirst && from < words.length - 1 ? phraseAt('openings', words, from, phrases.lexicon) : undefined;
  const match = opening && opening.length >= (usual?.length ?? 0) ? opening : usual;
  const numeral = numeralAt(words, from, phrases.lexicon);
  const length = Math.max(match?.length ?? 1, numeral?.length ?? 1);
  const text = textOf(words.slice(from, from + length));
  const signs =
    match?.length === length
      ? match.value.map((each) => (typeof each === 'string' ? signOf(each, text) : { ...each, words: text }))
      : numeral
        ? numeralSigns(numeral, text)
        : [sign('unknown', { words: text })];
  return { from, to: from + length, signs };
}

/** Every word becomes part of one token, by longest match. `names` are runs that are already known to be names. */
export function tokensOf(words: readonly Word[], phrases: Phrasebook, names: readonly Token[] = []): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < words.length; at = tokens.at(-1)?.to ?? Infinity) {
    const next = names.reduce((nearest, { from }) => (from >= at ? Math.min(nearest, from) : nearest), words.length);
    const before = next < words.length ? words.slice(0, next) : words;
    tokens.push(
      names.find(({ from }) => from === at) ??
        tokenAt(
          before,
          at,
          phrases,
          tokens.every(({ signs }) => signs.length === 0),
        ),
    );
  }
  return tokens;
}

export function signsIn(tokens: readonly Token[]): Sign[] {
  return tokens.flatMap(({ signs }) => signs);
}

/** A command that is the whole sentence, but for filler around it. */
export function controlIn(words: readonly Word[], tokens: readonly Token[], phrases: Phrasebook): Control | undefined {
  const isFiller = ({ signs }: Token): boolean => signs.every(({ kind }) => kind === 'to');
  for (const token of tokens) {
    const match = phraseAt('controls', words, token.from, phrases.lexicon);
    const rest = match && tokensOf(words.slice(token.from + match.length), phrases);
    if (rest?.every(({ signs }) => signs.length === 0)) return match?.value;
    if (!isFiller(token)) break;
  }
  return undefined;
}
