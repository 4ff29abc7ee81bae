import { lastOf, unique, type NonEmpty } from '../../domain/lists.js';
import { filterOf, isAct, onlyCountry, onlyYear, type Query } from '../../domain/query/query.js';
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
import { act, city, country, list, name, times } from './grammar.js';
import { isOngoing, predicateOf, subjectOf, timeOf, verbPhraseOf } from './restate.js';
import { actorOf, among, hasOwnSubject, howOften, nthTime, toDo, unit } from './subjects.js';

function when(rows: NonEmpty<Row>): Speech {
  const all = yearsIn(rows);
  if (all.length <= MOST_YEARS_LISTED) return words`${all.length === 1 ? ',' : ':'} in ${list(all)}`;
  return words`: first in ${rows[0].year} and most recently in ${lastOf(rows).year}`;
}

function aboutVotes(query: Query, rows: NonEmpty<Row>): Speech | undefined {
  const sides = otherSides(query, rows);
  if (sides.length > 0) return words`${isAboutGiver(query) ? 'to' : 'from'} ${list(sides.map(country))}`;
  const half = unaskedHalf(query, rows);
  return half && [half === 'jury' ? 'from the jury' : 'from the public'];
}

/** What the question did not say: the song, the other end of a vote, or the host city. */
function particulars(query: Query, rows: NonEmpty<Row>): Speech | undefined {
  const [{ entry, vote, edition, country: code }] = rows;
  if (filterOf(query, 'name')?.of === 'artist' && entry?.song && code)
    return spaced('with', name(entry.song), !onlyCountry(query) && words`for ${country(code)}`);
  if (vote) return aboutVotes(query, rows);
  const acts = rows.flatMap((row) => (row.entry ? [act(row.entry)] : []));
  if (entry) return rows.length <= MOST_ACTS_NAMED ? words`with ${list(acts)}` : undefined;
  const { city: host } = edition.contest;
  return query.subject === 'contests' && host && hostCities(query).length === 0 ? words`in ${city(host)}` : undefined;
}

function occasion(query: Query, rows: NonEmpty<Row>): Speech {
  const { pick } = query;
  const [{ year }] = rows;
  const doers = unique(rows.flatMap((row) => doerOf(query, row) ?? []));
  const named = doers.length > MOST_COUNTRIES_NAMED ? [`${doers.length} countries`] : list(doers.map(country));
  const bounds = onlyYear(query) === undefined ? timeOf(query) : [];
  const isOwn = hasOwnSubject(query);
  if (pick && !isOwn)
    return words`${named} ${doers.length > 1 ? 'were' : 'was'} the ${spaced(nthTime(pick), among(query), toDo(query), bounds)}, in ${year}`;
  const who = isOwn ? actorOf(query).who : named;
  const did = predicateOf(withoutHostCity(query), 'past');
  const clause = pick?.rank
    ? words`the ${nthTime(pick)} time that ${who} ${did} was`
    : spaced(who, pick && nthTime(pick), did);
  return words`${joined([bounds, clause], ', ')} in ${year}`;
}

export function found(query: Query, rows: NonEmpty<Row>): Speech {
  return say`${joined([occasion(query, rows), particulars(query, rows)], ', ')}.`;
}

export function thatWas(query: Query): Speech {
  return say`That was the ${query.pick && nthTime(query.pick)} time that ${spaced(actorOf(query).who, predicateOf(withoutHostCity(query), 'past'), timeOf(query))}.`;
}

export function occasions(query: Query, total: number, rows: NonEmpty<Row>, numberFirst: boolean): Speech {
  const { who, isPlural } = actorOf(query);
  const [time, all] = [timeOf(query), yearsIn(rows)];
  if (!numberFirst)
    return say`${spaced(who, verbPhraseOf(withoutHostCity(query), isPlural, [times(total)]), time)}${onlyYear(query) === undefined && when(rows)}.`;
  const did = predicateOf(withoutHostCity(query), 'past');
  if (onlyYear(query) !== undefined) return say`${times(total)}: that is how often ${who} ${did} ${time}.`;
  const opening = spaced(times(total), time);
  if (all.length <= MOST_YEARS_LISTED) return say`${opening}: ${who} ${did} in ${list(all)}.`;
  return say`${opening}: ${who} first ${did} in ${rows[0].year}, and most recently in ${lastOf(rows).year}.`;
}

function nobody(query: Query): Speech {
  const named = filterOf(query, isAboutGiver(query) ? 'giver' : 'country');
  const names = filterOf(query, 'name');
  const who = subjectOf(query)?.who;
  if (!who) return [`no ${unit(query.groupBy === 'artist' ? 'artist' : 'country', 1)}`];
  if (names && isAct(names))
    return words`neither ${joined(
      names.names.map(({ text }) => name(text)),
      ' nor ',
    )}`;
  return named && !named.group
    ? words`neither ${joined(named.countries.map(country), ' nor ')}`
    : words`none of ${who}`;
}

export function never(query: Query): Speech {
  const time = timeOf(query);
  const isEver = time.length === 0;
  const rest = spaced(howOften(query), time);
  if (!hasOwnSubject(query)) {
    const did = isOngoing(query)
      ? spaced('has', isEver && 'ever', predicateOf(query, 'perfect'))
      : predicateOf(query, 'past');
    return say`${spaced(nobody(query), did, rest)}.`;
  }
  const own = withoutHostCity(query);
  const didNot = isOngoing(query)
    ? words`has ${isEver ? 'never' : 'not'} ${predicateOf(own, 'perfect')}`
    : words`did not ${predicateOf(own, 'base')}`;
  return say`${spaced(actorOf(query).who, didNot, rest)}.`;
}
