import type { Credit } from '../../domain/acts.js';
import type { Group } from '../../domain/groups.js';
import {
  isWholeFinal,
  type Board,
  type Fate,
  type FilterOf,
  type Range,
  type Role,
  type Round,
} from '../../domain/query/query.js';
import { decadeOf, type Clauses } from '../restating.js';
import { words, type Speech } from '../speech.js';
import { languageName } from './entries.js';
import { city, count, country, decade, list, name, ordinal, points } from './grammar.js';

export interface Verb {
  /** "win|won|won" */
  readonly forms: string;
  readonly rest?: Speech | string;
  /** The show or vote that it is about, which is said once for all the verbs that share it. */
  readonly where?: string;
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
  /** The aside, where the only verb is "take part". */
  readonly alone?: Speech;
  /** Stands for the verb or the aside after a noun: "songs from the host country". */
  readonly attribute?: Speech;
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

function placesIn({ min = 1, max, fromEnd }: Range & { fromEnd?: boolean }): string {
  if (max === undefined) return `${ordinal(min)} or lower`;
  return min === 1
    ? `in the ${fromEnd ? 'bottom' : 'top'} ${count(max)}`
    : `between ${ordinal(min)} and ${ordinal(max)}`;
}

export const WIN = 'win|won|won';

function placed({ board, not, ...place }: FilterOf<'place'>): Verb {
  const { min, max, fromEnd } = place;
  const show = isWholeFinal(board) && !fromEnd ? undefined : boardName(board);
  if (max === 1 && !fromEnd) return { forms: WIN, rest: show, not };
  const where = show && `in ${show}`;
  return min === max
    ? { forms: 'come|came|come', rest: nth(place), where, not }
    : { forms: 'finish|finished|finished', rest: placesIn(place), where, not };
}

function slotted({ round, not, ...slot }: FilterOf<'slot'>): Part {
  const rest = `${nth(slot)} in the running order${round === 'final' ? '' : ` of ${ROUNDS[round]}`}`;
  return { verb: { forms: 'sing|sang|sung', rest, not }, attribute: words`${not && 'not '}performed ${rest}` };
}

const FATES: Readonly<Record<Fate, Verb>> = {
  final: { forms: 'reach|reached|reached', rest: 'the final' },
  qualified: { forms: 'qualify|qualified|qualified', rest: 'from a semi-final' },
  automatic: { forms: 'go|went|gone', rest: 'straight to the final' },
  eliminated: { forms: 'go|went|gone', rest: 'out in a semi-final' },
  disqualified: { forms: 'get|got|been', rest: 'disqualified' },
};

const ROLES: Readonly<Record<Exclude<Role, 'withdrawn'>, readonly [aside: string, attribute: string, alone?: string]>> =
  {
    host: ['at home', 'from the host country', 'as the host country'],
    holder: ['as title holder', 'from the title holder'],
    debutant: ['on debut', 'from a debuting country', 'for the first time'],
    returning: ['after a break', 'from a returning country'],
    newWinner: ['for the first time', 'from a first-time winner'],
  };

function inRole({ role, not }: FilterOf<'role'>): Part {
  // To withdraw is the verb of an absence.
  if (role === 'withdrawn') return {};
  const [aside, attribute, alone = aside] = ROLES[role];
  if (not)
    return { aside: [role === 'host' ? 'away from home' : `other than ${aside}`], attribute: [`not ${attribute}`] };
  return { aside: [aside], attribute: [attribute], alone: [alone] };
}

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
  return not ? { aside: words`(not counting ${said})` } : { who: said, isPlural: names.length > 1 };
}

function party({ countries, group, not }: FilterOf<'country' | 'giver'>): Part {
  const said = group ? [GROUP_NAMES[group]] : list(countries.map(country));
  return not ? { aside: words`(not counting ${said})` } : { who: said, isPlural: countries.length > 1 };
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
  role: inRole,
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
      rest: range.max === 0 ? 'nul points' : scoreOf(range),
      where: `in ${boardName(board)}`,
      not,
    },
  }),
  margin: ({ not, ...range }) => ({ aside: words`${not && 'not '}by a margin of ${amountOf(range, points)}` }),
  slot: slotted,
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
    const position = by === 'slot' ? side : side === 'before' ? 'ahead of' : 'behind';
    const rest = words`${nearest && 'just '}${position} ${country(rival)}`;
    return {
      verb: {
        forms: by === 'slot' ? 'sing|sang|sung' : 'finish|finished|finished',
        rest,
        where: `in ${boardName(board)}`,
        not,
      },
    };
  },
};
