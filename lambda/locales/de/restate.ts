import type { Voter } from '../../domain/countries.js';
import { labelOf } from '../../domain/query/dimensions.js';
import { filterOf, isTime, isWin, type Dimension, type Filter, type Query } from '../../domain/query/query.js';
import { clausesOf, isAboutGiver, otherYearsOf } from '../restating.js';
import { joined, words, type Speech } from '../speech.js';
import { CLAUSES, IN_ROUND, onBoard, scoreOf, type Part } from './clauses.js';
import { languageName } from './entries.js';
import { city, country, list, name, type Case } from './grammar.js';
import { count, decade, number, year } from './numbers.js';

export function spaced(...pieces: (Speech | string | false | undefined)[]): Speech {
  return joined(pieces, ' ');
}

function partsOf(filters: readonly Filter[]): Part[] {
  return clausesOf(CLAUSES, filters);
}

function pieces(filters: readonly Filter[], kind: 'time' | 'song' | 'aside'): Speech[] {
  return partsOf(filters).flatMap((part) => (part[kind] ? [part[kind]] : []));
}

function whoOf(filters: readonly Filter[], inCase: Case): Speech[] {
  return partsOf(filters).flatMap(({ who }) => (who ? [who(inCase)] : []));
}

const ofKind = (filters: readonly Filter[], kind: Filter['kind']): Filter[] =>
  filters.filter((filter) => filter.kind === kind);

export function timeOf(query: Query): Speech {
  const others = otherYearsOf(query).map(({ year, not }) => `${not ? 'und nicht' : 'und auch'} ${year}`);
  return spaced(joined(pieces(query.filters, 'time'), ' und '), ...others);
}

/** The country or act that the query names as its subject. An act comes before its country. */
export function subjectOf(query: Query): Part | undefined {
  const kinds = isAboutGiver(query) ? (['giver'] as const) : (['name', 'country'] as const);
  return kinds.flatMap((kind) => partsOf(ofKind(query.filters, kind))).find(({ who }) => who);
}

function voteVerb(query: Query): Speech {
  const { filters, board } = query;
  const score = filters.find((filter) => filter.kind === 'score');
  const what = spaced(score?.not && 'nicht', score ? scoreOf(score) : 'Punkte');
  const show = board.round !== 'final' && IN_ROUND[board.round];
  const half = board.half && (board.half === 'jury' ? 'von der Jury' : 'vom Publikum');
  const [givers] = whoOf(ofKind(filters, 'giver'), 'dative');
  if (!isAboutGiver(query))
    return spaced(show, what, half, givers && words`${half ? 'aus' : 'von'} ${givers}`, 'bekommen');
  const ofEntry = filters.filter(
    (filter) =>
      !isTime(filter) &&
      !['giver', 'score', 'ever', 'city', 'heldIn'].includes(filter.kind) &&
      !(filter.kind === 'country' && filter.not),
  );
  const isNamed = ofEntry.every((filter) => filter.kind === 'country' || filter.kind === 'name');
  const receivers = isNamed
    ? whoOf(ofEntry, 'accusative')[0]
    : thingsOf({ ...query, subject: 'entries', filters: ofEntry }, 'accusative');
  return spaced(show, what, half, receivers && words`an ${receivers}`, 'gegeben');
}

function verbsIn(filters: readonly Filter[]): Speech[] {
  const parts = partsOf(filters).filter((part) => part.verb);
  return parts
    .toSorted((a, b) => Number(!!a.not) - Number(!!b.not))
    .map(({ verb, not }) => spaced(not && 'nicht', verb));
}

function verbsOf(query: Query): Speech[] {
  const { subject, filters } = query;
  if (subject === 'votes')
    return filters.some(({ kind }) => kind === 'ever')
      ? []
      : [voteVerb(query), ...(isAboutGiver(query) ? [] : verbsIn(filters))];
  if (subject === 'contests') return [['ausgerichtet']];
  if (subject === 'absences') return [['nicht teilgenommen']];
  const verbs = verbsIn(filters);
  return verbs.length > 0 ? verbs : [[pieces(filters, 'song').length > 0 ? 'gesungen' : 'teilgenommen']];
}

