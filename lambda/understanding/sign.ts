import type { Round } from '../domain/query/query.js';
import { remembered } from '../domain/remembered.js';
import type { Half } from '../domain/votes.js';
import { MARKS, MEANINGFUL, type Concept } from '../locales/lexicon.js';

// prettier-ignore
export const KINDS = [
  ...MARKS, ...MEANINGFUL,
  // Concepts with a value.
  'ask', 'noun', 'most', 'least', 'more', 'less', 'round', 'half', 'fate', 'role', 'group', 'level', 'option', 'language',
  'number', 'ordinal', 'place', 'slot', 'points', 'calendar', 'century', 'decade',
  // Names, and what rules make of several concepts.
  'country', 'adjective', 'city', 'name', 'unknown', 'years', 'span', 'also', 'pick', 'having', 'size', 'lead', 'heldIn', 'favoured', 'topic',
] as const;

export type Kind = (typeof KINDS)[number];

/** A concept in a sentence, with the words that it came from. */
export interface Sign {
  readonly kind: Kind;
  readonly id?: string;
  /** A number is both. A place or a slot counts from the end below zero. */
  readonly min?: number;
  readonly max?: number;
  /** Countries, years, languages, cities, or the ids of names. */
  readonly list?: readonly string[];
  readonly not?: 'not' | 'never' | 'without';
  /** A country that was said as an adjective, or in the case of one to whom something is given. */
  readonly form?: 'adjective' | 'object';
  readonly half?: Half;
  readonly round?: Round;
  readonly words: string;
}

/** A sentence after the rules and before its query. It is what a follow-up changes. */
export type Draft = readonly Sign[];

export function sign(kind: Kind, rest: Partial<Sign> = {}): Sign {
  return { words: '', ...rest, kind };
}

export function exactly(value: number): Pick<Sign, 'min' | 'max'> {
  return { min: value, max: value };
}

export function yearSign(...years: number[]): Sign {
  return sign('years', { list: years.map(String) });
}

export function countrySign(country: string): Sign {
  return sign('country', { list: [country] });
}

/** V8 tells two strings of the source apart at a glance, and others only letter by letter. */
const listed = (kind: string): Kind => KINDS[KINDS.indexOf(kind as Kind)] ?? (kind as Kind);

const partsOf = remembered((concept: Concept): readonly [Kind, string?] => {
  const [kind = '', value] = concept.split(':');
  return [listed(kind), value];
});

export function signOf(concept: Concept, words = ''): Sign {
  const [kind, value] = partsOf(concept);
  if (value === undefined) return { kind, words };
  if (kind === 'language') return { kind, list: [value], words };
  const amount = Number(value);
  return Number.isNaN(amount) ? { kind, id: value, words } : { kind, min: amount, max: amount, words };
}

/** A few signs, written as concepts with spaces between them. */
export function signsOf(concepts: string): Sign[] {
  return concepts ? concepts.split(' ').map((concept) => signOf(concept as Concept)) : [];
}

/** The kinds that fit. A kind that has `ids` fits only with one of them, or as that number. */
export interface Spec {
  readonly kinds: readonly string[];
  readonly ids?: readonly (readonly string[] | undefined)[];
}

/** Its text is kinds divided by `|`, each with its id or number after a colon if that matters. */
export const specOf = remembered((text: string): Spec => {
  const idsByKind = new Map<string, readonly string[] | undefined>();
  for (const alternative of text.split('|')) {
    const [kind = '', id] = alternative.split(':');
    const known = idsByKind.has(kind) ? idsByKind.get(kind) : [];
    idsByKind.set(listed(kind), id === undefined ? undefined : known && [...known, id]);
  }
  return { kinds: [...idsByKind.keys()], ids: text.includes(':') ? [...idsByKind.values()] : undefined };
});

/** A sentence is put to hundreds of specs, so this and `has` are plain loops. */
export function fits(each: Sign | undefined, { kinds, ids }: Spec): boolean {
  if (each === undefined) return false;
  const { kind } = each;
  for (let at = 0; at < kinds.length; at++) {
    if (kinds[at] !== kind) continue;
    const wanted = ids?.[at];
    return wanted === undefined || isAmong(each, wanted);
  }
  return false;
}

function isAmong({ id, min, max }: Sign, ids: readonly string[]): boolean {
  if (id !== undefined && ids.includes(id)) return true;
  return min !== undefined && min === max && ids.includes(String(min));
}

export function is(each: Sign | undefined, spec: string): boolean {
  return each !== undefined && fits(each, specOf(spec));
}

export function has(signs: Draft, text: string): boolean {
  const spec = specOf(text);
  for (let at = 0; at < signs.length; at++) if (fits(signs[at], spec)) return true;
  return false;
}

export function without(signs: Draft, text: string): Sign[] {
  const spec = specOf(text);
  return signs.filter((each) => !fits(each, spec));
}

const HARMLESS: ReadonlySet<Kind> = new Set(MARKS);

/** A sign that carries no condition, and so may go unused. */
export function isHarmless({ kind, not }: Sign): boolean {
  return HARMLESS.has(kind) && !not;
}

export function yearsOf(each: Sign | undefined): number[] {
  return each?.kind === 'years' ? (each.list ?? []).map(Number) : [];
}

export const TIME = 'years|span';
export const PARTY = 'country|name|they|them|he';
