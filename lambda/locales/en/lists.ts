import type { Item } from '../../domain/query/measures.js';
import { onlyCountry, type Dimension, type Query } from '../../domain/query/query.js';
import { yearsIn, type Row } from '../../domain/query/rows.js';
import { countedDimension, groupDetail, isWithAct } from '../ranking-parts.js';
import { isActor } from '../restating.js';
import { say, spaced, words, type Speech } from '../speech.js';
import { amount } from './figures.js';
import { act, city, count, country, list, points, times } from './grammar.js';
import { isOngoing, predicateOf, subjectOf, thingsOf, timeOf, verbPhraseOf } from './restate.js';
import { actorOf, among, forSubject, groupName, hasOwnSubject, howOften, unit } from './subjects.js';

/** How to tie a deed to what it is done in or from, as that cannot do the deed itself. */
const CIRCUMSTANCES: Readonly<Partial<Record<Dimension, string>>> = {
  year: 'in which',
  decade: 'in which',
  city: 'in which',
  slot: 'from which',
};

/** "exactly twice since 2000" */
function bounds(query: Query): Speech {
  const { having, pick } = query;
  return spaced(
    having && having.min === having.max && 'exactly',
    howOften(query),
    timeOf(query),
    pick && `counting the ${pick.end === 'top' ? 'first' : 'last'} ${count(pick.size ?? 1)}`,
  );
}

function thereAre(query: Query, total: number): string {
  if (isOngoing(query)) return total === 1 ? 'there has been' : 'there have been';
  return total === 1 ? 'there was' : 'there were';
}

function canAct(query: Query, dimension: Dimension): boolean {
  if (dimension === 'artist') return true;
  if (dimension === 'city') return query.subject === 'contests';
  return (isActor(dimension) || query.subject === 'votes') && !CIRCUMSTANCES[dimension] && !hasOwnSubject(query);
}

/** "two of the Big Five", "three cities in Sweden" */
function soMany(query: Query, dimension: Dimension, total: number): Speech {
  const noun = unit(dimension, total);
  const who = subjectOf(query)?.who;
  if (dimension === 'city') return spaced(count(total), noun, who && words`in ${who}`);
  return spaced(count(total), (dimension !== 'artist' && among(query)) || noun);
}

function countedGroups(query: Query, dimension: Dimension, total: number): Speech {
  const groups = `${count(total)} ${unit(dimension, total)}`;
  const { who, isPlural } = actorOf(query);
  const link = CIRCUMSTANCES[dimension];
  if (link) return spaced(thereAre(query, total), groups, link, who, predicateOf(query, 'past'));
  if (dimension === 'language') return spaced('songs in', groups, verbPhraseOf(query, true), forSubject(query));
  if (isActor(dimension)) return spaced(who, verbPhraseOf(query, isPlural));
  return spaced(thereAre(query, total), groups, 'across the', thingsOf(query));
}

function countedClause(query: Query, total: number): Speech {
  if (query.measure === 'streak') return spaced(times(total), 'a country', verbPhraseOf(query, false));
  const dimension = countedDimension(query);
  if (dimension && canAct(query, dimension))
    return spaced(
      soMany(query, dimension, total),
      verbPhraseOf(query, total > 1),
      dimension === 'artist' && forSubject(query),
      dimension === 'pair' && 'from each other',
    );
  if (query.groupBy) return countedGroups(query, query.groupBy, total);
  if (query.subject === 'votes') return spaced(times(total), actorOf(query).who, predicateOf(query, 'past'));
  return spaced(thereAre(query, total), thingsOf(query, total));
}

export function howMany(query: Query, total: number): Speech {
  return say`${spaced(countedClause(query, total), bounds(query))}`;
}

export function rowItem(query: Query, row: Row, isOneYear: boolean): Speech {
  const { entry, year, vote, edition } = row;
  const held = !isOneYear && `in ${year}`;
  if (vote) return spaced(words`${points(vote.points)} from ${country(vote.from)} to ${country(vote.to)}`, held);
  if (!entry && query.subject === 'contests' && edition.contest.city)
    return words`${city(edition.contest.city)} in ${year}`;
  const song = entry && isWithAct(query, isOneYear) && act(entry);
  if (onlyCountry(query) || !row.country) return spaced(song, `in ${year}`);
  return spaced(country(row.country), held, song && words`with ${song}`);
}

export function groupItem(query: Query, item: Item): Speech {
  const group = groupName(query.groupBy, item.key);
  const detail = groupDetail(query);
  if (detail === 'nothing') return group;
  if (detail === 'years') return words`${group} in ${list(yearsIn(item.rows))}`;
  return spaced(group, query.measure !== 'count' && 'with', amount(query, item));
}
