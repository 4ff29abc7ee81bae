import { isGroup } from '../../domain/groups.js';
import { evaluate } from '../../domain/query/evaluate.js';
import { isWholeFinal, within, type Filter, type Query } from '../../domain/query/query.js';
import { yearsIn } from '../../domain/query/rows.js';
import type { Country } from '../../domain/countries.js';
import { MISS, type Context, type Meaning, type Unsure } from '../meaning.js';
import { clauseIn, type Clause } from '../rules/clauses.js';
import {
  exactly,
  has,
  is,
  isHarmless,
  PARTY,
  sign,
  signsOf,
  without,
  yearSign,
  type Draft,
  type Sign,
} from '../sign.js';
import { Bag } from './bag.js';
import { withBoards, withNegations } from './binding.js';
import { isAboutContests, planContests } from './contests.js';
import { planEntries } from './entries/plan.js';
import type { Plan } from './plan.js';
import {
  withAgreement,
  withAlways,
  withBothVerdicts,
  withCityDated,
  withDroughts,
  withFirstTimes,
  withHalvesCompared,
  withHostsRanked,
  withLiking,
  withMarginsRanked,
  withSharedWins,
} from './rephrasings.js';
import {
  rankedAfter,
  withRivalActs,
  withRolesNamed,
  withSharedYear,
  withSidesJoined,
  withTurnsCompared,
} from './rivals.js';
import { inShowOfTheMoment, songsUntilIn } from './season.js';
import { planVotes } from './votes/plan.js';
import { isAboutVotes } from './votes/sides.js';

/** A subject, then a year, is all that a conversation ever adds. */
const MOST_ADDITIONS = 3;

function timeFrom({ relation, shift }: Clause, years: readonly number[]): Sign {
  const [first = 0, last = 0] = [years[0], years.at(-1)];
  if (relation === 'in') return yearSign(...years.map((year) => year + shift));
  const spans = { since: { min: last }, after: { min: last + 1 }, before: { max: first - 1 }, until: { max: last } };
  return sign('span', spans[relation]);
}

/** Puts years in the place of "the year that Fairytale won". If there is no such year, that is the answer. */
export function withClauseResolved(draft: Draft, context: Context): Draft | Meaning {
  const clause = clauseIn(draft);
  if (!clause) return draft;
  const inner = planFact([...signsOf('ask:when ever'), ...clause.inner], { ...context, focus: undefined });
  if (inner.kind !== 'fact') return inner;
  const { rows } = evaluate(context.catalogue, inner.query);
  const sung = rows.filter(({ entry }) => entry?.status !== 'cancelled');
  const won = sung.filter(({ entry }) => entry?.place === 1);
  const isOfWin = has(clause.inner, 'name') && !has(clause.inner, 'takePart|sing') && !clause.isSuccession;
  const years = yearsIn(isOfWin && won.length > 0 ? won : sung);
  // "When Loreen won in 2017" contradicts itself, and either part may be what was misheard.
  if (years.length === 0) return has(clause.inner, 'years') ? MISS : inner;
  // "The last time Sweden won" may be another year after the next result, and "the year Waterloo won" may not.
  const mark = has(clause.inner, 'name') ? undefined : { id: 'provisional' };
  const outer = clause.outer.map((each) =>
    is(each, 'years') && each.list?.length === 0 ? { ...timeFrom(clause, years), ...mark } : each,
  );
  // "Who won after Lordi" asks for the next one.
  const wantsNearest =
    (clause.relation === 'before' || clause.relation === 'after') &&
    (has(outer, 'ask:who') || clause.isSuccession) &&
    !has(outer, 'plural|all|most|least|pick|having|has');
  return wantsNearest ? [...outer, sign('pick', exactly(clause.relation === 'after' ? 1 : -1))] : outer;
}

/** "Which countries are the Nordics", "is Finland in Scandinavia". */
function groupAsked(draft: Draft): Meaning | undefined {
  const group = draft.find((each) => is(each, 'country|heldIn') && isGroup(each.id));
  if (!group || !isGroup(group.id)) return undefined;
  const rest = draft.filter(
    (each) =>
      each !== group &&
      !is(each, 'ask|noun:country|noun:member|about') &&
      (!isHarmless(each) || is(each, 'takePart|sing|get|finish|send')),
  );
  const [country] = rest;
  if (rest.length > 1 || (country && !is(country, 'country'))) return undefined;
  return { kind: 'group', group: group.id, ...(country && { country: country.list?.[0] as Country }) };
}

/** Every question meets them all, so each begins with a quick test. */
const REPHRASINGS: readonly ((draft: Draft, context: Context) => Draft)[] = [
  withCityDated,
  withSharedYear,
  withTurnsCompared,
  withHostsRanked,
  withDroughts,
  withRolesNamed,
  withAlways,
  withBothVerdicts,
  withLiking,
  withHalvesCompared,
  withFirstTimes,
  withMarginsRanked,
  withSharedWins,
];

function planned(asked: Draft, context: Context): { plan: Plan; bag: Bag; near: Unsure['near'] } {
  const draft = REPHRASINGS.reduce((signs, rephrased) => rephrased(signs, context), asked);
  if (isAboutVotes(draft)) {
    const bag = new Bag(withNegations(draft));
    return { plan: planVotes(bag, context), bag, near: 'votes' };
  }
  const bag = new Bag(withNegations(withBoards(withSidesJoined(withRivalActs(withAgreement(draft), context)))));
  if (isAboutContests(bag.signs)) return { plan: planContests(bag, context), bag, near: 'contests' };
  return { plan: planEntries(bag, context), bag, near: has(draft, 'most|least|having') ? 'records' : 'entries' };
}

