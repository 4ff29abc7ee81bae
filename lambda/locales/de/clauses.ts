import type { Credit } from '../../domain/acts.js';
import type { Group } from '../../domain/groups.js';
import type { Board, Fate, FilterOf, Range, Role, Round } from '../../domain/query/query.js';
import { decadeOf, type Clauses } from '../restating.js';
import { words, type Speech } from '../speech.js';
import { languageName } from './entries.js';
import { city, countries, country, inCountry, list, name, verb, type Case } from './grammar.js';
import { count, inDecade, number, ordinal, points, withPoints, year } from './numbers.js';

/** What a filter adds to a sentence. Every verb goes with "haben", and stands with its objects as a participle. */
export interface Part {
  readonly who?: (inCase: Case) => Speech;
  readonly isPlural?: boolean;
  readonly time?: Speech;
  readonly verb?: Speech;
  readonly not?: boolean;
  /** Said of the song: "auf Französisch". */
  readonly song?: Speech;
  readonly aside?: Speech;
}

/** The name, and its dative where that differs. */
const GROUP_NAMES: Readonly<Record<Group, readonly [string, string?]>> = {
  nordics: ['nordischen Länder', 'nordischen Ländern'],
  scandinavia: ['skandinavischen Länder', 'skandinavischen Ländern'],
  baltics: ['baltischen Staaten'],
  balkans: ['Balkanländer', 'Balkanländern'],
  benelux: ['Beneluxländer', 'Beneluxländern'],
  bigFive: ['Big Five'],
  bigFour: ['Big Four'],
  exYugoslav: ['Nachfolgestaaten Jugoslawiens'],
  exSoviet: ['ehemaligen Sowjetrepubliken'],
};

export function groupInCase(group: Group, inCase: Case): Speech {
  const [said, dative = said] = GROUP_NAMES[group];
  return [inCase === 'dative' ? `den ${dative}` : `die ${said}`];
}

export const IN_ROUND: Readonly<Record<Round, string>> = {
  final: 'im Finale',
  semi: 'im Halbfinale',
  semi1: 'im ersten Halbfinale',
  semi2: 'im zweiten Halbfinale',
};

const THE_ROUND: Readonly<Record<Round, string>> = {
  final: 'das Finale',
  semi: 'ein Halbfinale',
  semi1: 'das erste Halbfinale',
  semi2: 'das zweite Halbfinale',
};

export function onBoard({ round, half }: Board): string {
  const side = half && (half === 'jury' ? 'bei den Jurys' : 'beim Publikum');
  return side ? `${round === 'final' ? '' : `${IN_ROUND[round]} `}${side}` : IN_ROUND[round];
}

/** "mindestens 300 Punkte" */
export function amountOf({ min, max }: Range, unit: (n: number) => Speech): Speech {
  if (min === max) return unit(min ?? 0);
  if (max === undefined) return words`mindestens ${unit(min ?? 0)}`;
  return min === undefined ? words`höchstens ${unit(max)}` : words`${number(min)} bis ${unit(max)}`;
}

export function scoreOf(range: Range): Speech {
  return range.min === 1 && range.max === undefined
    ? ['Punkte']
    : amountOf(range, (n) => (n === 0 ? ['null Punkte'] : points(n)));
}

function nth({ min = 1, fromEnd }: Range & { fromEnd?: boolean }): Speech {
  return fromEnd
    ? min === 1
      ? ['letzten']
      : min === 2
        ? ['vorletzten']
        : words`von hinten ${ordinal(min)}`
    : ordinal(min);
}

function placed({ board, ...place }: FilterOf<'place'>): Speech {
  const { min = 1, max, fromEnd } = place;
  const isFinal = board.round === 'final' && !board.half;
  const where = (!isFinal || fromEnd) && `${onBoard(board)} `;
  if (max === 1 && !fromEnd) return words`${board.half ? where : !isFinal && `${THE_ROUND[board.round]} `}gewonnen`;
  if (min === max) return words`${where}den ${nth(place)} Platz belegt`;
  if (max === undefined) return words`${where}höchstens den ${ordinal(min)} Platz belegt`;
  return min === 1
    ? words`${where}einen der ${fromEnd ? 'letzten' : 'ersten'} ${count(max)} Plätze belegt`
    : words`${where}einen der Plätze ${number(min)} bis ${number(max)} belegt`;
}

const FATES: Readonly<Record<Fate, string>> = {
  final: 'das Finale erreicht',
  qualified: 'das Halbfinale überstanden',
  automatic: 'einen festen Platz im Finale gehabt',
  eliminated: 'das Finale verpasst',
  disqualified: 'eine Disqualifikation erlebt',
};

