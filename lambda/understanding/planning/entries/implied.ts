import { namedIn } from '../../../domain/acts.js';
import { isRowMeasure, isWin, type Detail, type Filter } from '../../../domain/query/query.js';
import type { Context } from '../../meaning.js';
import { is, sign, TIME, yearSign } from '../../sign.js';
import type { Bag } from '../bag.js';
import { isSeveral, WHEN_AND_WHERE } from '../conditions.js';
import { countryInFocus, needingCountry, pronounResolved } from '../focus.js';
import { isPresent, yearImplied, type Plan } from '../plan.js';
import { yearOfTheWeek } from '../season.js';
import { isInOneContest, type Wanted } from './wanted.js';

// prettier-ignore
const OF_AN_ENTRY: readonly (Detail | undefined)[] = [
  'act', 'song', 'result', 'points', 'halves', 'slot', 'semi', 'language', 'writer', 'member', 'conductor', 'commentator',
  'spokesperson', 'profile',
];
const OF_A_FIELD: readonly (Detail | undefined)[] = ['song', 'act', 'country', undefined];
const OF_A_RESULT: readonly (Detail | undefined)[] = ['result', 'points', 'scoreboard', 'margin', 'halves'];

/** It names nobody, says nothing of them, and does not ask for everyone. */
export function isOpen({ who, predicates, measure, isOfAbsences, detail }: Wanted, bag: Bag): boolean {
  const isOfField = bag.has('plural|takePart|ask:many') && !bag.has('sing|write') && OF_A_FIELD.includes(detail);
  return who.length === 0 && predicates.length === 0 && !measure && !isOfAbsences && !isOfField;
}

/** "Did it make the final", where "it" has not survived as a sign. */
function isAboutIt({ who, noun, isOfAbsences, measure }: Wanted, bag: Bag): boolean {
  const isYearSaid = bag.signs.some((each) => is(each, 'years') && each.words !== '');
  const isGeneral = isYearSaid || bag.has('a|anyone|ever|has|times|winner|host|role|span|pick|plural|all');
  return bag.has('ask:whether') && who.length === 0 && !noun && !isOfAbsences && !measure && !isGeneral;
}

/** Whom the conversation must add, if the question needs someone and names nobody. */
export function impliedSubject(wanted: Wanted, bag: Bag, context: Context): Plan {
  const { who, noun, predicates, detail, year } = wanted;
  const { focus, playing } = context;
  if (focus?.country && isAboutIt(wanted, bag)) return needingCountry(context);
  const isOnlyWinning = who.length === 0 && !noun && predicates.length === 1 && predicates.every(isWin);
  if (isOnlyWinning && bag.has('ask:often') && !bag.has('a|anyone|winner|span|having'))
    return pronounResolved(bag, context);
  if (isOpen(wanted, bag) && OF_AN_ENTRY.includes(detail)) {
    const isOtherYear = year !== undefined && year !== (focus ?? playing)?.year && !focus?.country;
    const subject = isOtherYear ? undefined : countryInFocus(context);
    if (subject) return { implied: subject };
    return year && detail === 'points' ? { implied: [sign('winner')] } : { missing: 'country' };
  }
  return detail === 'scoreboard' && !bag.has('noun:result') && !year ? needingCountry(context) : undefined;
}

/** Qualifying, the running order and a role are of one contest, unless the question says otherwise. */
function isOfOneShow(filter: Filter, detail: Detail | undefined): boolean {
  if (filter.kind === 'role')
    return filter.role === 'holder' ? !filter.not : filter.role !== 'host' || detail !== undefined;
  if (filter.kind === 'fate') return filter.fate !== 'disqualified';
  return ['semi', 'slot', 'rival'].includes(filter.kind);
}

