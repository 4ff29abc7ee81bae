import { isSharedName } from '../../domain/acts.js';
import { isNonEmpty, lastOf, unique, type NonEmpty } from '../../domain/lists.js';
import {
  countsSongs,
  filterOf,
  inYear,
  isAct,
  isScope,
  isWholeFinal,
  isWin,
  onlyCountry,
  onlyGiver,
  onlyYear,
  WON,
  type Query,
} from '../../domain/query/query.js';
import { occasionsIn, yearsIn, type Row } from '../../domain/query/rows.js';
import { sentences, type Speech } from '../../locales/speech.js';
import type { Answer, Subject } from '../answer.js';
import { inAlphabet, PAGE, paged, pageOf } from '../pages.js';
import { withSongOffer } from '../playback/offers.js';
import { aboutContest } from './contests.js';
import { hasOwnSentence, outcomeIn } from './details.js';
import { absentIn, tellEach, tellResults } from './entries.js';
import { conditionsOf, entriesIn, focusOnRows, foundFor, type Telling } from './telling.js';

/** The question is about one country, act, giver or city, so its rows are the times that something happened to it. */
function hasOneSubject({ query }: Telling): boolean {
  const isOneCity = query.subject === 'contests' && filterOf(query, 'city')?.cities.length === 1;
  return Boolean(onlyCountry(query) ?? onlyGiver(query) ?? query.filters.find(isAct)) || isOneCity;
}

/** The chart has places in the final and nothing else, so it is for no answer about points, songs or semi-finals. */
export function countryChart({ query }: Telling, spoken: readonly Row[]): Subject | undefined {
  const country = onlyCountry(query);
  const isOfPlaces =
    isWholeFinal(query.board) &&
    !['song', 'act', 'points'].includes(query.detail ?? '') &&
    conditionsOf(query).every(
      (filter) => filter.kind === 'fate' || (filter.kind === 'place' && isWholeFinal(filter.board)),
    );
  if (!country || query.subject !== 'entries' || !isOfPlaces) return undefined;
  return { kind: 'country', country, years: yearsIn(spoken).toSorted((a, b) => a - b) };
}

/** What a bare count would hide: songs only partly in a language, two ballots in one year, two acts of one name. */
function notes(telling: Telling, rows: readonly Row[], total: number): Speech {
  const { query, phrases } = telling;
  const language = filterOf(query, 'language');
  const filters = query.filters.map((filter) => (filter === language ? { ...language, wholly: true } : filter));
  const wholly = language && !language.wholly ? foundFor(telling, { filters }).rows.length : rows.length;
  const [jury, viewers] = (['jury', 'televote'] as const).map(
    (half) => rows.filter(({ vote }) => vote?.kind === half).length,
  );
  const namesake = query.filters.find(isAct)?.names.find(({ id }) => isSharedName(id));
  return sentences(
    wholly < rows.length && phrases.answers.wholly(wholly),
    !query.board.half &&
      (jury ?? 0) + (viewers ?? 0) > 0 &&
      total > 1 &&
      phrases.answers.byHalf(jury ?? 0, viewers ?? 0),
    namesake && total > 1 && phrases.entries.namesakes(namesake.text),
  );
}

export function tellCount(telling: Telling, rows: NonEmpty<Row>): Answer {
  const { query, phrases } = telling;
  const occasions = occasionsIn(rows);
  const total = countsSongs(query) ? rows.length : occasions;
  const isOfTimes = hasOneSubject(telling) && total === occasions;
  const speech = isOfTimes
    ? phrases.answers.times(query, total, rows, query.form === 'count')
    : phrases.conversation.alone(phrases.answers.counted(query, total));
  if (!hasOneSubject(telling) && total === rows.length && total <= PAGE.sentences && !rows[0].vote)
    return tellList(telling, rows);
  return {
    speech: sentences(speech, notes(telling, rows, total)),
    focus: focusOnRows(rows),
    // Of a whole career, only the ends are spoken.
    subject: countryChart(telling, query.filters.length === 1 && total > PAGE.names ? [rows[0], lastOf(rows)] : rows),
  };
}

/** "The first since 2007, in 2007" is just 2007. */
function withoutIdleBound(query: Query, year: number): Query {
  const { pick } = query;
  const span = filterOf(query, 'span');
  const isOpen = span !== undefined && (span.min === undefined || span.max === undefined);
  if (
    !isOpen ||
    pick?.rank ||
    (pick?.end === 'bottom' ? span.max : span.min) !== year ||
    (!pick && query.form !== 'exists')
  )
    return query;
  return {
    ...query,
    pick: undefined,
    filters: query.filters.map((filter) => (filter === span ? inYear(year) : filter)),
  };
}

/** The rows of one year that a pick chose, or the only row that there is. */
function tellFound(asked: Telling, rows: NonEmpty<Row>): Answer {
  const telling = { ...asked, query: withoutIdleBound(asked.query, rows[0].year) };
  const { query, phrases } = telling;
  const { answers } = phrases;
  const [{ edition, entry }] = rows;
  if (hasOwnSentence(query.detail) && query.detail !== 'date' && !rows[0].vote) {
    const detail = entry
      ? tellEach(telling, rows, query.detail, query.board)
      : aboutContest(telling, edition, query.detail, 'final');
    const isRestated = query.subject === 'contests' && !query.pick;
    return {
      ...detail,
      speech: query.pick
        ? sentences(detail.speech, answers.thatWas(query))
        : sentences(!isRestated && answers.found(query, rows), detail.speech),
    };
  }
  const answer: Answer = {
    speech: answers.found(query, rows),
    focus: focusOnRows(rows),
    subject: countryChart(telling, rows),
  };
  const entries = entriesIn(rows);
  if (!isNonEmpty(entries) || !query.filters.some(isWin)) return answer;
  const isShared = edition.entries.some((other) => other.place === 1 && !entries.includes(other));
  return withSongOffer(telling, entries, {
    ...answer,
    speech: sentences(answer.speech, isShared && phrases.winners.wasShared),
    subject: { kind: 'winner', entries },
  });
}

