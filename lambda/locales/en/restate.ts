import { labelOf } from '../../domain/query/dimensions.js';
import type { Voter } from '../../domain/countries.js';
import { filterOf, isTime, isWin, type Dimension, type Filter, type Query } from '../../domain/query/query.js';
import { clausesOf, isAboutGiver, otherYearsOf } from '../restating.js';
import { joined, words, type Speech } from '../speech.js';
import { boardName, CLAUSES, ROUNDS, scoreOf, type Part, type Verb } from './clauses.js';
import { languageName } from './entries.js';
import { city, count, country, decade, list, name } from './grammar.js';

export function spaced(...pieces: (Speech | string | false | undefined)[]): Speech {
  return joined(pieces, ' ');
}

function partsOf(filters: readonly Filter[]): Part[] {
  return clausesOf(CLAUSES, filters);
}

function pieces(filters: readonly Filter[], kind: 'who' | 'time' | 'song' | 'aside'): Speech[] {
  return partsOf(filters).flatMap((part) => (part[kind] ? [part[kind]] : []));
}

export function timeOf(query: Query): Speech {
  const others = otherYearsOf(query).map(({ year, not }) => `${not ? 'but not' : 'and'} in ${year}`);
  return spaced(joined(pieces(query.filters, 'time'), ' and '), ...others);
}

/** The country or act that the query names as its subject. An act comes before its country. */
export function subjectOf(query: Query): Part | undefined {
  const named = isAboutGiver(query) ? ['giver'] : ['name', 'country'];
  return named
    .flatMap((kind) => partsOf(query.filters.filter((filter) => filter.kind === kind)))
    .find(({ who }) => who);
}

function voteVerb(query: Query): Verb {
  const { filters, board } = query;
  const score = filters.find((filter) => filter.kind === 'score');
  const what = score ? scoreOf(score) : 'points';
  const show = board.round !== 'final' && `in ${ROUNDS[board.round]}`;
  const half = board.half && (board.half === 'jury' ? 'jury' : 'public');
  const [givers] = pieces(
    filters.filter(({ kind }) => kind === 'giver'),
    'who',
  );
  if (!isAboutGiver(query)) {
    const source = givers
      ? words`from ${half && `the ${half} in `}${givers}`
      : half && `from ${half === 'jury' ? 'a jury' : 'the public'}`;
    return { forms: 'get|got|had', rest: spaced(what, source, show), not: score?.not };
  }
  const ofEntry = filters.filter(
    (filter) =>
      !isTime(filter) &&
      !['giver', 'score', 'ever', 'city', 'heldIn'].includes(filter.kind) &&
      !(filter.kind === 'country' && filter.not),
  );
  const isNamed = ofEntry.every((filter) => filter.kind === 'country' || filter.kind === 'name');
  const receivers = isNamed ? pieces(ofEntry, 'who')[0] : thingsOf({ ...query, subject: 'entries', filters: ofEntry });
  return {
    forms: 'give|gave|given',
    rest: spaced(what, receivers && words`to ${receivers}`, half && `from its ${half}`, show),
    not: score?.not,
  };
}

function verbsOf(query: Query): Verb[] {
  const { subject, filters } = query;
  const isOnlyHistory = filters.some(({ kind }) => kind === 'ever');
  if (subject === 'votes') {
    const others = isAboutGiver(query) ? [] : partsOf(filters).flatMap(({ verb }) => verb ?? []);
    return isOnlyHistory ? [] : [voteVerb(query), ...others];
  }
  if (subject === 'contests') return [{ forms: 'host|hosted|hosted' }];
  if (subject === 'absences' && filterOf(query, 'role')?.role === 'withdrawn')
    return [{ forms: 'drop|dropped|dropped', rest: 'out' }];
  if (subject === 'absences') return [{ forms: 'miss|missed|missed', rest: 'the contest' }];
  const verbs = partsOf(filters).flatMap(({ verb }) => verb ?? []);
  if (verbs.length > 0) return verbs.toSorted((a, b) => Number(!!a.not) - Number(!!b.not));
  if (filterOf(query, 'role')?.role === 'returning') return [{ forms: 'come|came|come', rest: 'back' }];
  return [
    pieces(filters, 'song').length > 0
      ? { forms: 'sing|sang|sung', rest: 'a song' }
      : { forms: 'take|took|taken', rest: 'part' },
  ];
}

/** `perfect` follows "has", and `base` follows "did not". */
export type Tense = 'base' | 'past' | 'perfect';

function conjugated({ forms, rest, not }: Verb, tense: Tense): Speech {
  const [base, past, perfect] = forms.split('|');
  return spaced(
    not && (tense === 'past' ? 'did not' : 'not'),
    tense === 'perfect' ? perfect : tense === 'base' || not ? base : past,
    rest,
  );
}

