import type { Voter } from '../../domain/countries.js';
import { lastOf, unique, type NonEmpty } from '../../domain/lists.js';
import type { Lack } from '../../domain/query/boards.js';
import type { Item } from '../../domain/query/measures.js';
import {
  filterOf,
  isRowMeasure,
  isWin,
  onlyCountry,
  onlyYear,
  type Dimension,
  type Measure,
  type Order,
  type Query,
} from '../../domain/query/query.js';
import { yearsIn, type Row } from '../../domain/query/rows.js';
import { isAboutGiver, isActor, MOST_YEARS_LISTED, rounded, type Answers } from '../restating.js';
import { say, sentences, words, type Speech } from '../speech.js';
import { amountOf } from './clauses.js';
import { act, city, countries, country, fromCountry, has, list, name } from './grammar.js';
import { count, counted, decimal, number, ordinal, ordinalInWords, points, times, year } from './numbers.js';
import { groupName, hasHostCity, predicateOf, scopeOf, spaced, subjectOf, thingsOf, timeOf } from './restate.js';

const UNITS: Readonly<Record<Dimension, string>> = {
  country: 'ein Land|Länder',
  giver: 'ein Land|Länder',
  pair: 'ein Länderpaar|Länderpaare',
  entry: 'ein Beitrag|Beiträge',
  year: 'ein Jahr|Jahre',
  decade: 'ein Jahrzehnt|Jahrzehnte',
  language: 'eine Sprache|Sprachen',
  city: 'eine Stadt|Städte',
  slot: 'eine Startnummer|Startnummern',
  artist: 'ein Act|Acts',
  song: 'ein Lied|Lieder',
  writer: 'ein Songwriter|Songwriter',
  conductor: 'ein Dirigent|Dirigenten',
  commentator: 'ein Kommentator|Kommentatoren',
  spokesperson: 'ein Punktesprecher|Punktesprecher',
  presenter: 'ein Moderator|Moderatoren',
};

