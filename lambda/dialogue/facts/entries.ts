import { isSharedName } from '../../domain/acts.js';
import type { Edition, Entry } from '../../domain/contest.js';
import type { Country } from '../../domain/countries.js';
import { isNonEmpty, unique, type NonEmpty } from '../../domain/lists.js';
import { isUnscored, outcomeOf } from '../../domain/placings.js';
import { positionOf, rivalsOf } from '../../domain/query/boards.js';
import {
  filterOf,
  isAct,
  isScope,
  isTime,
  isWholeFinal,
  onlyCountry,
  onlyYear,
  type Board,
  type Detail,
  type Filter,
} from '../../domain/query/query.js';
import type { Row } from '../../domain/query/rows.js';
import { sentences, type Speech } from '../../locales/speech.js';
import type { Answer, Subject } from '../answer.js';
import { PAGE, paged, pageOf } from '../pages.js';
import { withSongOffer } from '../playback/offers.js';
import { hasOwnSentence, tellDetail } from './details.js';
import { conditionsOf, entriesIn, focusOnRows, foundFor, type Telling } from './telling.js';

/** Says first how many there are, where one name has several entries. */
function introduction({ query, phrases: { entries }, page }: Telling, total: number): Speech | false {
  const { of, names: [name, ...others] = [] } = query.filters.find(isAct) ?? {};
  if (total === 1 || page > 0 || !name || others.length > 0 || hasOwnSentence(query.detail)) return false;
  if (of === 'song') return entries.severalSongs(name.text, total);
  return isSharedName(name.id) ? entries.namesakes(name.text) : entries.severalEntries(name.text, total);
}

/** Slots are told in their order. Of namesakes, and of songs with one title, the winner is the one that people mean. */
function inTellingOrder({ query }: Telling, rows: readonly Row[]): readonly Row[] {
  const slotOf = ({ edition, entry }: Row): number => {
    const slot = entry && positionOf('slot', edition, entry, query.board);
    return typeof slot === 'object' ? slot.place : 99;
  };
  if (query.detail === 'slot' && onlyYear(query) !== undefined) return rows.toSorted((a, b) => slotOf(a) - slotOf(b));
  const act = query.filters.find(isAct);
  const isCareer = !act || (act.of === 'artist' && !act.names.some(({ id }) => isSharedName(id)));
  return isCareer ? rows : rows.toSorted((a, b) => Number(b.entry?.place === 1) - Number(a.entry?.place === 1));
}

/** The scoreboard that sentences about these entries read from, with a margin's rivals marked too. */
function boardOf(edition: Edition, entries: readonly Entry[], detail: Detail, asked: Board): Subject | undefined {
  const board: Board = detail === 'qualifying' && entries.some(({ semi }) => semi) ? { round: 'semi' } : asked;
  const shown = board.round === 'final' ? (board.half ?? 'final') : !board.half && entries[0]?.semi;
  const rivals = (detail === 'margin' ? entries : []).flatMap((entry) => {
    const own = positionOf('place', edition, entry, board);
    return typeof own === 'object' ? rivalsOf(edition, own, board).map((rival) => rival.entry) : [];
  });
  const highlight = [...entries, ...rivals].map(({ country }) => country);
  return shown ? { kind: 'scoreboard', year: edition.contest.year, board: shown, highlight } : undefined;
}

/** A sentence for each entry, a few at a time. */
export function tellEach(telling: Telling, rows: NonEmpty<Row>, detail: Detail | undefined, board: Board): Answer {
  const entries = entriesIn(rows);
  const [{ edition }] = rows;
  const focus = focusOnRows(rows);
  const isOfResult = detail === 'result' || detail === 'points' || detail === 'qualifying' || detail === 'margin';
  // The two songs of a country in 1956 share one explanation.
  if (
    isOfResult &&
    isUnscored(edition) &&
    entries.length > 1 &&
    isNonEmpty(entries) &&
    focus.country &&
    entries.every(({ place }) => !place)
  )
    return { speech: telling.phrases.outcomes.twoUnplaced(entries), focus, outcome: 'declined' };
  const { items, more } = pageOf(
    telling.page,
    inTellingOrder(telling, rows),
    rows.length <= PAGE.results ? PAGE.results : PAGE.sentences,
  );
  const told = items.flatMap((row) => (row.entry ? [tellDetail(telling, row.edition, row.entry, detail, board)] : []));
  const once = told.filter(
    ({ speech }, index) => told.findIndex((other) => JSON.stringify(other.speech) === JSON.stringify(speech)) === index,
  );
  const answer: Answer = {
    speech: sentences(
      introduction(telling, rows.length),
      ...(detail === 'margin' && focus.year ? once.slice(0, 1) : once).map(({ speech }) => speech),
    ),
    more,
    focus,
    ...(told.every(({ lacking }) => lacking) && { outcome: 'declined' }),
  };
  const [entry] = entries;
  if (isOfResult && focus.year !== undefined && entry?.place !== undefined)
    return { ...answer, subject: boardOf(edition, entriesIn(items), detail, board) };
  const isWinner = entry?.place === 1 && rows.length === 1 && !hasOwnSentence(detail);
  return isWinner
    ? withSongOffer(telling, [entry], { ...answer, subject: { kind: 'winner', entries: [entry] } })
    : answer;
}

