import { isCountry, type Country } from '../../domain/countries.js';
import type { Round } from '../../domain/query/query.js';
import { seasonAt } from '../../domain/season.js';
import { fold } from '../../domain/text.js';
import { TOP_MARK } from '../../domain/votes.js';
import type { Lexicon } from '../../locales/lexicon.js';
import type { PartyWords } from '../../locales/party.js';
import type { Phrasebook } from '../../locales/phrasebook.js';
import type { Context } from '../meaning.js';
import { phraseAt } from '../reading/phrases.js';
import { signsIn, tokenAt, type Token, tokensOf } from '../reading/tokens.js';
import { textOf, type Word } from '../reading/words.js';
import { reduced } from '../rules/reduce.js';
import { is, isHarmless, yearsOf, type Sign } from '../sign.js';
import { alsoNames, isHas } from './telltales.js';

type PartyWord = keyof PartyWords;

/** `other` is a word of a question about the contest, which no request of the party can use. */
export type PieceKind =
  | Exclude<
      PartyWord,
      | 'names'
      | 'keepScore'
      | 'drewWinner'
      | 'gets'
      | 'change'
      | 'favourite'
      | 'iGive'
      | 'weGive'
      | 'weGave'
      | 'them'
      | 'everyone'
      | 'insteadOf'
      | 'likesLeast'
      | 'zero'
      | 'one'
      | 'twelve'
    >
  | 'name'
  | 'country'
  | 'number'
  | 'year'
  | 'round'
  | 'ask'
  | 'past'
  | 'not'
  | 'result'
  | 'song'
  | 'most'
  | 'least'
  | 'and'
  | 'other';

/** A run of words, as the party hears it. */
export interface Piece {
  readonly kind: PieceKind;
  readonly words: string;
  readonly value?: number;
  readonly country?: Country;
  readonly round?: Round;
  /** It asks "who". */
  readonly isOfPerson?: boolean;
  /** It asks "how". */
  readonly isOfManner?: boolean;
  /** It asks for a yes or a no. */
  readonly isYesOrNo?: boolean;
  /** "Us" among the words for `we`, and "them" among those for `thisOne`. */
  readonly isObject?: boolean;
  /** A `gives` that is said of whoever receives. */
  readonly isGetting?: boolean;
  /** A `group` that is all the players. */
  readonly isAll?: boolean;
}

function isHolding([word, ...after]: readonly Word[], before: readonly Piece[], { phrases }: Context): boolean {
  const isMarking = before.some(({ kind }) => kind === 'gives' || kind === 'gave' || kind === 'number');
  if (before.length === 0 || isMarking || !isHas(word?.text ?? '', phrases.lexicon)) return false;
  // Before anything but a country or one name it is an auxiliary.
  const rest = signsIn(tokensOf(after, phrases));
  return rest.length <= 1 || is(rest[0], 'the|country');
}

/** A first name that the lexicon takes for a word, or two that are usually one. */
export function isAlsoName({ words }: Pick<Piece, 'words'>, lexicon: Lexicon): boolean {
  return alsoNames(lexicon).has(lexicon.spelling(fold(words)));
}

export function ofPartyWord(word: PartyWord, words: string): Piece[] {
  const mark = (value: number): Piece[] => [
    { kind: 'number', words, value },
    { kind: 'points', words: '' },
  ];
  const pair = (first: PieceKind, second: PieceKind): Piece[] => [
    { kind: first, words },
    { kind: second, words: '' },
  ];
  switch (word) {
    case 'zero':
      return mark(0);
    case 'one':
      return mark(1);
    case 'twelve':
      return mark(TOP_MARK);
    case 'iGive':
      return pair('me', 'gives');
    case 'weGive':
      return pair('we', 'gives');
    case 'weGave':
      return pair('we', 'gave');
    case 'keepScore':
      return pair('start', 'scorecard');
    case 'drewWinner':
      return pair('sweepstake', 'won');
    case 'gets':
      return [{ kind: 'gives', words, isGetting: true }];
    case 'change':
      return pair('gives', 'instead');
    case 'favourite':
      return pair('top', 'likes');
    case 'likesLeast':
      return pair('likes', 'least');
    case 'them':
      return [{ kind: 'thisOne', words, isObject: true }];
    case 'everyone':
      return [{ kind: 'group', words, isAll: true }];
    case 'insteadOf':
      return [{ kind: 'not', words }];
    case 'names':
      return [{ kind: 'name', words }];
    default:
      return [{ kind: word, words }];
  }
}

