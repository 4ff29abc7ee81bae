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
import { city, countries, country, inCountry, list, name, verb, type Case } from './grammar.js';
import { count, inDecade, number, ordinal, ordinalInWords, points, withPoints, year } from './numbers.js';

/** What a filter adds to a sentence. Every verb goes with "haben", and stands with its objects as a participle. */
export interface Part {
  readonly who?: (inCase: Case) => Speech;
  readonly isPlural?: boolean;
  readonly time?: Speech;
  readonly verb?: Speech;
  /** The show or vote that the verb is about, which is said once for all that share it. */
  readonly where?: string;
  readonly not?: boolean;
  /** Said of the song: "auf Französisch". */
  readonly song?: Speech;
  readonly aside?: Speech;
  /** The aside, where the only verb is "teilgenommen". */
  readonly alone?: Speech;
  /** Stands for the verb or the aside after a noun: "Beiträge mit der Startnummer 2". */
  readonly attribute?: Speech;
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

/** "zwei der nordischen Länder" */
export function ofGroup(group: Group): string {
  return `der ${GROUP_NAMES[group][0]}`;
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
  if (!fromEnd) return ordinal(min);
  return [['letzten', 'vorletzten'][min - 1] ?? `${ordinalInWords(min)}letzten`];
}

function placed({ board, not, ...place }: FilterOf<'place'>): Part {
  const { min = 1, max, fromEnd } = place;
  const where = isWholeFinal(board) && !fromEnd ? undefined : onBoard(board);
  if (max === 1 && !fromEnd)
    return where && !board.half
      ? { verb: [`${THE_ROUND[board.round]} gewonnen`], not }
      : { where, verb: ['gewonnen'], not };
  if (min === max) return { where, verb: words`den ${nth(place)} Platz belegt`, not };
  if (max === undefined) return { where, verb: words`höchstens den ${ordinal(min)} Platz belegt`, not };
  const places =
    min === 1
      ? words`${fromEnd ? 'letzten' : 'ersten'} ${count(max)} Plätze`
      : words`Plätze ${number(min)} bis ${number(max)}`;
  return { where, verb: words`${not ? 'keinen' : 'einen'} der ${places} belegt` };
}

function slotted({ round, not, ...slot }: FilterOf<'slot'>): Part {
  const withIt = slot.fromEnd
    ? words`mit der ${nth(slot)} Startnummer`
    : words`mit Startnummer ${number(slot.min ?? 1)}`;
  return {
    where: IN_ROUND[round],
    verb: words`${withIt} gesungen`,
    not,
    attribute: not ? undefined : words`${withIt}${round !== 'final' && ` ${IN_ROUND[round]}`}`,
  };
}

const FATES: Readonly<Record<Fate, string>> = {
  final: 'das Finale erreicht',
  qualified: 'das Halbfinale überstanden',
  automatic: 'einen festen Platz im Finale gehabt',
  eliminated: 'das Finale verpasst',
  disqualified: 'eine Disqualifikation erlebt',
};

const ROLES: Readonly<Record<Role, readonly [aside: string, attribute: string, alone?: string]>> = {
  host: ['im eigenen Land', 'aus dem Gastgeberland', 'als Gastgeber'],
  holder: ['als Titelverteidiger', 'aus dem Land des Vorjahressiegers'],
  debutant: ['beim Debüt', 'beim Debüt eines Landes', 'zum ersten Mal'],
  returning: ['nach einer Pause wieder', 'bei der Rückkehr eines Landes'],
  withdrawn: ['anders als beim vorigen ESC', 'direkt nach einer Teilnahme'],
  newWinner: ['zum ersten Mal', 'beim ersten Sieg eines Landes'],
};

function inRole({ role, not }: FilterOf<'role'>): Part {
  const [aside, attribute, alone = aside] = ROLES[role];
  const negated = (text: string): Speech => words`${not && 'nicht '}${text}`;
  return { aside: negated(aside), attribute: negated(attribute), alone: negated(alone) };
}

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
  return not ? { aside: words`(${said} ausgenommen)` } : { who: () => said, isPlural: names.length > 1 };
}

function party({ countries: codes, group, not }: FilterOf<'country' | 'giver'>): Part {
  const who = (inCase: Case): Speech => (group ? groupInCase(group, inCase) : countries(codes, inCase));
  return not
    ? { aside: words`(${who('accusative')} ausgenommen)` }
    : { who, isPlural: verb(codes, '', 'plural') !== '' };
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
  role: inRole,
  city: ({ cities, not }) => ({ aside: words`${not ? 'außerhalb von' : 'in'} ${list(cities.map(city), 'oder')}` }),
  heldIn: ({ countries: codes, not }) => ({ aside: words`${not && 'nicht '}${list(codes.map(inCountry), 'oder')}` }),
  language({ languages, wholly, not }) {
    const said = list(languages.map(languageName), 'oder');
    if (not) return { song: wholly ? words`nicht nur auf ${said}` : words`ganz ohne ${said}` };
    return { song: words`${wholly ? 'ganz' : 'ganz oder teilweise'} auf ${said}` };
  },
  multilingual: ({ not }) => ({ song: [not ? 'in nur einer Sprache' : 'in mehreren Sprachen'] }),
  ownSong: ({ not }) => ({ song: [`aus ${not ? 'fremder' : 'eigener'} Feder`] }),
  place: placed,
  points: ({ board, not, ...range }) => ({ where: onBoard(board), verb: words`${scoreOf(range)} bekommen`, not }),
  margin: ({ not, min, max }) => ({
    aside: words`${not && 'nicht '}${min === max ? withPoints(min ?? 0) : words`mit ${max === undefined ? 'mindestens' : 'höchstens'} ${number(max ?? min ?? 0)} Punkten`} Abstand`,
  }),
  slot: slotted,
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
    const position = side === 'before' ? 'vor' : by === 'slot' ? 'nach' : 'hinter';
    return {
      where: onBoard(board),
      verb: words`${nearest && 'direkt '}${position} ${country(rival, 'dative')} ${by === 'slot' ? 'gesungen' : 'gelegen'}`,
      not,
    };
  },
};
