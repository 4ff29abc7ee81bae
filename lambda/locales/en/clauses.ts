import type { Credit } from '../../domain/acts.js';
import type { Group } from '../../domain/groups.js';
import type { Board, Fate, FilterOf, Range, Role, Round } from '../../domain/query/query.js';
import { decadeOf, type Clauses } from '../restating.js';
import { words, type Speech } from '../speech.js';
import { languageName } from './entries.js';
import { city, count, country, decade, list, name, ordinal, points } from './grammar.js';

export interface Verb {
  /** "win|won|won" */
  readonly forms: string;
  readonly rest?: Speech | string;
  readonly not?: boolean;
}

/** What a filter adds to a sentence. */
export interface Part {
  readonly who?: Speech;
  readonly isPlural?: boolean;
  readonly time?: Speech;
  readonly verb?: Verb;
  /** Said of the song: "in French". */
  readonly song?: Speech;
  readonly aside?: Speech;
}

export const GROUP_NAMES: Readonly<Record<Group, string>> = {
  nordics: 'the Nordic countries',
  scandinavia: 'the Scandinavian countries',
  baltics: 'the Baltic states',
  balkans: 'the Balkan countries',
  benelux: 'the Benelux countries',
  bigFive: 'the Big Five',
  bigFour: 'the Big Four',
  exYugoslav: 'the former Yugoslav states',
  exSoviet: 'the former Soviet states',
};

export const ROUNDS: Readonly<Record<Round, string>> = {
  final: 'the final',
  semi: 'a semi-final',
  semi1: 'the first semi-final',
  semi2: 'the second semi-final',
};

export const HALVES = { jury: 'the jury vote', televote: 'the public vote' } as const;

export function boardName({ round, half }: Board): string {
  return half ? `${HALVES[half]}${round === 'final' ? '' : ` of ${ROUNDS[round]}`}` : ROUNDS[round];
}

/** "at least 300 points", "nul points" */
export function amountOf({ min, max }: Range, unit: (n: number) => string): string {
  if (min === max) return unit(min ?? 0);
  if (max === undefined) return `at least ${unit(min ?? 0)}`;
  return min === undefined ? `at most ${unit(max)}` : `between ${min} and ${unit(max)}`;
}

export function scoreOf(range: Range): string {
  return range.min === 1 && range.max === undefined
    ? 'points'
    : amountOf(range, (n) => (n === 0 ? 'no points' : points(n)));
}

function nth({ min = 1, fromEnd }: Range & { fromEnd?: boolean }): string {
  return fromEnd ? (min === 1 ? 'last' : `${ordinal(min)} from last`) : ordinal(min);
}

function placed({ board, not, ...place }: FilterOf<'place'>): Verb {
  const { min, max, fromEnd } = place;
  const isFinal = board.round === 'final' && !board.half;
  const where = isFinal && !fromEnd ? '' : ` in ${boardName(board)}`;
  if (max === 1 && !fromEnd) return { forms: 'win|won|won', rest: isFinal ? undefined : boardName(board), not };
  if (min === max) return { forms: 'come|came|come', rest: nth(place) + where, not };
  const rest =
    max === undefined
      ? `${ordinal(min ?? 1)} or lower`
      : (min ?? 1) === 1
        ? `in the ${fromEnd ? 'bottom' : 'top'} ${count(max)}`
        : `between ${ordinal(min ?? 1)} and ${ordinal(max)}`;
  return { forms: 'finish|finished|finished', rest: rest + where, not };
}

const FATES: Readonly<Record<Fate, Verb>> = {
  final: { forms: 'reach|reached|reached', rest: 'the final' },
  qualified: { forms: 'qualify|qualified|qualified', rest: 'from a semi-final' },
  automatic: { forms: 'go|went|gone', rest: 'straight to the final' },
  eliminated: { forms: 'go|went|gone', rest: 'out in a semi-final' },
  disqualified: { forms: 'get|got|been', rest: 'disqualified' },
};

const ROLES: Readonly<Record<Exclude<Role, 'withdrawn'>, string>> = {
  host: 'at home',
  holder: 'as title holder',
  debutant: 'for the first time',
  returning: 'after a break',
  newWinner: 'for the first time',
};

