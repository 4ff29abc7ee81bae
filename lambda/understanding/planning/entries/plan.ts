import { namedIn, type Credit } from '../../../domain/acts.js';
import { semisIn } from '../../../domain/placings.js';
import { evaluate } from '../../../domain/query/evaluate.js';
import {
  FINAL,
  queryOf,
  type Board,
  type Detail,
  type Dimension,
  type Filter,
  type Query,
} from '../../../domain/query/query.js';
import { isAhead } from '../../../domain/results.js';
import { control, type Context } from '../../meaning.js';
import { is } from '../../sign.js';
import type { Bag } from '../bag.js';
import { isSeveral } from '../conditions.js';
import { hasLoosePronoun, pronounResolved } from '../focus.js';
import { tidy, type Plan } from '../plan.js';
import { impliedSubject, impliedYear, isOpen } from './implied.js';
import { takeScope } from './scope.js';
import { takeWanted, withLikeliestDetail, type Wanted } from './wanted.js';

const FIGURES: readonly (Detail | undefined)[] = [
  'points',
  'margin',
  'halves',
  'member',
  'writer',
  'commentator',
  'conductor',
];
const OF_A_CONTEST: readonly (Detail | undefined)[] = ['scoreboard', 'order', 'agreement'];
const SPANS: readonly Query['measure'][] = ['gap', 'wait', 'sinceFirst', 'sinceLast'];
const WITHDRAWN: Filter = { kind: 'role', role: 'withdrawn' };

function isPrediction({ predicates, measure, year }: Wanted, bag: Bag, { catalogue, now }: Context): boolean {
  const isToCome = bag.has('will') || (bag.has('present') && !bag.has('past|did'));
  const isOfOutcome = predicates.some(({ kind }) => kind === 'place' || (kind === 'fate' && bag.has('will')));
  return isToCome && isOfOutcome && !measure && (year === undefined || isAhead(catalogue, year, now));
}

function formOf({ comparison, detail, predicates, measure = 'count' }: Wanted, bag: Bag): Query['form'] {
  if (comparison) return 'compare';
  // "Did we do well" is told the result. A yes would only mean that we took part.
  const isJudgement = (detail === 'result' || detail === 'points') && predicates.length === 0 && measure === 'count';
  const isChoice = detail === 'halves' && bag.has('or');
  if (bag.has('ask:whether')) return isJudgement || isChoice ? 'list' : 'exists';
  return bag.has('ask:often|ask:many') && measure === 'count' && !FIGURES.includes(detail) ? 'count' : 'list';
}

function groupingOf(wanted: Wanted, form: Query['form'], bag: Bag): Dimension | undefined {
  const { comparison, measure, year, pick, hasSubject, hasOneCountry, predicates, noun, countsGroups, by } = wanted;
  const isOfLanguages = is(noun, 'noun:language');
  const isOfCountries =
    predicates.some(({ kind }) => kind === 'ever') || (is(noun, 'noun:country') && (bag.has('plural') || countsGroups));
  const listsLanguages = isOfLanguages && form === 'list' && bag.has('plural') && !bag.has('name|noun:song|city|years');
  const listsGroups = ((isOfCountries && !hasSubject) || listsLanguages) && !measure && !year && !pick;
  const isCounted = (countsGroups && !(year && by === 'country')) || (form === 'count' && isOfLanguages);
  if (!comparison && !wanted.isGrouped && !listsGroups && !isCounted) return undefined;
  return hasOneCountry && measure !== 'count' && !comparison && !countsGroups && !isOfLanguages ? 'country' : by;
}

/** "How many points did the winner of the semi-final get" is about that show. */
function boardOf({ board, round, predicates, detail, year, needsBoard }: Wanted, { catalogue }: Context): Board {
  const [placed] = predicates.flatMap((each) => (each.kind === 'place' && !each.not ? [each.board] : []));
  const edition = year === undefined ? undefined : catalogue.edition(year);
  const isOfSemi =
    placed && placed.round !== 'final' && !round && detail !== 'result' && (!edition || semisIn(edition).length > 0);
  if (isOfSemi) return { ...board, round: placed.round };
  return needsBoard ? board : FINAL;
}

