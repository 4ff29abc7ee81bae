import { isNonEmpty } from '../../domain/lists.js';
import { evaluate } from '../../domain/query/evaluate.js';
import { obstacleTo } from '../../domain/query/obstacles.js';
import { filterOf, isAct, isScope, onlyCountry, onlyYear, queryOf, type Query } from '../../domain/query/query.js';
import { yearsIn } from '../../domain/query/rows.js';
import { sentences, type Speech } from '../../locales/speech.js';
import type { Answer } from '../answer.js';
import type { Turn } from '../turn.js';
import { aboutContest, stillToHost } from './contests.js';
import { entriesMeant, tellEvidence } from './entries.js';
import { tellComparison, tellMeasure } from './measures.js';
import { isSettled, obstacleAnswer } from './obstacles.js';
import { aboutOneYear, agreement } from './one-year.js';
import { tellCount, tellProfile, tellRows } from './rows.js';
import { conditionsOf, entriesIn, focusOnRows, foundFor, type Telling } from './telling.js';
import { aboutOneVoting } from './votes.js';

const OF_A_BOARD: readonly Query['measure'][] = [
  'place',
  'bestPlace',
  'meanPlace',
  'points',
  'topScore',
  'meanPoints',
  'sum',
  'margin',
  'split',
];

function after(opening: Speech | false, answer: Answer): Answer {
  return opening ? { ...answer, speech: sentences(opening, answer.speech) } : answer;
}

/** A figure can be missing though the entries are there, so "never took part" or "never won" would be false. */
function tellUnmeasured(telling: Telling): Answer | undefined {
  const { catalogue, query, phrases, found } = telling;
  if (query.subject !== 'entries' || query.having) return undefined;
  const plain = queryOf(query.filters);
  const { rows } = evaluate(catalogue, plain);
  if (!isNonEmpty(rows)) return undefined;
  if (query.measure === 'gap') return tellCount({ ...telling, query: plain }, rows);
  if (!OF_A_BOARD.includes(query.measure)) return undefined;
  const { round } = query.board;
  const inShow = queryOf([
    ...query.filters,
    round === 'final' ? { kind: 'fate', fate: 'final' } : { kind: 'semi', round },
  ]);
  const [gap] = found.gaps;
  if (rows.length === 1 && !gap) return tellEvidence({ ...telling, query: plain }, rows);
  if (evaluate(catalogue, inShow).rows.length === 0)
    return { speech: phrases.answers.never(inShow), focus: { country: onlyCountry(query) } };
  return { speech: gap ? phrases.answers.leftOut(gap) : phrases.conversation.unkept, outcome: 'declined' };
}

/** Nothing was found. Where the question is about certain entries, what is true of them says more than "never". */
function tellNothing(telling: Telling): Answer {
  const { query, phrases, found } = telling;
  const isAsked = query.form === 'exists';
  // There was no third time, which is not to say that there was none.
  const fewer = query.pick?.rank && !query.measure ? foundFor(telling, { pick: undefined }).rows : [];
  if (isNonEmpty(fewer)) return tellCount({ ...telling, query: { ...query, pick: undefined, form: 'count' } }, fewer);
  const meant = query.subject === 'entries' && !query.measure ? entriesMeant(telling) : [];
  const act = query.filters.find(isAct)?.names[0];
  const named =
    act &&
    foundFor(telling, { filters: query.filters.filter(isScope), form: 'list', pick: undefined, measure: undefined })
      .rows;
  if (act && isNonEmpty(meant) && !isNonEmpty(named ?? [])) {
    const speech = phrases.entries.noSuchEntry(act.text, entriesIn(meant));
    return {
      speech: sentences(isAsked && phrases.answers.no, speech),
      focus: focusOnRows(meant),
      ...(!isAsked && { outcome: 'declined' }),
    };
  }
  const rows = named ?? meant;
  if (isNonEmpty(rows) && query.subject === 'entries' && !query.measure && query.form !== 'count') {
    const evidence = tellEvidence(telling, rows);
    return after(
      found.gaps.length === 0 && (isAsked ? phrases.answers.no : act !== undefined && phrases.answers.never(query)),
      evidence,
    );
  }
  const country = onlyCountry(query);
  // A count that fell short of what was asked is still worth saying.
  const counted =
    query.having && query.measure === 'count' && !query.groupBy && isNonEmpty(found.rows)
      ? tellCount(telling, found.rows)
      : undefined;
  return after(
    isAsked && phrases.answers.no,
    counted ?? { speech: phrases.answers.never(query), focus: { year: onlyYear(query), country } },
  );
}

function tellYes(telling: Telling, answer: Answer): Answer {
  const { query, found, phrases, page } = telling;
  const span = filterOf(query, 'span');
  const isOnlyAtStart =
    span?.min !== undefined &&
    span.max === undefined &&
    telling.state.focus?.year !== span.min - 1 &&
    yearsIn(found.rows).every((year) => year === span.min);
  const isOfSome =
    query.ofAll &&
    filterOf(query, 'country')?.countries.some((code) => !found.rows.some(({ country }) => country === code));
  if (isOfSome) return after(page === 0 && phrases.answers.no, answer);
  return after(
    page === 0 && (isOnlyAtStart ? phrases.answers.onlyInFirstYear(span.min ?? 0) : phrases.answers.yes),
    answer,
  );
}