function withAdded(draft: Draft, implied: readonly Sign[]): Draft {
  const pronoun = implied.some((each) => is(each, 'country|name'))
    ? draft.find((each) => is(each, 'they|them|he'))
    : undefined;
  const added = implied.filter((each) => !(is(each, 'years') && has(draft, 'years|span')));
  if (!pronoun) return [...draft, ...added];
  const inPlace = added.map((each): Sign =>
    is(pronoun, 'them') && is(each, 'country') ? { ...each, form: 'object' } : each,
  );
  return without(
    draft.flatMap((each) => (each === pronoun ? inPlace : [each])),
    'they|them|he',
  );
}

function hasClashingPlaces(filters: readonly Filter[]): boolean {
  const [one, other] = filters.flatMap((each) =>
    each.kind === 'place' && !each.not && isWholeFinal(each.board) ? [each] : [],
  );
  if (!one) return false;
  const isOut = filters.some((each) => each.kind === 'fate' && each.fate === 'eliminated' && !each.not);
  const isApart =
    other &&
    (one.fromEnd !== other.fromEnd ||
      Math.max(one.min ?? 1, other.min ?? 1) > Math.min(one.max ?? 99, other.max ?? 99));
  return isOut || isApart === true;
}

/** Nobody asks for two years at once, or for France without France. Such a query comes of a misreading. */
function isSelfDefeating({ filters }: Query): boolean {
  const [years, others] = filters.flatMap((each) => (each.kind === 'years' && !each.not ? [each.years] : []));
  const spans = filters.flatMap((each) => (each.kind === 'span' && !each.not ? [each] : []));
  const countries = filters.flatMap((each) => (each.kind === 'country' ? [each] : []));
  const isLeft = (code: Country): boolean =>
    countries.every((each) => each.countries.includes(code) !== Boolean(each.not));
  const wanted = countries.find(({ not }) => !not);
  const isInTime = (year: number): boolean =>
    (others?.includes(year) ?? true) && spans.every((span) => within(span, year));
  return (
    hasClashingPlaces(filters) ||
    spans.some(({ min = 0 }) => spans.some(({ max = Infinity }) => max < min) && spans.length > 1) ||
    (years !== undefined && !years.some(isInTime)) ||
    (wanted !== undefined && !wanted.countries.some(isLeft))
  );
}

/** The one query that uses every sign of a draft. A sign that none can use makes the skill unsure. */
export function planFact(asked: Draft, context: Context): Meaning {
  const resolved = withClauseResolved(asked, context);
  if ('kind' in resolved) return resolved;
  const other = groupAsked(resolved) ?? songsUntilIn(resolved, context);
  if (other) return other;
  // "What was the song when Ukraine first won" is about Ukraine's.
  const ofClause = clauseIn(asked)?.inner.find((each) => is(each, 'country|name'));
  let draft = inShowOfTheMoment(resolved, context);
  for (let additions = 0; ; additions++) {
    const { plan, bag, near } = planned(draft, context);
    const unused = bag.unused();
    const unkept = draft.filter((each) => is(each, 'unkept')).map(({ words }) => words);
    if (unkept.length > 0 && (!plan || 'missing' in plan))
      return { kind: 'unsure', unused: unkept, isUnkept: true, near };
    if (plan && 'implied' in plan && additions < MOST_ADDITIONS) {
      draft = withAdded(draft, plan.implied);
    } else if (plan && 'missing' in plan && ofClause && additions === 0) {
      draft = withAdded(draft, [ofClause]);
    } else if (plan && 'missing' in plan) {
      const unknown = draft.filter((each) => is(each, 'unknown'));
      const heard = unknown.map(({ words }) => words).join(' ');
      return has(draft, 'why') || has(unused, 'number|having|pick|than')
        ? { kind: 'unsure', unused: [], near }
        : { kind: 'incomplete', missing: plan.missing, draft: without(draft, 'unknown'), ...(heard && { heard }) };
    } else if (
      !plan &&
      has(draft, 'unknown') &&
      has(draft, 'ask:whether') &&
      !has(draft, PARTY) &&
      unused.every((each) => is(each, 'unknown'))
    ) {
      return {
        kind: 'incomplete',
        missing: 'artist',
        draft: without(draft, 'unknown'),
        heard: unused.map(({ words }) => words).join(' '),
      };
    } else if (!plan || 'implied' in plan) {
      return { kind: 'unsure', unused: [], near };
    } else if ('query' in plan && isSelfDefeating(plan.query)) {
      return { kind: 'unsure', unused: [], near };
    } else if (unused.length > 0) {
      const strange = unused.every((each) => is(each, 'unknown|unkept'));
      const rest = strange ? without(draft, 'unknown|unkept') : undefined;
      return { kind: 'unsure', unused: unused.map(({ words }) => words || '?'), near, ...(rest && { draft: rest }) };
    } else {
      return 'query' in plan
        ? { kind: 'fact', query: has(draft, 'onDown') ? rankedAfter(plan.query, context) : plan.query, draft }
        : plan.meaning.kind === 'schedule'
          ? { ...plan.meaning, draft }
          : plan.meaning;
    }
  }
}
