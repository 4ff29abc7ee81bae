import type { Item } from '../../domain/query/measures.js';
import { isRowMeasure, onlyYear, type Measure, type Query } from '../../domain/query/query.js';
import { isOverTime, isPlainSum, withoutHostCity } from '../ranking-parts.js';
import { isActor, rounded } from '../restating.js';
import { say, spaced, words, type Speech } from '../speech.js';
import { counted, decimal, number, points, times, withPoints, year } from './numbers.js';
import { predicateOf, scopeOf, summedUp, timeOf } from './restate.js';
import { actorOf, groupsAsActor } from './subjects.js';

/** The article and name of each measure, and its words for the top and the bottom. */
export const MEASURES: Readonly<
  Record<Measure, readonly [article: string, name: string, top: string, bottom: string]>
> = {
  points: ['die', 'Punktzahl', 'höchste', 'niedrigste'],
  topScore: ['die', 'Punktzahl', 'höchste', 'niedrigste'],
  place: ['das', 'Ergebnis', 'beste', 'schlechteste'],
  bestPlace: ['das', 'Ergebnis', 'beste', 'schlechteste'],
  margin: ['der', 'Abstand', 'größte', 'kleinste'],
  split: ['der', 'Unterschied zwischen Jurys und Publikum', 'größte', 'kleinste'],
  count: ['die', 'Anzahl', 'höchste', 'niedrigste'],
  sum: ['die', 'Gesamtpunktzahl', 'höchste', 'niedrigste'],
  meanPoints: ['der', 'Punkteschnitt', 'höchste', 'niedrigste'],
  meanPlace: ['der', 'Durchschnittsplatz', 'beste', 'schlechteste'],
  rate: ['die', 'Quote', 'höchste', 'niedrigste'],
  firstYear: ['das', 'Jahr', 'erste', 'letzte'],
  lastYear: ['das', 'Jahr', 'letzte', 'erste'],
  streak: ['die', 'Serie', 'längste', 'kürzeste'],
  gap: ['die', 'Pause', 'längste', 'kürzeste'],
  wait: ['die', 'Wartezeit', 'längste', 'kürzeste'],
  sinceFirst: ['die', 'Zeit', 'längste', 'kürzeste'],
  sinceLast: ['die', 'noch laufende Wartezeit', 'längste', 'kürzeste'],
};

export function amount({ measure }: Query, { value, of = 0, from = 0, to = 0, rows }: Item): Speech {
  if (value === undefined) return ['kein Ergebnis'];
  switch (measure) {
    case 'place':
    case 'bestPlace':
      return words`Platz ${number(value)}`;
    case 'meanPlace':
      return words`Platz ${decimal(rounded(value))}`;
    case 'meanPoints':
      return words`${decimal(rounded(value))} Punkte`;
    case 'rate':
      return words`${number(Math.round((value * of) / 100))} von ${number(of)}, also ${number(Math.round(value))} Prozent`;
    case 'firstYear':
    case 'lastYear':
      return year(value);
    case 'streak':
      return words`${times(value)} in Folge, von ${year(from)} bis ${year(to)}`;
    case 'gap':
    case 'wait':
    case 'sinceFirst':
    case 'sinceLast':
      return words`${counted(value, 'ein Jahr', 'Jahre')}, von ${year(from)} bis ${year(to)}`;
    case 'count':
      return rows.length === 0 ? ['nie'] : times(value);
    default:
      return value === 1 ? ['ein Punkt'] : points(value);
  }
}

/** After a name in a list: "mit 196 Punkten", "auf Platz 3", "zweimal". */
export function withAmount(query: Query, item: Item): Speech {
  const { measure = 'count' } = query;
  if (item.value === undefined) return ['ohne Ergebnis'];
  if (['place', 'bestPlace', 'meanPlace'].includes(measure)) return words`auf ${amount(query, item)}`;
  if (measure === 'meanPoints') return words`mit ${decimal(rounded(item.value))} Punkten`;
  return isRowMeasure(measure) || measure === 'sum' || measure === 'topScore'
    ? withPoints(item.value)
    : amount(query, item);
}

export function runOrWait(query: Query, item: Item): Speech {
  const isOfGroup = item.key !== undefined && (isActor(query.groupBy) || query.groupBy === 'city');
  const doer = isOfGroup ? groupsAsActor(query, [item]) : actorOf(query);
  const { value = 0, from = 0, to = 0 } = item;
  const did = (adverb: Speech | string): Speech =>
    spaced(doer.who, doer.has, timeOf(query), predicateOf(withoutHostCity(query), adverb));
  const span = counted(value, 'ein Jahr', 'Jahre');
  switch (query.measure) {
    case 'streak':
      return value === 1
        ? say`${did('nie zweimal in Folge')}.`
        : say`${did(words`${times(value)} in Folge`)}, von ${year(from)} bis ${year(to)}.`;
    case 'gap':
      return say`${span}: ${did(words`${year(from)} und dann erst wieder ${year(to)}`)}.`;
    case 'wait':
      return say`${span}: ${did(words`${year(to)} zum ersten Mal`)}, das Debüt war ${year(from)}.`;
    case 'sinceLast':
      return say`${span}: ${did(words`zuletzt ${year(from)}`)}.`;
    default:
      return say`${span}: ${did(words`seit ${year(from)}`)}.`;
  }
}

/** "aus 15 Auftritten" */
function basis(query: Query, { of }: Item): Speech | undefined {
  if (of === undefined || query.measure === 'sum' || onlyYear(query) !== undefined) return undefined;
  return words`aus ${query.subject === 'votes' ? counted(of, 'einer Wertung', 'Wertungen') : counted(of, 'einem Auftritt', 'Auftritten')}`;
}

export function figure(query: Query, item: Item): Speech {
  if (isOverTime(query)) return runOrWait(query, item);
  const { measure = 'count' } = query;
  const doer = actorOf(query);
  if (measure === 'rate')
    return say`${amount(query, item)}: So oft ${spaced(doer.has, doer.who, timeOf(query), predicateOf(withoutHostCity(query)))}.`;
  if (isPlainSum(query)) return say`Insgesamt ${spaced(points(item.value ?? 0), doer.has, doer.who, summedUp(query))}.`;
  const [article, noun] = MEASURES[measure];
  return say`${amount(query, item)}: Das ist ${spaced(article, noun, basis(query, item), scopeOf(query))}.`;
}