/** All that the query says of its subject, but for the years: "won at home with a song in French". */
export function predicateOf(query: Query, tense: Tense): Speech {
  const verbs = verbsOf(query);
  const isOfGiver = isAboutGiver(query);
  const own = query.filters.filter(
    (filter) =>
      !isOfGiver || ['giver', 'city', 'heldIn'].includes(filter.kind) || (filter.kind === 'country' && filter.not),
  );
  const songs = joined(pieces(own, 'song'), ' and ');
  const isOfSinging = verbs[0]?.rest === 'a song';
  const forCountry =
    !isOfGiver && subjectOf(query) && filterOf(query, 'name') && pieces(own, 'who').length > 1
      ? pieces(
          own.filter(({ kind }) => kind === 'country'),
          'who',
        )[0]
      : undefined;
  const main = spaced(
    joined(
      verbs.map((verb) => conjugated(verb, tense)),
      ' and ',
      verbs.at(-1)?.not && !verbs[0]?.not ? ' but ' : ' and ',
    ),
    songs.length > 0 && (isOfSinging ? songs : words`with a song ${songs}`),
    forCountry && words`for ${forCountry}`,
    ...(query.subject === 'votes' && verbs.length === 0 ? [] : pieces(own, 'aside')),
  );
  const histories = query.filters.flatMap((filter) => {
    if (filter.kind !== 'ever') return [];
    if (otherYearsOf(query).length > 0) return [];
    return [
      spaced(
        filter.not ? 'never' : 'also',
        predicateOf({ ...filter.query, groupBy: filter.by }, tense === 'base' ? 'past' : tense),
      ),
    ];
  });
  return joined([main, ...histories], ' and ');
}

/** A span that has not ended takes the perfect: "has won since 2000", but "won in the 1980s". */
export function isOngoing({ filters }: Query): boolean {
  return filters.every((filter) =>
    filter.kind === 'span' ? filter.max === undefined : filter.kind !== 'years' || filter.not,
  );
}

/** "has won at home", in the tense that the years call for. */
export function verbPhraseOf(query: Query, isPlural: boolean): Speech {
  return isOngoing(query)
    ? spaced(isPlural ? 'have' : 'has', predicateOf(query, 'perfect'))
    : predicateOf(query, 'past');
}

/** The rows as a noun: "winning songs in French for Ireland", "37 songs that came second". */
export function thingsOf(query: Query, total?: number): Speech {
  const { filters, subject } = query;
  const isWinning = filters.some(isWin);
  const rest = filters.filter((filter) => !isWin(filter));
  const verbs = subject === 'entries' ? partsOf(rest).flatMap(({ verb }) => verb ?? []) : [];
  const noun = {
    entries: isWinning ? 'winning song' : 'song',
    contests: 'contest',
    absences: 'absence',
    votes: 'vote',
  }[subject];
  const histories = rest.filter(({ kind }) => kind === 'ever');
  return spaced(
    total !== undefined && count(total),
    total === 1 ? noun : `${noun}s`,
    ...pieces(rest, 'song'),
    ...pieces(rest, 'who').map((who) => words`${subject === 'contests' ? 'in' : 'for'} ${who}`),
    ...pieces(rest, 'aside'),
    verbs.length > 0 &&
      words`that ${joined(
        verbs.map((verb) => conjugated(verb, 'past')),
        ' and ',
      )}`,
    histories.length > 0 && words`from a country that has ${predicateOf({ ...query, filters: histories }, 'perfect')}`,
  );
}

/** What a figure is of: "in a final for Sweden since 2000", "in the public vote among winning songs". */
export function scopeOf(query: Query, isAcross: boolean): Speech {
  const { filters, board, subject } = query;
  const isOneYear = filterOf(query, 'years')?.years.length === 1;
  const show = board.half
    ? boardName(board)
    : isOneYear
      ? ROUNDS[board.round]
      : board.round === 'final'
        ? isAcross
          ? 'finals'
          : 'a final'
        : board.round === 'semi' && isAcross
          ? 'semi-finals'
          : ROUNDS[board.round];
  const who = (kind: Filter['kind']): Speech | undefined =>
    pieces(
      filters.filter((filter) => filter.kind === kind),
      'who',
    )[0];
  const ofEntry = filters.filter((filter) => !isTime(filter) && filter.kind !== 'giver' && filter.kind !== 'score');
  const isNamed = partsOf(ofEntry).every((part) => part.who);
  const mark = subject === 'votes' ? 'to' : 'for';
  const whose = isNamed ? spaced(...pieces(ofEntry, 'who').map((each) => words`${mark} ${each}`)) : undefined;
  const among =
    !isNamed &&
    words`, ${subject === 'votes' ? 'to' : 'among'} ${thingsOf({ ...query, subject: 'entries', filters: ofEntry })}`;
  const giver = who('giver');
  return words`${spaced(
    giver && words`from ${giver}`,
    whose,
    ...pieces(
      filters.filter(({ kind }) => kind === 'giver'),
      'aside',
    ),
    `in ${show}`,
    timeOf(query),
  )}${among}`;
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
      return words`${country(key.slice(0, 2) as Voter)} in ${key.slice(3)}`;
    case 'decade':
      return [decade(Number(key))];
    case 'language':
      return [languageName(key)];
    case 'city':
      return city(key);
    case 'slot':
      return [`number ${key}`];
    case 'year':
      return [key];
    default:
      return name(labelOf(key));
  }
}