function comparing({ comparison }: Wanted, bag: Bag, { catalogue }: Context): Partial<Query> {
  if (!comparison) return {};
  const { kind, id, list = [] } = comparison.sides;
  const first = kind === 'name' ? namedIn(catalogue, id as Credit).get(list[0] ?? '')?.name : list[0];
  return {
    ...(is(comparison.degree, 'less|least') && { order: { end: 'bottom', size: list.length } }),
    claim: bag.has('ask:whether') && !bag.has('or|years:or') ? first : undefined,
  };
}

/** In "the second time, in 2018" the occasions are counted up to that year, and not within it. */
function timesOf(
  { times, who, predicates, pick, year, hasSubject }: Wanted,
  { catalogue }: Context,
): readonly Filter[] {
  if (!pick || year === undefined || !hasSubject) return times;
  const others = times.filter(({ kind }) => kind !== 'years');
  const { rows } = evaluate(catalogue, queryOf([...others, ...who, ...predicates], { pick }));
  return rows.some((row) => row.year === year) ? others : [...others, { kind: 'span', max: year }];
}

/** An occasion is picked before anything is measured, and one occasion has no wait, no gap and no second time. */
function isPickMisplaced({ pick, measure, having, isGrouped, year, hasSubject }: Wanted): boolean {
  if (!pick) return false;
  if (measure === 'count') return having !== undefined && !isGrouped;
  return SPANS.includes(measure) || (pick.rank !== undefined && year !== undefined && !hasSubject);
}

function queryFor(wanted: Wanted, bag: Bag, context: Context): Query | undefined {
  if (isPickMisplaced(wanted)) return undefined;
  const times = timesOf(wanted, context);
  const { who, predicates, measure, having, order, pick, country, hasOneCountry, isOfAbsences } = wanted;
  const form = formOf(wanted, bag);
  // "How often have they all finished outside the top ten" counts years, in a way that no query does.
  if (bag.has('ask:often') && bag.has('all') && country && !hasOneCountry) return undefined;
  const groupBy = groupingOf(wanted, form, bag);
  const isWithdrawal =
    isOfAbsences && wanted.year && who.length === 0 && !predicates.some(({ kind }) => kind === 'role');
  const isOfEach = isSeveral(country) ? !bag.has('or|a') : country !== undefined && !hasOneCountry && bag.has('all');
  const countsSongs = form === 'count' && bag.has('winner|noun:song') && !hasOneCountry && !groupBy;
  const query: Query = {
    subject: isOfAbsences ? 'absences' : 'entries',
    board: boardOf(wanted, context),
    filters: [...times, ...who, ...predicates, ...(isWithdrawal ? [WITHDRAWN] : [])],
    groupBy,
    measure: measure ?? (groupBy && 'count'),
    having,
    order,
    pick,
    form,
    ofAll: (form === 'exists' && !groupBy && isOfEach) || undefined,
    detail: countsSongs ? 'song' : wanted.detail,
    ...comparing(wanted, bag, context),
  };
  if (form !== 'exists' || !(pick ?? order) || !wanted.hasSubject || measure === 'streak') return query;
  // "Was 2021 Italy's first win" is checked against the year of its first.
  if (pick && !measure && !groupBy && wanted.year && wanted.times.length === 1 && !isOfAbsences)
    return { ...query, filters: [...who, ...predicates], form: 'list', claim: String(wanted.year) };
  // "Has Sweden won the most" is about all countries. No other claim to a record can be checked.
  const isClaim = order && hasOneCountry && measure === 'count' && !wanted.noun;
  return isClaim
    ? { ...query, filters: [...times, ...predicates], groupBy: 'country', claim: country?.list?.[0] }
    : undefined;
}

/** Questions about songs and their results. */
export function planEntries(bag: Bag, context: Context): Plan {
  if (hasLoosePronoun(bag)) return pronounResolved(bag, context);
  bag.takeAll('they|them|he|ask');
  const asked = takeWanted(takeScope(bag, context), bag, context);
  if (!asked) return undefined;
  if (isPrediction(asked, bag, context)) return { meaning: control('outOfScope') };
  const subject = impliedSubject(asked, bag, context);
  if (subject || (isOpen(asked, bag) && !OF_A_CONTEST.includes(asked.detail))) return subject;

  const wanted = withLikeliestDetail(asked, bag, context);
  const year = impliedYear(wanted, bag, context);
  const query = year ? undefined : queryFor(wanted, bag, context);
  return year ?? (query && { query: tidy(query) });
}