/** The article and name of each measure, and its words for the top and the bottom. */
const MEASURES: Readonly<Record<Measure, readonly [article: string, name: string, top: string, bottom: string]>> = {
  points: ['die', 'Punktzahl', 'höchste', 'niedrigste'],
  topScore: ['die', 'Punktzahl', 'höchste', 'niedrigste'],
  place: ['das', 'Ergebnis', 'beste', 'schlechteste'],
  bestPlace: ['das', 'Ergebnis', 'beste', 'schlechteste'],
  margin: ['der', 'Abstand', 'größte', 'kleinste'],
  split: ['der', 'Unterschied zwischen Jurys und Publikum', 'größte', 'kleinste'],
  count: ['die', 'Anzahl', 'höchste', 'niedrigste'],
  sum: ['die', 'Summe', 'höchste', 'niedrigste'],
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

export const LACKS: Readonly<Record<Lack, string>> = {
  scoreboard: 'das vollständige Ergebnis',
  halves: 'getrennte Punkte von Jury und Publikum',
  votes: 'die einzelnen Wertungen',
  order: 'die Startreihenfolge',
  field: 'das ganze Teilnehmerfeld',
  people: 'diese Namen',
  language: 'die Sprache aller Lieder',
};

function units(dimension: Dimension, total: number): Speech {
  const [one = '', several = ''] = UNITS[dimension].split('|');
  return counted(total, one, several);
}

const ranked = ({ rank = 1 }: Order, word: string): string => (rank > 1 ? ordinalInWords(rank) + word : word);
const years = (all: readonly number[]): Speech => list(all.map(year));
const hat = (isPlural: boolean | undefined): string => (isPlural ? 'haben' : 'hat');

function nthTime({ end, rank = 1 }: Order): Speech {
  if (end === 'top') return words`zum ${ordinal(rank)} Mal`;
  return [rank === 1 ? 'zuletzt' : rank === 2 ? 'zum vorletzten Mal' : `zum ${ordinalInWords(rank)}letzten Mal`];
}

function amount({ measure }: Query, { value, of = 0, from = 0, to = 0, rows }: Item): Speech {
  if (value === undefined) return ['kein Wert'];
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

interface Actor {
  readonly who: Speech;
  readonly has: string;
}

function actorOf(query: Query, key?: string): Actor {
  if (key !== undefined)
    return {
      who: groupName(query.groupBy, key),
      has: query.groupBy === 'country' || query.groupBy === 'giver' ? has(key as Voter) : 'hat',
    };
  const cities = hasHostCity(query) ? (filterOf(query, 'city')?.cities ?? []) : [];
  if (cities.length > 0) return { who: list(cities.map(city)), has: hat(cities.length > 1) };
  const subject = subjectOf(query);
  return { who: subject?.who?.('nominative') ?? ['ein Land'], has: hat(subject?.isPlural) };
}

/** A host city is the subject, and so is not said again. */
function said(query: Query): Query {
  return hasHostCity(query)
    ? { ...query, filters: query.filters.filter(({ kind, not }) => kind !== 'city' || not) }
    : query;
}

function when(rows: NonEmpty<Row>): Speech {
  const all = yearsIn(rows);
  return all.length <= MOST_YEARS_LISTED
    ? years(all)
    : words`zuerst ${year(rows[0].year)} und zuletzt ${year(lastOf(rows).year)}`;
}

function doerOf(query: Query, { country: code, vote }: Row): Voter | undefined {
  return isAboutGiver(query) ? vote?.from : code;
}

function withWhat(query: Query, rows: NonEmpty<Row>): Speech | false {
  const [{ entry, vote, edition }] = rows;
  if (vote) {
    const all = rows.flatMap((each) => each.vote ?? []);
    const needsOther = isAboutGiver(query) ? !onlyCountry(query) : !filterOf(query, 'giver');
    const sides = unique(all.map(({ from, to }) => (isAboutGiver(query) ? to : from)));
    if (needsOther && sides.length <= 5)
      return words`, und zwar ${isAboutGiver(query) ? words`an ${countries(sides, 'accusative')}` : list(sides.map(fromCountry))}`;
    return (
      all.length === 1 &&
      vote.kind !== 'total' &&
      !query.board.half && [vote.kind === 'jury' ? ', von der Jury' : ', vom Publikum']
    );
  }
  if (entry)
    return rows.length <= 4 && words`, mit ${list(rows.flatMap((each) => (each.entry ? [act(each.entry)] : [])))}`;
  return (
    query.subject === 'contests' &&
    !!edition.contest.city &&
    !hasHostCity(query) &&
    words`, in ${city(edition.contest.city)}`
  );
}

function isGroup(query: Query): boolean {
  const named = isAboutGiver(query) ? filterOf(query, 'giver') : filterOf(query, 'country');
  return (named?.countries.length ?? 0) > 1 && !filterOf(query, 'name');
}

function hasOwnSubject(query: Query): boolean {
  return (
    (subjectOf(query) !== undefined && !isGroup(query)) ||
    (hasHostCity(query) && filterOf(query, 'city')?.cities.length === 1)
  );
}

function among(query: Query): Speech | false {
  return isGroup(query) && words`von ${subjectOf(query)?.who?.('dative')}`;
}

function runOrWait(query: Query, item: Item): Speech {
  const actor = actorOf(query, isActor(query.groupBy) || query.groupBy === 'city' ? item.key : undefined);
  const { value = 0, from = 0, to = 0 } = item;
  const did = (adverb: Speech | string): Speech =>
    spaced(actor.who, actor.has, timeOf(query), predicateOf(said(query), adverb));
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

function isOverTime({ measure }: Query): boolean {
  return ['streak', 'gap', 'wait', 'sinceFirst', 'sinceLast'].includes(measure ?? '');
}

function figure(query: Query, item: Item): Speech {
  const { measure = 'count' } = query;
  if (isOverTime(query)) return runOrWait(query, item);
  const actor = actorOf(query);
  if (measure === 'rate')
    return say`${amount(query, item)}: So oft ${spaced(actor.has, actor.who, timeOf(query), predicateOf(said(query)))}.`;
  const over =
    onlyYear(query) === undefined &&
    measure !== 'sum' &&
    item.of !== undefined &&
    words` aus ${counted(item.of, 'einem Wert', 'Werten')}`;
  return say`${amount(query, item)}: Das ist ${MEASURES[measure][0]} ${MEASURES[measure][1]}${over} ${scopeOf(query)}.`;
}

function recordHolders(query: Query, items: NonEmpty<Item>): Speech {
  const rows = items.flatMap((item) => item.rows);
  const isOneYear = onlyYear(query) !== undefined;
  const holder = ({ country: code, year: held, entry }: Row): Speech =>
    spaced(
      code && country(code, 'accusative'),
      !isOneYear && year(held),
      entry && rows.length <= 2 && words`mit ${act(entry)}`,
    );
  if (query.order?.size)
    return list(
      items.map(
        (item) => words`${amount(query, item)} für ${item.rows[0] && holder({ ...item.rows[0], entry: undefined })}`,
      ),
    );
  if (onlyCountry(query))
    return words`${amount(query, items[0])}, und zwar ${years(yearsIn(rows).toSorted())}${rows.length === 1 && rows[0]?.entry && words` mit ${act(rows[0].entry)}`}`;
  return words`${amount(query, items[0])}, für ${rows.length > 6 ? words`${count(rows.length)} Beiträge` : list(rows.map(holder))}`;
}

function leaders(query: Query, items: NonEmpty<Item>): Speech {
  const { measure = 'count', order, pick, groupBy } = query;
  const [first] = items;
  const keys =
    items.length > 8 && groupBy
      ? units(groupBy, items.length)
      : list(unique(items.map(({ key }) => key)).map((key) => groupName(groupBy, key)));
  const verb = items.length > 1 ? 'haben' : actorOf(query, first.key).has;
  const each = items.length > 1 && 'je ';
  if (!order) {
    const often = query.having && words`${times(query.having.min ?? 1)}${measure === 'streak' && ' in Folge'}`;
    return say`${spaced(keys, verb, among(query), timeOf(query), predicateOf(said(query), spaced(pick?.end === 'top' ? 'als Erstes' : 'zuletzt', often)))}: ${years(yearsIn(first.rows).slice(0, query.having?.min))}.`;
  }
  const [article, noun, top, bottom] = MEASURES[measure];
  const degree = ranked(order, order.end === 'top' ? top : bottom);
  if (measure === 'margin' && query.filters.some(isWin) && !order.size) {
    const scope = scopeOf({ ...query, filters: query.filters.filter((filter) => !isWin(filter)) });
    const holders =
      first.value === 0
        ? words`Punktgleichstand, für ${list(items.flatMap(({ rows }) => rows).map((row) => spaced(row.country && country(row.country, 'accusative'), year(row.year))))}`
        : recordHolders(query, items);
    return say`${holders}. Das ist der ${degree} Vorsprung ${scope}.`;
  }
  if (isRowMeasure(measure))
    return say`${recordHolders(query, items)}. ${order.size ? `Das sind die ${degree}n Werte` : `Das ist ${article} ${degree} ${noun}`} ${scopeOf(query)}.`;
  if (order.size)
    return say`${list(items.map((item) => answers.groupItem(query, item)))}. Gezählt sind ${spaced(timeOf(query), thingsOf(query, 'nominative'))}.`;
  if (isOverTime(query))
    return sentences(
      ...items.slice(0, first.value === 1 ? 1 : 3).map((item) => runOrWait(query, item)),
      (first.value ?? 0) > 1 && say`${spaced('Das ist', article, degree, noun, among(query))}.`,
    );
  const often = `am ${ranked(order, order.end === 'top' ? 'häufigsten' : 'seltensten')}`;
  if (
    measure === 'count' &&
    (isActor(groupBy) || query.subject === 'votes' || (groupBy === 'city' && query.subject === 'contests'))
  ) {
    const fixed = groupBy === 'artist' && subjectOf(query)?.who?.('accusative');
    const adverb = spaced(often, fixed && words`für ${fixed}`, groupBy === 'pair' && 'voneinander');
    return say`${spaced(keys, groupBy === 'pair' ? 'haben' : verb, groupBy === 'year' && actorOf(query).who, !fixed && among(query), timeOf(query), predicateOf(query, adverb))}: ${each}${times(first.value ?? 0)}${items.length === 1 && groupBy === 'artist' && words`, nämlich ${years(yearsIn(first.rows))}`}.`;
  }
  if (measure === 'count')
    return say`${keys}, ${spaced(timeOf(query), 'mit', each && 'je', thingsOf(query, 'dative', first.value))}. Das ist der ${degree} Wert.`;
  if (measure === 'rate')
    return say`${spaced(keys, verb, timeOf(query), predicateOf(query, `anteilig ${often}`))}: ${amount(query, first)}.`;
  return say`${keys}: ${each}${amount(query, first)}. Das ist ${article} ${degree} ${noun} ${groupBy === 'pair' && 'zwischen zwei Ländern '}${scopeOf(query)}.`;
}

export const answers: Answers = {
  yes: say`Ja.`,
  no: say`Nein.`,
  onlyInFirstYear: (first) => say`Ja, aber nur ${year(first)} selbst.`,
  never(query) {
    const often = query.having && words`${amountOf(query.having, times)}${query.measure === 'streak' && ' in Folge'}`;
    const time = timeOf(query);
    if (!hasOwnSubject(query)) {
      const nobody = query.groupBy === 'artist' ? 'kein Act' : 'kein Land';
      return say`${spaced(nobody, among(query), 'hat', time.length > 0 ? time : 'jemals', predicateOf(query, often))}.`;
    }
    const actor = actorOf(query);
    if (query.subject === 'absences')
      return say`${spaced(actor.who, actor.has, time.length > 0 ? time : 'seit dem Debüt', 'nie gefehlt')}.`;
    const negation = time.length === 0 ? 'noch nie' : onlyYear(query) === undefined ? 'nie' : 'nicht';
    return say`${spaced(actor.who, actor.has, time, predicateOf(said(query), spaced(negation, often)))}.`;
  },
  times(query, total, rows, numberFirst) {
    const actor = actorOf(query);
    const dates = onlyYear(query) === undefined && words`: ${when(rows)}`;
    return numberFirst
      ? say`${spaced(times(total), actor.has, actor.who, timeOf(query), predicateOf(said(query)))}${dates}.`
      : say`${spaced(actor.who, actor.has, timeOf(query), predicateOf(said(query), times(total)))}${dates}.`;
  },
  found(query, rows) {
    const { pick } = query;
    const [{ year: held, entry, country: code }] = rows;
    const doers = unique(rows.flatMap((row) => doerOf(query, row) ?? []));
    const bounds = onlyYear(query) === undefined && timeOf(query);
    const isOwn = hasOwnSubject(query);
    const actor = isOwn
      ? actorOf(query)
      : { who: doers.length > 6 ? units('country', doers.length) : countries(doers), has: has(doers) };
    const ending =
      filterOf(query, 'name')?.of === 'artist' && entry?.song && code
        ? words`, mit ${name(entry.song)}${!onlyCountry(query) && words` für ${country(code, 'accusative')}`}`
        : withWhat(query, rows);
    const adverb = !pick
      ? year(held)
      : isOwn || pick.end === 'bottom' || pick.rank
        ? words`${nthTime(pick)} ${year(held)}`
        : words`${year(held)} als Erstes`;
    const lead = spaced(bounds, among(query));
    const rest = predicateOf(said(query), adverb);
    return say`${lead.length > 0 ? spaced(lead, actor.has, actor.who, rest) : spaced(actor.who, actor.has, rest)}${ending}.`;
  },
  thatWas(query) {
    const actor = actorOf(query);
    return say`Damals ${spaced(actor.has, actor.who, timeOf(query), predicateOf(said(query), query.pick && nthTime(query.pick)))}.`;
  },
  counted(query, total) {
    const { groupBy, subject, having, measure, pick } = query;
    const time = spaced(timeOf(query), pick && (pick.end === 'top' ? 'zuerst' : 'zuletzt'));
    const often =
      having &&
      words`${having.min === having.max && 'genau '}${amountOf(having, times)}${measure === 'streak' && ' in Folge'}`;
    const actor =
      groupBy ??
      (onlyYear(query) !== undefined && subject !== 'contests' && query.detail !== 'song'
        ? isAboutGiver(query)
          ? 'giver'
          : 'country'
        : undefined);
    if (measure === 'streak') return say`${spaced(times(total), 'hat ein Land', time, predicateOf(query, often))}`;
    if (actor && (isActor(actor) || subject === 'contests') && !(actor !== 'artist' && hasOwnSubject(query))) {
      const fixed = actor === 'artist' && subjectOf(query)?.who?.('accusative');
      return say`${spaced(units(actor, total), !fixed && among(query), hat(total > 1), time, predicateOf(query, spaced(often, fixed && words`für ${fixed}`)))}`;
    }
    if (groupBy) return say`${spaced(units(groupBy, total), 'gab es', time, often, 'bei', thingsOf(query, 'dative'))}`;
    if (subject === 'votes')
      return say`${spaced(times(total), actorOf(query).has, actorOf(query).who, time, predicateOf(query))}`;
    return say`${spaced(time.length > 0 ? time : 'bisher', 'gab es', thingsOf(query, 'accusative', total))}`;
  },
  rowItem(query, row, isOneYear) {
    const { entry, vote, edition } = row;
    const doer = doerOf(query, row);
    const who = !onlyCountry(query) && doer && country(doer);
    const held = !isOneYear && year(row.year);
    if (vote)
      return spaced(held, points(vote.points), fromCountry(vote.from), words`an ${country(vote.to, 'accusative')}`);
    if (!entry && query.subject === 'contests' && edition.contest.city)
      return words`${city(edition.contest.city)} ${year(row.year)}`;
    const isOfAct = entry && (!isOneYear || query.detail === 'song' || query.detail === 'act');
    return spaced(held, who, isOfAct && words`${who && 'mit '}${act(entry)}`);
  },
  groupItem(query, item) {
    const isPlain =
      query.measure === 'count' &&
      ((query.having?.min === query.having?.max && query.having !== undefined) ||
        query.filters.some(({ kind }) => kind === 'ever') ||
        onlyYear(query) !== undefined) &&
      !query.order;
    const isCareer = query.measure === 'count' && query.groupBy === 'artist' && !query.order;
    return spaced(
      groupName(query.groupBy, item.key),
      isCareer ? years(yearsIn(item.rows)) : !isPlain && amount(query, item),
    );
  },
  leaders,
  runnersUp: (query, items) => say`Danach: ${list(items.map((item) => answers.groupItem(query, item)))}.`,
  figure,
  currentRun: ({ value = 0, from = 0 }) => say`Die laufende Serie steht bei ${number(value)}, seit ${year(from)}.`,
  verdict(query, ahead, items) {
    const { measure = 'count', groupBy } = query;
    const [first, second] = items;
    const lead =
      ahead.length === items.length ? ['Gleichstand'] : list(ahead.map(({ key }) => groupName(groupBy, key)));
    const isOfPoints = measure === 'sum' || measure === 'topScore';
    const by =
      isOfPoints &&
      items.length === 2 &&
      ahead.length === 1 &&
      second?.value !== undefined &&
      words`, um ${points(Math.abs((first?.value ?? 0) - second.value))}`;
    const rest = {
      ...query,
      groupBy: groupBy === 'giver' ? groupBy : 'country',
      filters: query.filters.filter(
        (filter) =>
          filter.not ||
          filter.kind !==
            ({ year: 'years', artist: 'name', song: 'name', writer: 'name' }[groupBy as string] ?? groupBy),
      ),
    } as const;
    const sides = list(
      items.map(
        (item) =>
          words`${groupName(groupBy, item.key)} ${item.value === undefined && (measure === 'firstYear' || measure === 'lastYear') ? 'nie' : amount(query, item)}`,
      ),
    );
    if (['count', 'rate', 'streak', 'firstYear', 'lastYear'].includes(measure))
      return say`${lead}. ${spaced(timeOf(rest), predicateOf(rest, { firstYear: 'zum ersten Mal', lastYear: 'zuletzt' }[measure as string]))} haben sie so: ${sides}.`;
    const best = measure === 'bestPlace' && onlyYear(query) === undefined && groupBy !== 'year' && 'beste ';
    return say`${lead}${by}. ${[MEASURES[measure][0]]} ${best}${MEASURES[measure][1]} ${scopeOf(rest)}: ${sides}.`;
  },
  wholly: (total) =>
    total === 0
      ? say`Keines der Lieder war ganz in dieser Sprache.`
      : say`Ganz in dieser Sprache ${total === 1 ? 'war davon eines' : words`waren davon ${count(total)}`}.`,
  byHalf: (jury, viewers) =>
    say`Seit getrennt gewertet wird, war es ${jury === 0 ? 'nie' : times(jury)} eine Jury und ${viewers === 0 ? 'nie' : times(viewers)} das Publikum.`,
  leftOut: ({ lack, years: all }) =>
    say`Für ${all.length > 3 ? words`${count(all.length)} dieser Jahre, zuletzt ${year(all.at(-1) ?? 0)},` : years(all)} ${lack === 'halves' || lack === 'votes' || lack === 'people' ? 'fehlen' : 'fehlt'} mir ${LACKS[lack]}.`,
  scoringChanged: say`Das Punktesystem hat sich aber mehrmals geändert, die Jahre sind also schwer vergleichbar.`,
};