function tellList(telling: Telling, rows: NonEmpty<Row>): Answer {
  const { query, phrases, page } = telling;
  const isOneYear = onlyYear(query) !== undefined;
  const isOfNames = isOneYear && !rows[0].vote && query.detail !== 'song' && query.detail !== 'act';
  const byName = isOfNames
    ? inAlphabet(telling, unique(rows.flatMap(({ country }) => country ?? []))).flatMap(
        (code) => rows.find(({ country }) => country === code) ?? [],
      )
    : rows;
  const introduction = phrases.answers.counted(query, byName.length);
  const size = isOfNames ? PAGE.names : PAGE.results;
  const list = paged(
    telling,
    page,
    introduction,
    byName,
    size,
    (row) => phrases.answers.rowItem(query, row, isOneYear),
    isOneYear ? 'some' : 'start',
  );
  return {
    ...list,
    speech: sentences(list.speech, page === 0 && notes(telling, rows, rows.length)),
    focus: focusOnRows(rows),
    subject: countryChart(telling, pageOf(page, byName, size).items),
  };
}

export function tellProfile(telling: Telling, rows: NonEmpty<Row>): Answer {
  const { query, phrases } = telling;
  const wins = foundFor(telling, { filters: [...query.filters, WON] }).rows;
  const best = { ...query, measure: 'place', order: { end: 'top' } } as const;
  const { items } = foundFor(telling, best);
  const { edition, entry } = lastOf(rows);
  const peaks = isNonEmpty(wins) ? [lastOf(wins)] : items.flatMap((item) => item.rows);
  return {
    speech: sentences(
      phrases.overviews.career(query, rows, occasionsIn(rows), wins),
      wins.length === 0 && isNonEmpty(items) && phrases.answers.leaders(best, items),
      query.filters.length === 1 && entry && outcomeIn(telling, edition, entry),
    ),
    focus: { country: onlyCountry(query) },
    subject: countryChart(telling, [rows[0], ...peaks, ...(query.filters.length === 1 ? [lastOf(rows)] : [])]),
  };
}

/** Whether the sentence about each entry says all that the query does. */
function isToldByEntry({ query }: Telling): boolean {
  const conditions = conditionsOf(query);
  const [only] = conditions;
  if (query.pick || query.subject !== 'entries' || query.filters.some((filter) => isScope(filter) && filter.not))
    return false;
  const isOneEntry = onlyYear(query) !== undefined || query.filters.some(isAct);
  const isSimple =
    only &&
    conditions.length === 1 &&
    !only.not &&
    (only.kind === 'place' ||
      only.kind === 'slot' ||
      only.kind === 'city' ||
      (only.kind === 'role' && hasOwnSentence(query.detail)));
  return (
    (conditions.length === 0 &&
      (isOneEntry || hasOwnSentence(query.detail) || filterOf(query, 'years') !== undefined)) ||
    Boolean(isSimple && isOneEntry && (hasOwnSentence(query.detail) || query.filters.some(isAct)))
  );
}

/** The rows themselves: who, when, and whatever detail was asked for. */
export function tellRows(telling: Telling, rows: NonEmpty<Row>): Answer {
  const { query, phrases } = telling;
  const { detail } = query;
  const isOfResults = (detail === 'result' || detail === 'points') && query.subject === 'entries';
  const isOfOneKind = onlyYear(query) !== undefined || onlyCountry(query) !== undefined;
  if (isOfResults && isOfOneKind && rows.length > 2 && conditionsOf(query).length === 0)
    return tellResults(telling, rows);
  if (isToldByEntry(telling) && (rows.length <= PAGE.results || hasOwnSentence(detail))) {
    const answer = tellEach(telling, rows, detail, query.board);
    const isShort = onlyYear(query) !== undefined && rows.length < (filterOf(query, 'country')?.countries.length ?? 0);
    const absent = isShort && !answer.more && !query.filters.some(isAct) ? absentIn(telling) : [];
    if (absent.length > 0) return { ...answer, speech: sentences(answer.speech, phrases.overviews.stayedAway(absent)) };
    const [role, entries] = [filterOf(query, 'role'), entriesIn(rows)];
    return role && isNonEmpty(entries) && telling.page === 0
      ? { ...answer, speech: sentences(phrases.overviews.hadRole(role.role, entries), answer.speech) }
      : answer;
  }
  // In 1956 a country made its debut with two songs.
  const isOneDebut = filterOf(query, 'role')?.role === 'debutant' && occasionsIn(rows) === 1;
  if (rows.length === 1 || isOneDebut || (query.pick && yearsIn(rows).length === 1)) return tellFound(telling, rows);
  const list =
    hasOneSubject(telling) &&
    onlyYear(query) === undefined &&
    (detail === 'year' || detail === 'date' || (detail === undefined && query.form === 'exists'))
      ? tellCount(telling, rows)
      : tellList(telling, rows);
  if (!hasOwnSentence(detail) || detail === 'date' || !rows[0].entry) return list;
  const each = tellEach(telling, rows, detail, query.board);
  const total = phrases.conversation.alone(phrases.answers.counted(query, rows.length));
  return { ...each, speech: sentences(telling.page === 0 && total, each.speech) };
}
