import { namedIn, type Credit } from '../../domain/acts.js';
import type { Country } from '../../domain/countries.js';
import { isGroup } from '../../domain/groups.js';
import { evaluate } from '../../domain/query/evaluate.js';
import {
  FINAL,
  queryOf,
  type Board,
  type Fate,
  type Filter,
  type Range,
  type Role,
  type Round,
} from '../../domain/query/query.js';
import { yearsIn } from '../../domain/query/rows.js';
import type { Half } from '../../domain/votes.js';
import type { Context } from '../meaning.js';
import { is, TIME, yearsOf, type Sign } from '../sign.js';
import type { Bag } from './bag.js';

/** A filter, and how it was negated: "not" is about one year, and "never" about them all. */
export interface Condition {
  readonly filter: Filter;
  readonly negation?: Sign['not'];
}

function boardOf({ round, half }: Pick<Sign, 'round' | 'half'>): Board {
  return half ? { round: round ?? 'final', half } : round ? { round } : FINAL;
}

/** The board that no condition has claimed. */
export function takeBoard(bag: Bag, wanted = { round: true, half: true }): Board {
  const rounds = wanted.round ? bag.all('round') : [];
  // "From the semi-final to the final" is about the semi-final.
  const round = rounds.find(({ id }) => id !== 'final') ?? rounds[0];
  bag.use(...rounds.filter(({ id }) => id === round?.id || (id === 'final' && bag.has('fate'))));
  return boardOf({
    round: round?.id as Round | undefined,
    half: (wanted.half ? bag.take('half')?.id : undefined) as Half | undefined,
  });
}

export function rangeOf({ min, max }: Range): Range {
  return { ...(min !== undefined && { min }), ...(max !== undefined && { max }) };
}

function counted({ min, max }: Sign): Range & { fromEnd?: boolean } {
  return min !== undefined && min < 0 ? { fromEnd: true, min: -(max ?? -1), max: -min } : rangeOf({ min, max });
}

export function negated(filter: Filter, not: unknown): Filter {
  return not ? { ...filter, not: true } : filter;
}

function nameFilter({ id, list = [] }: Sign, { catalogue }: Context): Filter | undefined {
  const known = namedIn(catalogue, id as Credit);
  const names = list.flatMap((each) => known.get(each) ?? []).map((named) => ({ id: named.id, text: named.name }));
  return names.length > 0 ? { kind: 'name', of: id as Credit, names } : undefined;
}

/** What a sign says of a row, leaving its negation aside. */
export function filterFrom(each: Sign, context: Context): Filter | undefined {
  const { id, list = [] } = each;
  switch (each.kind) {
    case 'years':
      return { kind: 'years', years: yearsOf(each) };
    case 'span':
      return { kind: 'span', ...rangeOf(each) };
    case 'country':
      return { kind: 'country', countries: list as Country[], ...(isGroup(id) && { group: id }) };
    case 'name':
      return nameFilter(each, context);
    case 'city':
      return { kind: 'city', cities: list };
    case 'heldIn':
      return { kind: 'heldIn', countries: list as Country[] };
    case 'language':
      return { kind: 'language', languages: list, ...(id === 'wholly' && { wholly: true }) };
    case 'multilingual':
    case 'ownSong':
      return { kind: each.kind };
    case 'winner':
      return { kind: 'place', board: boardOf(each), min: 1, max: 1 };
    case 'place':
      return { kind: 'place', board: boardOf(each), ...counted(each) };
    case 'points':
      return { kind: 'points', board: boardOf(each), ...rangeOf(each) };
    case 'anyPoints':
      return { kind: 'points', board: FINAL, min: 1 };
    case 'lead':
      return { kind: 'margin', ...rangeOf(each) };
    case 'slot':
      return { kind: 'slot', round: each.round ?? 'final', ...counted(each) };
    case 'fate':
      return { kind: 'fate', fate: id as Fate };
    case 'role':
      return { kind: 'role', role: id as Role };
    case 'host':
      return { kind: 'role', role: 'host' };
    case 'comeBack':
      return { kind: 'role', role: 'returning' };
    case 'favoured':
      return { kind: 'favoured', half: each.half ?? 'jury' };
    default:
      return undefined;
  }
}

export function takeConditions(bag: Bag, spec: string, context: Context): Condition[] {
  const [seen, signs] = [new Set<string>(), bag.all(spec)];
  return signs.flatMap((each) => {
    const filter = filterFrom(each, context);
    if (!filter) return [];
    bag.use(each);
    // "The winner that won" says one thing twice.
    const key = signs.length > 1 ? JSON.stringify([filter, each.not]) : '';
    return seen.has(key) ? [] : (seen.add(key), [{ filter, negation: each.not }]);
  });
}

export function takeFilters(bag: Bag, spec: string, context: Context): Filter[] {
  return takeConditions(bag, spec, context).map(({ filter, negation }) => negated(filter, negation));
}

/** The years of the contests that a city has had. */
export function yearsHosted({ list = [], not }: Sign, { catalogue }: Context): number[] {
  return yearsIn(
    evaluate(catalogue, queryOf([negated({ kind: 'city', cities: list }, not)], { subject: 'contests' })).rows,
  );
}

export const WHEN_AND_WHERE = `${TIME}|city|heldIn`;

/** "Not qualified" is "went out", and "no points" is nul points: neither is true of one who was not there. */
export function inPlainTerms({ filter, negation }: Condition): Condition {
  if (negation !== 'not' && negation !== 'never') return { filter, negation };
  if (filter.kind === 'fate' && (filter.fate === 'qualified' || filter.fate === 'final'))
    return { filter: { kind: 'fate', fate: 'eliminated' } };
  if (filter.kind === 'points' && filter.min === 1 && filter.max === undefined)
    return { filter: { ...filter, min: 0, max: 0 } };
  return { filter, negation };
}

export function isSeveral(each: Sign | undefined): boolean {
  return (each?.list?.length ?? 0) > 1 && !(is(each, 'country') && isGroup(each?.id));
}