/** Whether a question that names no year means one, and not all of them. */
function isAboutOneContest({ predicates, measure, detail, country }: Wanted, bag: Bag, { focus }: Context): boolean {
  if (bag.has(`${WHEN_AND_WHERE}|name|pick|ever|ask:often|ask:long|still`) || detail === 'profile' || detail === 'year')
    return false;
  const inFocus = focus?.year !== undefined;
  if (measure)
    return (
      inFocus && isRowMeasure(measure) && bag.has('ask:who|ask:which') && bag.has('get|fare') && !bag.has('has|is')
    );
  if (country && bag.has('role') && !(inFocus && bag.has('ask:whether'))) return false;

  const isInOneShow = predicates.every((each) => isOfOneShow(each, detail));
  const isTally =
    bag.has('ask:many') &&
    detail !== 'points' &&
    detail !== 'margin' &&
    (country !== undefined || predicates.some(isWin));
  if (isTally && !(inFocus && isSeveral(country))) return inFocus && country?.id !== undefined;
  if (bag.has('has') && !bag.has('did')) {
    // "Who has won" and "who has qualified" are news, and "has Malta won" is history.
    const isNews = (predicates.every(isWin) && bag.has('ask:who')) || (isInOneShow && !bag.has('role'));
    return predicates.length > 0 ? isNews && !country : bag.has('send');
  }
  if (isInOneShow) {
    const isWhetherEver =
      bag.has('ask:whether') && predicates.length === 0 && !inFocus && !isPresent(bag) && !bag.has('fare');
    return !country || !(isWhetherEver || (bag.has('plural') && bag.has('noun:song|noun:artist')));
  }
  if (bag.has('times')) return false;
  if (country) {
    const isDiscussed = country.words === '' || focus?.country === country.list?.[0] || country.id !== undefined;
    return inFocus && isDiscussed && bag.has('ask:whether|ask:which');
  }
  const [only] = predicates.length === 1 ? predicates : [];
  const isOnePlace =
    only?.kind === 'place' && !only.not && (!bag.has('plural') || only.min !== only.max || detail === 'scoreboard');
  return isOnePlace || (inFocus && !predicates.some(isWin));
}

function isFuture({ predicates, detail }: Wanted, bag: Bag): boolean {
  const needsResult =
    predicates.some(({ kind }) => kind === 'place' || kind === 'points') || OF_A_RESULT.includes(detail);
  return !needsResult && (isPresent(bag) || (bag.has('has') && !bag.has('did')));
}

/** Of an act's entries, the one under discussion, where the question is about one. */
function isOfActInFocus({ detail }: Wanted, bag: Bag, { focus, catalogue }: Context): boolean {
  const act = bag.find('name:artist|name:song');
  if (!act || isSeveral(act) || bag.has(`${TIME}|pick|ever|ask:many|ask:often|most|least`)) return false;
  const entries = namedIn(catalogue, act.id as 'artist' | 'song').get(act.list?.[0] ?? '')?.entries ?? [];
  const isOfCareer = ['act', 'song', 'year', undefined].includes(detail);
  return entries.length > 1 && !isOfCareer && entries.some(({ year }) => year === focus?.year);
}

/** The year that the conversation or the calendar must add. */
export function impliedYear(wanted: Wanted, bag: Bag, context: Context): Plan {
  const { comparison, measure } = wanted;
  const implied = (isAhead: boolean): Plan => ({
    implied: [yearSign(yearOfTheWeek(bag, context) ?? yearImplied(context, isAhead))],
  });
  // "Who did better in Dublin" is about one of its contests, and not about who won there most.
  if (
    comparison &&
    wanted.ofWinners &&
    measure === 'count' &&
    is(comparison.sides, 'country') &&
    bag.has('city') &&
    !bag.has(`${TIME}|ever|has`)
  )
    return { missing: 'year' };
  if (!comparison && isAboutOneContest(wanted, bag, context)) return implied(isFuture(wanted, bag));
  const isComparedInFocus =
    comparison && measure !== 'count' && !bag.has(`${TIME}|name`) && isInOneContest(wanted, bag, context);
  return isComparedInFocus || isOfActInFocus(wanted, bag, context) ? implied(false) : undefined;
}