const ROLES: Readonly<Record<Role, string>> = {
  host: 'im eigenen Land',
  holder: 'als Titelverteidiger',
  debutant: 'zum ersten Mal',
  returning: 'nach einer Pause wieder',
  withdrawn: 'anders als beim vorigen ESC',
  newWinner: 'zum ersten Mal',
};

const CREDITS: Readonly<Record<Exclude<Credit, 'artist' | 'song' | 'writer'>, string>> = {
  conductor: 'am Dirigentenpult',
  commentator: 'am Mikrofon',
  spokesperson: 'bei der Punktevergabe',
  presenter: 'in der Moderation',
};

function named({ of, names, not }: FilterOf<'name'>): Part {
  const said = list(names.map(({ text }) => name(text)));
  if (of === 'writer') return { song: words`${not && 'nicht '}aus der Feder von ${said}` };
  if (of !== 'artist' && of !== 'song') return { aside: words`${not ? 'ohne' : 'mit'} ${said} ${CREDITS[of]}` };
  return not ? { aside: words`abgesehen von ${said}` } : { who: () => said, isPlural: names.length > 1 };
}

function party({ countries: codes, group, not }: FilterOf<'country' | 'giver'>): Part {
  const who = (inCase: Case): Speech => (group ? groupInCase(group, inCase) : countries(codes, inCase));
  return not ? { aside: words`abgesehen von ${who('dative')}` } : { who, isPlural: verb(codes, '', 'plural') !== '' };
}

function span(range: FilterOf<'span'>): Speech {
  const { min, max } = range;
  const start = decadeOf(range);
  if (start !== undefined) return inDecade(start);
  if (max === undefined) return words`seit ${year(min ?? 0)}`;
  return min === undefined ? words`vor ${year(max + 1)}` : words`von ${year(min)} bis ${year(max)}`;
}

/** A vote's score, and the inner query of `ever`, are worded with the verb that they belong to. */
export const CLAUSES: Clauses<Part> = {
  years: ({ years, not }) => ({ time: words`${not && 'außer '}${list(years.map(year))}` }),
  span: (range) => ({ time: words`${range.not && 'außer '}${span(range)}` }),
  country: party,
  giver: party,
  name: named,
  score: () => ({}),
  ever: () => ({}),
  role: ({ role, not }) => ({ aside: words`${not && 'nicht '}${ROLES[role]}` }),
  city: ({ cities, not }) => ({ aside: words`${not ? 'außerhalb von' : 'in'} ${list(cities.map(city), 'oder')}` }),
  heldIn: ({ countries: codes, not }) => ({ aside: words`${not && 'nicht '}${list(codes.map(inCountry), 'oder')}` }),
  language({ languages, wholly, not }) {
    const said = list(languages.map(languageName), 'oder');
    if (not) return { song: wholly ? words`nicht nur auf ${said}` : words`ganz ohne ${said}` };
    return { song: words`${wholly ? 'ganz' : 'ganz oder teilweise'} auf ${said}` };
  },
  multilingual: ({ not }) => ({ song: [not ? 'in nur einer Sprache' : 'in mehreren Sprachen'] }),
  ownSong: ({ not }) => ({ song: [`aus ${not ? 'fremder' : 'eigener'} Feder`] }),
  place: (filter) => ({ verb: placed(filter), not: filter.not }),
  points: ({ board, not, ...range }) => ({ verb: words`${onBoard(board)} ${scoreOf(range)} bekommen`, not }),
  margin: ({ not, min, max }) => ({
    aside: words`${not && 'nicht '}${min === max ? withPoints(min ?? 0) : words`mit ${max === undefined ? 'mindestens' : 'höchstens'} ${number(max ?? min ?? 0)} Punkten`} Abstand`,
  }),
  slot: ({ round, not, ...slot }) => ({
    verb: words`${IN_ROUND[round]} ${slot.fromEnd ? words`die ${slot.min === 1 ? 'letzte' : 'vorletzte'} Startnummer` : words`die Startnummer ${number(slot.min ?? 1)}`} gehabt`,
    not,
  }),
  fate: ({ fate, not }) => ({ verb: [FATES[fate]], not }),
  semi: ({ round, not }) => ({ verb: [`${IN_ROUND[round]} gesungen`], not }),
  favoured: ({ half, not }) => ({
    verb: [
      half === 'jury'
        ? 'von den Jurys mehr Punkte als vom Publikum bekommen'
        : 'vom Publikum mehr Punkte als von den Jurys bekommen',
    ],
    not,
  }),
  rival({ country: rival, by, side, board, nearest, not }) {
    const where = side === 'before' ? 'vor' : by === 'slot' ? 'nach' : 'hinter';
    return {
      verb: words`${onBoard(board)} ${nearest && 'direkt '}${where} ${country(rival, 'dative')} ${by === 'slot' ? 'gesungen' : 'gelegen'}`,
      not,
    };
  },
};