const CREDITS: Readonly<Record<Exclude<Credit, 'artist' | 'song' | 'writer'>, string>> = {
  conductor: 'conducting',
  commentator: 'commentating',
  spokesperson: 'as spokesperson',
  presenter: 'presenting',
};

function named({ of, names, not }: FilterOf<'name'>): Part {
  const said = list(names.map(({ text }) => name(text)));
  if (of === 'writer') return { song: words`${not && 'not '}written by ${said}` };
  if (of !== 'artist' && of !== 'song') return { aside: words`${not ? 'without' : 'with'} ${said} ${CREDITS[of]}` };
  return not ? { aside: words`not counting ${said}` } : { who: said, isPlural: names.length > 1 };
}

export function party({ countries, group, not }: FilterOf<'country' | 'giver'>): Part {
  const said = group ? [GROUP_NAMES[group]] : list(countries.map(country));
  return not ? { aside: words`not counting ${said}` } : { who: said, isPlural: countries.length > 1 };
}

function span(range: FilterOf<'span'>): string {
  const { min, max } = range;
  const start = decadeOf(range);
  if (start !== undefined) return `in ${decade(start)}`;
  return max === undefined ? `since ${min}` : min === undefined ? `before ${max + 1}` : `from ${min} to ${max}`;
}

/** A vote's score, and the inner query of `ever`, are worded with the verb that they belong to. */
export const CLAUSES: Clauses<Part> = {
  years: ({ years, not }) => ({ time: words`${not ? 'in a year other than' : 'in'} ${list(years)}` }),
  span: (range) => ({ time: words`${range.not && 'except '}${span(range)}` }),
  country: party,
  giver: party,
  name: named,
  score: () => ({}),
  ever: () => ({}),
  // To withdraw is the verb of an absence.
  role: ({ role, not }) =>
    role === 'withdrawn'
      ? {}
      : { aside: words`${not && 'other than '}${role === 'debutant' && not ? 'on its debut' : ROLES[role]}` },
  city: ({ cities, not }) => ({ aside: words`${not ? 'outside' : 'in'} ${list(cities.map(city), 'or')}` }),
  heldIn: ({ countries, not }) => ({ aside: words`${not ? 'outside' : 'in'} ${list(countries.map(country), 'or')}` }),
  language({ languages, wholly, not }) {
    const said = list(languages.map(languageName), 'or');
    if (not) return { song: wholly ? words`not wholly in ${said}` : words`without any ${said}` };
    return { song: words`${wholly ? 'wholly' : 'wholly or partly'} in ${said}` };
  },
  multilingual: ({ not }) => ({ song: [not ? 'in one language' : 'in more than one language'] }),
  ownSong: ({ not }) => ({ song: [`${not ? 'without' : 'with'} the singer among the writers`] }),
  place: (filter) => ({ verb: placed(filter) }),
  points: ({ board, not, ...range }) => ({
    verb: {
      forms: 'score|scored|scored',
      rest: `${range.max === 0 ? 'nul points' : scoreOf(range)} in ${boardName(board)}`,
      not,
    },
  }),
  margin: ({ not, ...range }) => ({ aside: words`${not && 'not '}by a margin of ${amountOf(range, points)}` }),
  slot: ({ round, not, ...slot }) => ({
    verb: {
      forms: 'sing|sang|sung',
      rest: `${nth(slot)} in the running order${round === 'final' ? '' : ` of ${ROUNDS[round]}`}`,
      not,
    },
  }),
  fate: ({ fate, not }) => ({ verb: { ...FATES[fate], not } }),
  semi: ({ round, not }) => ({ verb: { forms: 'sing|sang|sung', rest: `in ${ROUNDS[round]}`, not } }),
  favoured: ({ half, not }) => ({
    verb: {
      forms: 'get|got|had',
      rest:
        half === 'jury'
          ? 'more points from the juries than from the public'
          : 'more points from the public than from the juries',
      not,
    },
  }),
  rival({ country: rival, by, side, board, nearest, not }) {
    const where = by === 'slot' ? side : side === 'before' ? 'ahead of' : 'behind';
    const rest = words`${nearest && 'just '}${where} ${country(rival)} in ${boardName(board)}`;
    return { verb: { forms: by === 'slot' ? 'sing|sang|sung' : 'finish|finished|finished', rest, not } };
  },
};
