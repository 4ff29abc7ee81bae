import type { Item } from '../../domain/query/measures.js';
import { filterOf, onlyCountry, type Dimension, type Query } from '../../domain/query/query.js';
import { yearsIn, type Row } from '../../domain/query/rows.js';
import { countedDimension, groupDetail, isWithAct } from '../ranking-parts.js';
import { isActor } from '../restating.js';
import { say, spaced, words, type Speech } from '../speech.js';
import { ofGroup } from './clauses.js';
import { withAmount } from './figures.js';
import { act, city, country, fromCountry, inCountry, list } from './grammar.js';
import { count, points, times, year } from './numbers.js';
import { groupName, predicateOf, subjectOf, thingsOf, timeOf } from './restate.js';
import {
  actor,
  actorOf,
  among,
  differentUnits,
  fieldOf,
  forSubject,
  hasOwnSubject,
  hat,
  howOften,
  units,
  yearList,
} from './subjects.js';

/** The preposition of what a deed is done in or with, as it cannot do the deed itself. */
const CIRCUMSTANCES: Readonly<Partial<Record<Dimension, string>>> = {
  year: 'in',
  decade: 'in',
  city: 'in',
  language: 'mit Liedern in',
  slot: 'mit',
};

function period(query: Query): Speech {
  return spaced(timeOf(query), query.pick && (query.pick.end === 'top' ? 'zuerst' : 'zuletzt'));
}

function exactlyHowOften(query: Query): Speech {
  const { having } = query;
  return spaced(having && having.min === having.max && 'genau', howOften(query));
}

/** With its verb: "zwei der Big Five haben", "drei Städte in Schweden haben". */
function soMany(query: Query, dimension: Dimension, total: number): Speech {
  const verb = hat(total > 1);
  if (dimension === 'artist') return spaced(units(dimension, total), verb);
  if (dimension === 'city')
    return spaced(units(dimension, total), list(filterOf(query, 'country')?.countries.map(inCountry) ?? []), verb);
  const field = fieldOf(query);
  if (field?.group && total > 1) return spaced(count(total), ofGroup(field.group), verb);
  return field ? spaced(among(query), verb, units(dimension, total)) : spaced(units(dimension, total), verb);
}

function canAct(query: Query, dimension: Dimension): boolean {
  if (dimension === 'artist' || dimension === 'pair') return true;
  if (dimension === 'city') return query.subject === 'contests';
  return (isActor(dimension) || (dimension === 'entry' && query.subject === 'votes')) && !hasOwnSubject(query);
}

function countedGroups(query: Query, dimension: Dimension, total: number): Speech {
  const [time, often] = [period(query), exactlyHowOften(query)];
  const preposition = CIRCUMSTANCES[dimension];
  const isOpen = subjectOf(query) === undefined;
  if (dimension === 'language' && isOpen)
    return spaced('Lieder in', differentUnits(dimension, total), 'haben', time, predicateOf(query, often));
  const doer = isOpen ? actor(['jemand']) : actorOf(query);
  if (preposition)
    return spaced(preposition, differentUnits(dimension, total), doer.has, doer.who, time, predicateOf(query, often));
  if (isActor(dimension)) return spaced(doer.who, doer.has, time, predicateOf(query, often));
  return spaced(
    units(dimension, total),
    total > 1 ? 'waren' : 'war',
    time,
    often,
    'dabei, bei den',
    thingsOf(query, 'dative'),
  );
}

function countedRows(query: Query, total: number): Speech {
  const time = period(query);
  if (query.subject !== 'votes')
    return spaced(time.length > 0 ? time : 'bisher', 'gab es', thingsOf(query, 'accusative', total));
  const doer = actorOf(query);
  return spaced(times(total), doer.has, doer.who, time, predicateOf(query));
}

export function howMany(query: Query, total: number): Speech {
  const [time, often] = [period(query), exactlyHowOften(query)];
  if (query.measure === 'streak') return say`${spaced(times(total), 'hat ein Land', time, predicateOf(query, often))}`;
  const dimension = countedDimension(query);
  if (dimension && canAct(query, dimension)) {
    const adverb = spaced(often, dimension === 'artist' && forSubject(query), dimension === 'pair' && 'voneinander');
    return say`${spaced(soMany(query, dimension, total), time, predicateOf(query, adverb))}`;
  }
  return say`${query.groupBy ? countedGroups(query, query.groupBy, total) : countedRows(query, total)}`;
}

export function rowItem(query: Query, row: Row, isOneYear: boolean): Speech {
  const { entry, vote, edition } = row;
  const held = !isOneYear && year(row.year);
  if (vote)
    return spaced(held, points(vote.points), fromCountry(vote.from), words`an ${country(vote.to, 'accusative')}`);
  if (!entry && query.subject === 'contests' && edition.contest.city)
    return words`${city(edition.contest.city)} ${year(row.year)}`;
  const who = !onlyCountry(query) && row.country && country(row.country);
  return spaced(held, who, entry && isWithAct(query, isOneYear) && words`${who && 'mit '}${act(entry)}`);
}

export function groupItem(query: Query, item: Item): Speech {
  const group = groupName(query.groupBy, item.key);
  const detail = groupDetail(query);
  if (detail === 'nothing') return group;
  return spaced(group, detail === 'years' ? yearList(yearsIn(item.rows)) : withAmount(query, item));
}
