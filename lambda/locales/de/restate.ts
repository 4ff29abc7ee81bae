import type { Voter } from '../../domain/countries.js';
import { labelOf } from '../../domain/query/group-keys.js';
import { countsCountries, isWin, type Dimension, type Filter, type Query } from '../../domain/query/query.js';
import {
  entryFilters,
  inTellingOrder,
  isExclusion,
  namingFilters,
  ofKind,
  receiverFilters,
  subjectFilters,
  withoutWin,
} from '../ranking-parts.js';
import { clausesOf, isAboutGiver, otherYearsOf } from '../restating.js';
import { joined, spaced, words, type Speech } from '../speech.js';
import { CLAUSES, IN_ROUND, onBoard, scoreOf, type Part } from './clauses.js';
import { languageName } from './entries.js';
import { city, country, list, name, type Case } from './grammar.js';
import { count, decade, number, year } from './numbers.js';

function partsOf(filters: readonly Filter[]): Part[] {
  return clausesOf(CLAUSES, filters);
}

function pieces(filters: readonly Filter[], kind: 'time' | 'song' | 'aside' | 'attribute'): Speech[] {
  return partsOf(filters).flatMap((part) => (part[kind] ? [part[kind]] : []));
}

function whoOf(filters: readonly Filter[], inCase: Case): Speech[] {
  return partsOf(filters).flatMap(({ who }) => (who ? [who(inCase)] : []));
}

export function timeOf(query: Query): Speech {
  const others = otherYearsOf(query).map(({ year, not }) => `${not ? 'und nicht' : 'und auch'} ${year}`);
  return spaced(joined(pieces(query.filters, 'time'), ' und '), ...others);
}

export function subjectOf(query: Query): Part | undefined {
  return partsOf(namingFilters(query)).find(({ who }) => who);
}

const IN_HALF = { jury: 'in der Jurywertung', televote: 'in der Publikumswertung' } as const;
const FROM_HALF = { jury: 'von der Jury', televote: 'vom Publikum' } as const;

function received({ filters, board: { half } }: Query, what?: Speech): Speech {
  const [givers] = whoOf(ofKind(filters, 'giver'), 'dative');
  return spaced(what, half && FROM_HALF[half], givers && words`${half ? 'in' : 'von'} ${givers}`, 'bekommen');
}

function given(query: Query, what?: Speech): Speech {
  const { half } = query.board;
  const filters = receiverFilters(query);
  const isNamed = filters.every(({ kind }) => kind === 'country' || kind === 'name');
  const receivers = isNamed
    ? whoOf(filters, 'accusative')[0]
    : thingsOf({ ...query, subject: 'entries', filters }, 'accusative');
  return spaced(half && IN_HALF[half], what, receivers && words`an ${receivers}`, 'gegeben');
}

function voteVerb(query: Query): Speech {
  const { filters, board } = query;
  const score = filters.find((filter) => filter.kind === 'score');
  const what = spaced(score?.not && 'nicht', score ? scoreOf(score) : 'Punkte');
  return spaced(
    board.round !== 'final' && IN_ROUND[board.round],
    (isAboutGiver(query) ? given : received)(query, what),
  );
}

/** All that follows the subject of a plain sum: "seit 2010 im Finale die meisten Punkte an Israel gegeben". */
export function summedUp(query: Query, what?: Speech): Speech {
  const { subject, board } = query;
  const frame = spaced(...pieces(subjectFilters(query), 'aside'), timeOf(query));
  if (subject !== 'votes') return spaced(frame, onBoard(board), what, 'geholt');
  return spaced(frame, IN_ROUND[board.round], (isAboutGiver(query) ? given : received)(query, what));
}

function verbsIn(filters: readonly Filter[]): Speech[] {
  return partsOf(inTellingOrder(filters))
    .filter((part) => part.verb)
    .map(({ verb, where, not }, index, all) => spaced(where !== all[index - 1]?.where && where, not && 'nicht', verb));
}

/** None, if the query is only about taking part. */
function verbsOf(query: Query): Speech[] {
  const { subject, filters } = query;
  if (subject === 'contests') return [['ausgerichtet']];
  if (subject === 'absences') return [['nicht teilgenommen']];
  if (subject === 'entries') return verbsIn(filters);
  return [voteVerb(query), ...(isAboutGiver(query) ? [] : verbsIn(filters))];
}