function inOwnWords(telling: Telling): Answer | undefined {
  const { query, catalogue, found } = telling;
  const year = onlyYear(query);
  const edition = year === undefined ? undefined : catalogue.edition(year);
  if (query.measure || query.pick) return undefined;
  if (query.subject === 'votes') return aboutOneVoting(telling, year);
  if (!edition) return undefined;
  if (query.detail === 'agreement') return agreement(telling, edition);
  if (query.subject !== 'contests') return aboutOneYear(telling, edition);
  const { yes, no } = telling.phrases.answers;
  const isRight = found.rows.length > 0;
  return after(
    (query.form === 'exists' || !isRight) && (isRight ? yes : no),
    aboutContest(telling, edition, query.detail, query.board.round),
  );
}

function inGeneralWords(telling: Telling): Answer {
  const { query, found } = telling;
  const { rows } = found;
  if (query.form === 'compare') return tellComparison(telling);
  const isPlainCount = query.measure === 'count' && !query.groupBy;
  if (query.measure && !isPlainCount) return tellMeasure(telling) ?? tellUnmeasured(telling) ?? tellNothing(telling);
  if (!isNonEmpty(rows) || (isPlainCount && found.items.length === 0)) return tellNothing(telling);
  if (query.form === 'count' || isPlainCount)
    return query.form === 'exists' ? tellYes(telling, tellCount(telling, rows)) : tellCount(telling, rows);
  if (query.detail === 'profile' && onlyCountry(query)) return tellProfile(telling, rows);
  const isOfEntries = query.subject === 'entries' && !query.pick && entriesMeant(telling).length > 0;
  if (query.form !== 'exists')
    return isOfEntries && !query.detail && conditionsOf(query).length > 0
      ? tellEvidence(telling, rows)
      : tellRows(telling, rows);
  return tellYes(telling, isOfEntries ? tellEvidence(telling, rows) : tellRows(telling, rows));
}

/** What the data lacks is said, and never passed off as "none". */
function withGaps(telling: Telling, answer: Answer): Answer {
  const { query, found, phrases, page } = telling;
  const [gap] = found.gaps;
  if (!gap || page > 0 || answer.outcome) return answer;
  // The latest occasion is not in doubt for want of earlier years.
  const latest = query.pick?.end === 'bottom' && !query.pick.rank ? found.rows[0]?.year : undefined;
  if (latest !== undefined && gap.years.every((year) => year < latest)) return answer;
  const unknown = phrases.answers.leftOut(gap);
  const hosted = query.filters.filter(({ kind }) => kind === 'city' || kind === 'heldIn');
  const years =
    hosted.length > 0 ? yearsIn(foundFor(telling, queryOf(hosted, { subject: 'contests' })).rows) : found.years;
  if (found.rows.length === 0 && years.every((year) => gap.years.includes(year)))
    return { speech: unknown, focus: answer.focus, outcome: 'declined' };
  return { ...answer, speech: sentences(answer.speech, unknown) };
}

/** Who did something least often is whoever never did it, though no row says so. */
function amongThoseWithNone({ catalogue }: Turn, query: Query): Query | undefined {
  const { order, measure, groupBy, filters } = query;
  const mayHaveNone = groupBy === 'country' || groupBy === 'giver' || groupBy === 'year';
  if (order?.end !== 'bottom' || order.rank || measure !== 'count' || !mayHaveNone || conditionsOf(query).length === 0)
    return undefined;
  const base = { ...query, order: undefined, form: 'list' } as const;
  const never: Query = {
    ...base,
    filters: [
      ...filters.filter((each) => isScope(each) || each.kind === 'ever'),
      { kind: 'ever', by: groupBy, query: base, not: true },
    ],
  };
  return query.form === 'list' && evaluate(catalogue, never).items.length >= (order.size ?? 1) ? never : undefined;
}

/** The answer to a query, worded from the query that ran. */
export function tell(turn: Turn, asked: Query, page = 0): Answer {
  const { catalogue, now, phrases } = turn;
  const query = amongThoseWithNone(turn, asked) ?? asked;
  const found = evaluate(catalogue, query);
  const telling: Telling = { ...turn, query, found, page };
  const obstacle = obstacleTo(catalogue, query, found, now);
  if (obstacle) {
    const isNo =
      query.form === 'exists' &&
      isSettled(obstacle) &&
      query.subject !== 'absences' &&
      !query.filters.some(({ not }) => not);
    return after(isNo && phrases.answers.no, obstacleAnswer(turn, obstacle));
  }
  const own = inOwnWords(telling);
  if (own) return own;
  const isDated = query.pick !== undefined && query.claim !== undefined && !query.groupBy && found.gaps.length === 0;
  const verdict = isDated && (String(found.rows[0]?.year) === query.claim ? phrases.answers.yes : phrases.answers.no);
  const answer = after(verdict, withGaps(telling, inGeneralWords(telling)));
  const coming = page === 0 && stillToHost(telling);
  return coming ? { ...answer, speech: sentences(answer.speech, coming) } : answer;
}
