import { lastOf, unique, type NonEmpty } from '../../domain/lists.js';
import { filterOf, onlyCountry, onlyYear, type Order, type Query } from '../../domain/query/query.js';
import { yearsIn, type Row } from '../../domain/query/rows.js';
import {
  doerOf,
  hostCities,
  MOST_ACTS_NAMED,
  MOST_COUNTRIES_NAMED,
  otherSides,
  unaskedHalf,
  withoutHostCity,
} from '../ranking-parts.js';
import { isAboutGiver, MOST_YEARS_LISTED } from '../restating.js';
import { joined, say, spaced, words, type Speech } from '../speech.js';
import { act, city, countries, country, fromCountry, has, list, name } from './grammar.js';
import { ordinal, ordinalInWords, times, year } from './numbers.js';
import { predicateOf, timeOf } from './restate.js';
import {
  actor,
  actorOf,
  among,
  fieldOf,
  forSubject,
  hasOwnSubject,
  howOften,
  units,
  yearList,
  type Actor,
} from './subjects.js';

function nthTime({ end, rank = 1 }: Order): Speech {
  if (end === 'top') return words`zum ${ordinal(rank)} Mal`;
  return [`zum ${['bisher ', 'vor'][rank - 1] ?? ordinalInWords(rank)}letzten Mal`];
}

function isLatest({ end, rank = 1 }: Order): boolean {
  return end === 'bottom' && rank === 1;
}

function when(rows: NonEmpty<Row>): Speech {
  const all = yearsIn(rows);
  if (all.length === 1) return words`, und zwar ${yearList(all)}`;
  if (all.length <= MOST_YEARS_LISTED) return words`: ${yearList(all)}`;
  return words`, zuerst ${year(rows[0].year)} und zuletzt ${year(lastOf(rows).year)}`;
}

function aboutVotes(query: Query, rows: NonEmpty<Row>): Speech | undefined {
  const sides = otherSides(query, rows);
  if (sides.length > 0)
    return words`und zwar ${isAboutGiver(query) ? words`an ${countries(sides, 'accusative')}` : list(sides.map(fromCountry))}`;
  const half = unaskedHalf(query, rows);
  return half && [half === 'jury' ? 'und zwar von der Jury' : 'und zwar vom Publikum'];
}

/** What the question did not say: the song, the other end of a vote, or the host city. */
function particulars(query: Query, rows: NonEmpty<Row>): Speech | undefined {
  const [{ entry, vote, edition, country: code }] = rows;
  if (filterOf(query, 'name')?.of === 'artist' && entry?.song && code)
    return spaced('mit', name(entry.song), !onlyCountry(query) && words`für ${country(code, 'accusative')}`);
  if (vote) return aboutVotes(query, rows);
  const acts = rows.flatMap((row) => (row.entry ? [act(row.entry)] : []));
  if (entry) return rows.length <= MOST_ACTS_NAMED ? words`mit ${list(acts)}` : undefined;
  const { city: host } = edition.contest;
  return query.subject === 'contests' && host && hostCities(query).length === 0 ? words`in ${city(host)}` : undefined;
}

function doersOf(query: Query, rows: readonly Row[]): Actor {
  const doers = unique(rows.flatMap((row) => doerOf(query, row) ?? []));
  return actor(
    doers.length > MOST_COUNTRIES_NAMED ? units('country', doers.length) : countries(doers),
    has(doers) === 'haben',
  );
}

function dated({ pick }: Query, held: number, isOwn: boolean): Speech {
  if (!pick) return year(held);
  if (isLatest(pick)) return spaced(isOwn && 'zuletzt', year(held));
  return spaced(year(held), isOwn || pick.rank ? nthTime(pick) : 'als Erstes');
}

export function found(query: Query, rows: NonEmpty<Row>): Speech {
  const isOwn = hasOwnSubject(query);
  const doer = isOwn ? actorOf(query) : doersOf(query, rows);
  // "Zuletzt hat Italien gewonnen" is the latest of all, and "Italien hat zuletzt gewonnen" only Italy's.
  const latest = !isOwn && query.pick && isLatest(query.pick) && ['zuletzt'];
  const bounds = onlyYear(query) === undefined && timeOf(query);
  // Only one phrase can stand before the verb.
  const [opening, ...middle] = [among(query), bounds, latest, doer.who].filter((phrase) => phrase && phrase.length > 0);
  const deed = predicateOf(withoutHostCity(query), dated(query, rows[0].year, isOwn));
  return say`${joined([spaced(opening, doer.has, ...middle, deed), particulars(query, rows)], ', ')}.`;
}

export function thatWas(query: Query): Speech {
  const doer = actorOf(query);
  return say`Damals ${spaced(doer.has, doer.who, timeOf(query), predicateOf(withoutHostCity(query), query.pick && nthTime(query.pick)))}.`;
}

export function occasions(query: Query, total: number, rows: NonEmpty<Row>, numberFirst: boolean): Speech {
  const doer = actorOf(query);
  const opening = numberFirst ? spaced(times(total), doer.has, doer.who) : spaced(doer.who, doer.has);
  const deed = predicateOf(withoutHostCity(query), !numberFirst && times(total));
  return say`${spaced(opening, timeOf(query), deed)}${onlyYear(query) === undefined && when(rows)}.`;
}

/** With its verb: "weder Schweden noch Norwegen haben". */
function nobody(query: Query): Speech {
  const field = fieldOf(query);
  if (query.groupBy === 'artist') return spaced('kein Act hat', field && forSubject(query));
  if (!field) return ['kein Land hat'];
  if (field.group) return words`${among(query)} hat kein Land`;
  return words`weder ${joined(
    field.countries.map((code) => country(code)),
    ' noch ',
  )} haben`;
}

export function never(query: Query): Speech {
  const time = timeOf(query);
  const isEver = time.length === 0;
  if (!hasOwnSubject(query))
    return say`${spaced(nobody(query), isEver ? 'jemals' : time, predicateOf(query, howOften(query)))}.`;
  const doer = actorOf(query);
  if (query.subject === 'absences')
    return say`${spaced(doer.who, doer.has, isEver ? 'seit dem Debüt' : time, 'nie gefehlt')}.`;
  const negation = spaced(isEver && 'noch', onlyYear(query) === undefined ? 'nie' : 'nicht', howOften(query));
  return say`${spaced(doer.who, doer.has, time, predicateOf(withoutHostCity(query), negation))}.`;
}