function deedOf(query: Query): Speech {
  const own = subjectFilters(query);
  const verbs = joined(verbsOf(query), ' und ');
  const isAlone = verbs.length === 0;
  const songs = joined(pieces(own, 'song'), ' und ');
  const [forCountry] =
    !isAboutGiver(query) && whoOf(own, 'accusative').length > 1 ? whoOf(ofKind(own, 'country'), 'accusative') : [];
  const frame = spaced(
    ...partsOf(own).map(({ aside, alone }) => (isAlone && alone) || aside),
    forCountry && words`für ${forCountry}`,
  );
  if (songs.length === 0) return spaced(frame, isAlone ? 'teilgenommen' : verbs);
  if (!isAlone) return spaced(frame, 'mit einem Lied', songs, verbs);
  // One sings "auf Deutsch", but "ein Lied aus eigener Feder".
  const isOfWriter = own.some(
    (filter) => filter.kind === 'ownSong' || (filter.kind === 'name' && filter.of === 'writer'),
  );
  return spaced(frame, isOfWriter && 'ein Lied', songs, 'gesungen');
}

function historyOf(query: Query): Speech {
  if (otherYearsOf(query).length > 0) return [];
  const histories = query.filters.flatMap((filter) =>
    filter.kind === 'ever'
      ? [predicateOf({ ...filter.query, groupBy: filter.by }, filter.not ? 'noch nie' : 'auch')]
      : [],
  );
  return joined(histories, ' und ');
}

/** All that follows "hat" and the years: "zweimal im eigenen Land gewonnen". */
export function predicateOf(query: Query, adverb?: Speech | string | false): Speech {
  const first = query.filters.find(({ kind }) => kind === 'ever');
  const deed = query.subject === 'votes' && first ? undefined : deedOf(query);
  return spaced(
    query.subject === 'contests' && 'den ESC',
    adverb,
    joined([deed, historyOf(query)], first?.not ? ', aber ' : ' und '),
  );
}

const NOUNS = {
  entries: ['Beitrag', 'Beiträge', 'Beiträgen'],
  winners: ['Siegertitel', 'Siegertitel', 'Siegertiteln'],
  countries: ['Land', 'Länder', 'Ländern'],
  contests: ['Wettbewerb', 'Wettbewerbe', 'Wettbewerben'],
  absences: ['Ausfall', 'Ausfälle', 'Ausfällen'],
  votes: ['Wertungsdurchgang', 'Wertungen', 'Wertungen'],
} as const;

function nounOf(query: Query, inCase: Case, total?: number): Speech {
  const { subject, filters } = query;
  const isOfWinners = subject === 'entries' && filters.some(isWin);
  const [one, several, dative] = NOUNS[isOfWinners ? 'winners' : countsCountries(query) ? 'countries' : subject];
  if (total === 1) return spaced({ nominative: 'ein', accusative: 'einen', dative: 'einem' }[inCase], one);
  return spaced(total !== undefined && count(total), inCase === 'dative' ? dative : several);
}

/**
 * The rows as a noun: "37 Siegertitel auf Französisch", "Beiträgen, die den zweiten Platz belegt haben".
 * `time` goes before the relative clause.
 */
export function thingsOf(query: Query, inCase: Case, total?: number, time?: Speech): Speech {
  const { subject } = query;
  const rest = withoutWin(query).filters;
  const verbs =
    subject === 'entries' ? verbsIn(rest.filter((filter) => pieces([filter], 'attribute').length === 0)) : [];
  const history = historyOf(query);
  const noun = spaced(
    nounOf(query, inCase, total),
    ...pieces(rest, 'song'),
    ...(subject === 'contests'
      ? whoOf(rest, 'dative').map((who) => words`in ${who}`)
      : whoOf(rest, 'accusative').map((who) => words`für ${who}`)),
    ...partsOf(rest).map(({ attribute, aside }) => attribute ?? aside),
    time,
  );
  const relative =
    verbs.length > 0 &&
    words`, ${total === 1 ? 'der' : 'die'} ${joined(verbs, ' und ')} ${total === 1 ? 'hat' : 'haben'}`;
  return words`${noun}${relative}${history.length > 0 && words`, aus Ländern, die ${history} haben`}`;
}

/** What a figure is of: "im Finale seit 2000 für Schweden". It may end in a relative clause, so nothing follows it. */
export function scopeOf(query: Query): Speech {
  const { filters, board, subject } = query;
  const ofEntry = entryFilters(query);
  const mark = subject === 'votes' ? 'an' : 'für';
  const whose = ofEntry.every((filter) => isExclusion(filter) || whoOf([filter], 'accusative').length > 0)
    ? spaced(...whoOf(ofEntry, 'accusative').map((each) => words`${mark} ${each}`), ...pieces(ofEntry, 'aside'))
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

/** A group by its key. */
export function groupName(dimension: Dimension | undefined, key = '', inCase?: Case): Speech {
  switch (dimension) {
    case 'country':
    case 'giver':
      return country(key as Voter, inCase);
    case 'pair':
      return list(key.split(' ').map((code) => country(code as Voter, inCase)));
    case 'entry':
      return words`${country(key.slice(0, 2) as Voter, inCase)} ${year(Number(key.slice(3)))}`;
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