/** All that follows "hat" and the years: "zweimal im eigenen Land gewonnen". */
export function predicateOf(query: Query, adverb?: Speech | string | false): Speech {
  const verbs = verbsOf(query);
  const isOfGiver = isAboutGiver(query);
  const own = query.filters.filter(
    (filter) =>
      !isOfGiver || ['giver', 'city', 'heldIn'].includes(filter.kind) || (filter.kind === 'country' && filter.not),
  );
  const songs = joined(pieces(own, 'song'), ' und ');
  const isOfSinging = verbs[0]?.[0] === 'gesungen';
  const [forCountry] =
    !isOfGiver && whoOf(own, 'accusative').length > 1 ? whoOf(ofKind(own, 'country'), 'accusative') : [];
  const histories = query.filters.flatMap((filter) =>
    filter.kind === 'ever' && otherYearsOf(query).length === 0
      ? [predicateOf({ ...filter.query, groupBy: filter.by }, filter.not ? 'noch nie' : 'auch')]
      : [],
  );
  return spaced(
    query.subject === 'contests' && 'den ESC',
    adverb,
    ...(verbs.length > 0 ? pieces(own, 'aside') : []),
    forCountry && words`für ${forCountry}`,
    songs.length > 0 && (isOfSinging ? words`ein Lied ${songs}` : words`mit einem Lied ${songs}`),
    joined([...verbs, ...histories], ' und '),
  );
}

const NOUNS = {
  entries: ['Beitrag', 'Beiträge', 'Beiträgen'],
  winners: ['Siegertitel', 'Siegertitel', 'Siegertiteln'],
  contests: ['Wettbewerb', 'Wettbewerbe', 'Wettbewerben'],
  absences: ['Ausfall', 'Ausfälle', 'Ausfällen'],
  votes: ['Wertungsdurchgang', 'Wertungen', 'Wertungen'],
} as const;

/** The rows as a noun: "37 Siegertitel auf Französisch", "Beiträgen, die den zweiten Platz belegt haben". */
export function thingsOf(query: Query, inCase: Case, total?: number): Speech {
  const { filters, subject } = query;
  const rest = filters.filter((filter) => !isWin(filter));
  const [one, several, dative] = NOUNS[subject === 'entries' && filters.some(isWin) ? 'winners' : subject];
  const article = { nominative: 'ein', accusative: 'einen', dative: 'einem' }[inCase];
  const verbs = subject === 'entries' ? verbsIn(rest) : [];
  const histories = ofKind(rest, 'ever');
  const noun = spaced(
    total === 1
      ? `${article} ${one}`
      : spaced(total !== undefined && count(total), inCase === 'dative' ? dative : several),
    ...pieces(rest, 'song'),
    ...(subject === 'contests'
      ? whoOf(rest, 'dative').map((who) => words`in ${who}`)
      : whoOf(rest, 'accusative').map((who) => words`für ${who}`)),
    ...pieces(rest, 'aside'),
  );
  const relative =
    verbs.length > 0 &&
    words`, ${total === 1 ? 'der' : 'die'} ${joined(verbs, ' und ')} ${total === 1 ? 'hat' : 'haben'}`;
  return words`${noun}${relative}${histories.length > 0 && words`, aus Ländern, die ${predicateOf({ ...query, filters: histories })} haben`}`;
}

/** What a figure is of: "im Finale seit 2000 für Schweden". It may end in a relative clause, so nothing follows it. */
export function scopeOf(query: Query): Speech {
  const { filters, board, subject } = query;
  const ofEntry = filters.filter((filter) => !isTime(filter) && filter.kind !== 'giver' && filter.kind !== 'score');
  const mark = subject === 'votes' ? 'an' : 'für';
  const whose = partsOf(ofEntry).every((part) => part.who)
    ? spaced(...whoOf(ofEntry, 'accusative').map((each) => words`${mark} ${each}`))
    : words`${mark} ${thingsOf({ ...query, subject: 'entries', filters: ofEntry }, 'accusative')}`;
  const givers = ofKind(filters, 'giver');
  return spaced(
    onBoard(board),
    timeOf(query),
    ...whoOf(givers, 'dative').map((who) => words`von ${who}`),
    ...pieces(givers, 'aside'),
    whose,
  );
}

export function hasHostCity(query: Query): boolean {
  return query.subject === 'contests' && filterOf(query, 'city') !== undefined;
}

/** A group by its key. */
export function groupName(dimension: Dimension | undefined, key = ''): Speech {
  switch (dimension) {
    case 'country':
    case 'giver':
      return country(key as Voter);
    case 'pair':
      return list(key.split(' ').map((code) => country(code as Voter)));
    case 'entry':
      return words`${country(key.slice(0, 2) as Voter)} ${year(Number(key.slice(3)))}`;
    case 'decade':
      return words`die ${decade(Number(key))}`;
    case 'language':
      return [languageName(key)];
    case 'city':
      return city(key);
    case 'slot':
      return words`Startnummer ${number(Number(key))}`;
    case 'year':
      return year(Number(key));
    default:
      return name(labelOf(key));
  }
}