/** Those of the countries asked about that were not there. */
export function absentIn(telling: Telling): Country[] {
  const { query } = telling;
  if (conditionsOf(query).length > 0) return [];
  const { rows } = foundFor(telling, { subject: 'absences', filters: query.filters.filter(isScope) });
  return rows.flatMap(({ country }) => country ?? []);
}

/** The results of several countries in one year, or of one country over several, in few words each. */
export function tellResults(telling: Telling, rows: NonEmpty<Row>): Answer {
  const { query, phrases } = telling;
  const { board, detail } = query;
  const isOneYear = unique(rows.map(({ year }) => year)).length === 1;
  const results = rows.flatMap(({ edition, entry }) => {
    const position = entry && positionOf('place', edition, entry, board);
    return entry ? [{ entry, standing: typeof position === 'object' ? position : outcomeOf(edition, entry) }] : [];
  });
  const rank = ({ standing }: (typeof results)[number]): number => ('entry' in standing ? standing.place : 99);
  const ordered = isOneYear ? results.toSorted((a, b) => rank(a) - rank(b)) : results;
  const asked = filterOf(query, 'country')?.countries ?? [];
  const absent = isOneYear ? absentIn(telling) : [];
  const size = asked.length > 1 ? 2 * PAGE.results : PAGE.names;
  const highlight = pageOf(telling.page, ordered, size).items.map(({ entry }) => entry.country);
  const list = paged(
    telling,
    telling.page,
    phrases.overviews.results(query, board),
    ordered,
    size,
    ({ entry, standing }) =>
      phrases.overviews.result(entry, standing, !isOneYear && asked.length === 1, detail === 'points'),
    'start',
  );
  return {
    ...list,
    speech: sentences(list.speech, absent.length > 0 && !list.more && phrases.overviews.stayedAway(absent)),
    focus: focusOnRows(rows),
    subject:
      isOneYear && isWholeFinal(board) && absent.length === 0
        ? { kind: 'scoreboard', year: rows[0].year, highlight }
        : undefined,
  };
}

/** The detail that shows whether a condition holds. */
function evidenceFor(filter: Filter | undefined): { detail?: Detail; board?: Board } {
  switch (filter?.kind) {
    case 'place':
    case 'points':
    case 'rival':
      return { detail: filter.kind === 'rival' && filter.by === 'slot' ? 'slot' : 'result', board: filter.board };
    case 'slot':
      return { detail: 'slot', board: { round: filter.round } };
    case 'fate':
      return { detail: 'qualifying' };
    case 'semi':
      return { detail: 'semi' };
    case 'language':
    case 'multilingual':
      return { detail: 'language' };
    case 'margin':
      return { detail: 'margin' };
    case 'favoured':
      return { detail: 'halves' };
    case 'ownSong':
      return { detail: 'writer' };
    case 'name':
      return { detail: filter.of === 'artist' || filter.of === 'song' ? 'act' : filter.of };
    case 'city':
    case 'heldIn':
      return { detail: 'where' };
    default:
      return {};
  }
}

/** The entries that a question is about, whatever it says of them: an act's, or one country's in one year. */
export function entriesMeant(telling: Telling): readonly Row[] {
  const { query } = telling;
  const act = query.filters.find(isAct);
  const isOneEntry = onlyYear(query) !== undefined && onlyCountry(query) !== undefined;
  if (!act && !isOneEntry) return [];
  const filters = query.filters.filter(
    (filter) => filter === act || (!act && (isTime(filter) || filter.kind === 'country')),
  );
  return foundFor(telling, { filters, form: 'list', measure: undefined, pick: undefined, order: undefined }).rows;
}

/** What is true of the entries that were asked about, in the terms of the question. */
export function tellEvidence(telling: Telling, rows: NonEmpty<Row>): Answer {
  const { query } = telling;
  const evidence = conditionsOf(query).map(evidenceFor);
  const shown = unique(evidence.map((each) => JSON.stringify(each))).map(
    (each) => JSON.parse(each) as ReturnType<typeof evidenceFor>,
  );
  const answers = (shown.length > 0 ? shown : [{ detail: query.detail }]).map(({ detail, board }) =>
    tellEach(telling, rows, detail, board ?? query.board),
  );
  const [first] = answers as [Answer];
  return answers.length === 1
    ? first
    : { ...first, ask: undefined, subject: undefined, speech: sentences(...answers.map(({ speech }) => speech)) };
}