function ofSign(each: Sign, words: string, context: Context): Piece[] {
  const [country] = each.list ?? [];
  if (is(each, 'unknown')) return [{ kind: /\d/.test(words) ? 'other' : 'name', words }];
  if (is(each, 'country|adjective') && isCountry(country)) return [{ kind: 'country', words, country }];
  if (is(each, 'number')) return [{ kind: (each.min ?? 0) > 1900 ? 'year' : 'number', words, value: each.min }];
  if (is(each, 'points:0|points:12')) return ofPartyWord(each.min === 0 ? 'zero' : 'twelve', words);
  if (is(each, 'round')) return [{ kind: 'round', words, round: each.id as Round }];
  if (is(each, 'calendar')) return [{ kind: 'year', words, value: yearsOf(reduced([each], context)[0])[0] }];
  if (is(each, 'tonight|lastNight')) {
    const show = seasonAt(context.catalogue, context.now)[is(each, 'tonight') ? 'tonight' : 'lastNight'];
    if (!show) return [{ kind: 'filler', words }];
    return [
      { kind: 'year', words, value: show.contest.year },
      { kind: 'round', words: '', round: show.name },
    ];
  }
  if (is(each, 'ask|whether'))
    return [
      {
        kind: 'ask',
        words,
        isOfPerson: is(each, 'ask:who|ask:whom'),
        isOfManner: is(each, 'ask:how'),
        isYesOrNo: is(each, 'whether|ask:whether'),
      },
    ];
  if (is(each, 'we|us')) return [{ kind: 'we', words, isObject: is(each, 'us') }];
  if (is(each, 'did|past')) return [{ kind: 'past', words }];
  if (is(each, 'not|never')) return [{ kind: 'not', words }];
  if (is(each, 'noun:result|noun:place|fare|finish')) return [{ kind: 'result', words }];
  if (is(each, 'noun:song|noun:artist')) return [{ kind: 'song', words }];
  if (is(each, 'noun:points')) return [{ kind: 'points', words }];
  if (is(each, 'most:amount|more:amount')) return [{ kind: 'most', words }];
  if (is(each, 'least:amount|less:amount')) return [{ kind: 'least', words }];
  if (is(each, 'whatAbout')) return [{ kind: 'instead', words }];
  // With an accent, the Italian "e" is a verb.
  if (is(each, 'and') && fold(words) === words.toLowerCase()) return [{ kind: 'and', words }];
  if (is(each, 'ordinal')) return [{ kind: 'other', words, value: each.min }];
  const isSmall = (isHarmless(each) && !is(each, 'ever|sing|takePart|send|reach')) || is(each, 'setup|noun:contest');
  return [{ kind: isSmall ? 'filler' : 'other', words }];
}

/** "The second semi-final" is one round. */
function withRoundsJoined(pieces: readonly Piece[]): Piece[] {
  const semi = pieces.findIndex(({ round }) => round === 'semi');
  const which = [pieces[semi - 1], pieces[semi + 1]].find((each) => each?.value === 1 || each?.value === 2);
  const number = which?.value;
  if (pieces.some(({ round }) => round === 'semi1' || round === 'semi2'))
    return pieces.filter(({ round }) => round !== 'semi');
  if (semi < 0 || (number !== 1 && number !== 2)) return [...pieces];
  return pieces.flatMap((each, at) => (each === which ? [] : at === semi ? { ...each, round: `semi${number}` } : each));
}

function isPartyUsable(each: Sign): boolean {
  return is(each, 'country|number|points|round|calendar|tonight|lastNight|ask|whether');
}

/** The lexicon's token at a word. It stops short of a phrase of the party's that it would cut in two. */
function tokenBeside(words: readonly Word[], at: number, phrases: Phrasebook): Token {
  const token = tokenAt(words, at, phrases, false);
  for (let from = at + 1; from < token.to; from++) {
    const length = phraseAt('party', words, from, phrases.lexicon)?.length ?? 0;
    if (from + length > token.to) return tokenAt(words.slice(0, from), at, phrases, false);
  }
  return token;
}

/** Every word becomes part of a piece. The party's own words win over the lexicon's, unless those are longer. */
export function piecesOf(words: readonly Word[], context: Context): Piece[] {
  const { phrases } = context;
  const pieces: Piece[] = [];
  for (let at = 0; at < words.length;) {
    const own = phraseAt('party', words, at, phrases.lexicon);
    const { signs, to: end } = tokenBeside(words, at, phrases);
    const isOwn =
      own && (at + own.length >= end || ((signs.length > 0 || own.value === 'to') && !signs.some(isPartyUsable)));
    const to = isOwn ? at + own.length : end;
    const text = textOf(words.slice(at, to));
    // "First" is the top of a scorecard, or says which semi-final.
    const value = is(signs[0], 'ordinal') ? signs[0]?.min : undefined;
    const isObject = own?.value === 'we' && is(signs[0], 'us');
    if (isOwn && own.value === 'to' && isHolding(words.slice(at), pieces, context))
      pieces.push({ kind: 'has', words: text });
    else if (isOwn) pieces.push(...ofPartyWord(own.value, text).map((piece) => ({ value, isObject, ...piece })));
    else if (at === 0 && is(signs[0], 'that')) pieces.push({ kind: 'ask', words: text });
    else if (signs.length === 0) pieces.push({ kind: 'filler', words: text });
    else pieces.push(...signs.flatMap((each, index) => ofSign(each, index === 0 ? text : '', context)));
    at = to;
  }
  return withRoundsJoined(pieces);
}
