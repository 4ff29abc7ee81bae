import type { Contest, Entry } from '../../domain/contest.js';
import type { Country } from '../../domain/countries.js';
import type { Group } from '../../domain/groups.js';
import { lastOf, type NonEmpty } from '../../domain/lists.js';
import type { CalendarDate } from '../../domain/local-time.js';
import type { Outcome } from '../../domain/placings.js';
import type { Position } from '../../domain/query/boards.js';
import type { Board, Query, Role } from '../../domain/query/query.js';
import type { Row } from '../../domain/query/rows.js';
import { say, spaced, words, type Speech } from '../speech.js';
import { dayAndMonth } from './calendar.js';
import { boardName, GROUP_NAMES } from './clauses.js';
import { count, countries, country, list, ordinal, points, times } from './grammar.js';
import { subjectOf, timeOf } from './restate.js';

const FATES: Readonly<Record<Exclude<Outcome['kind'], 'placed'>, string>> = {
  eliminated: 'out in the semi-final',
  disqualified: 'disqualified',
  cancelled: 'with no contest to sing in',
  neverPublished: 'with no known place',
  notKnownYet: 'with no result yet',
};

const ROLES: Readonly<Record<Role, string>> = {
  host: 'the host',
  holder: 'the title holder',
  debutant: 'a newcomer',
  returning: 'back after a break',
  withdrawn: 'absent',
  newWinner: 'a first-time winner',
};

/** Answers that take in a whole career, a group of countries or a day. */
export const overviews = {
  /** By the word that is heard. */
  partsOfUk: {
    England: 'England',
    Scotland: 'Scotland',
    Wales: 'Wales',
    'Northern Ireland': 'Northern Ireland',
  } as Readonly<Record<string, string>>,
  partOfUk: (part: string): Speech => say`${part} competes as part of the United Kingdom.`,
  factIntroduction: say`Here's a fact.`,
  noFactsLeft: say`That's all the facts I have for now.`,
  career(query: Query, appearances: NonEmpty<Row>, total: number, wins: readonly Row[]): Speech {
    const time = timeOf(query);
    const who = subjectOf(query)?.who;
    const won =
      wins.length === 0
        ? 'never won'
        : words`won ${times(wins.length)}, ${wins.length > 1 && 'most recently '}in ${wins.at(-1)?.year}`;
    return time.length === 0
      ? say`${who} ${subjectOf(query)?.isPlural ? 'have' : 'has'} taken part ${times(total)} since its debut in ${appearances[0].year}, and has ${won}.`
      : say`${who} took part ${times(total)} ${time}, and ${won}.`;
  },
  hadRole: (role: Role, entries: NonEmpty<Entry>): Speech =>
    say`${countries(entries.map((entry) => entry.country))} ${entries.length > 1 ? 'were each' : 'was'} ${ROLES[role]}.`,
  results: (query: Query, board: Board): Speech =>
    say`${spaced(subjectOf(query)?.who ?? 'The results', (board.half ?? board.round !== 'final') && `in ${boardName(board)}`, timeOf(query))}`,
  result: (entry: Entry, standing: Position | Outcome, withYear: boolean, withPoints: boolean): Speech =>
    words`${withYear ? `in ${entry.year}` : country(entry.country)} ${'entry' in standing ? `${standing.shared ? 'joint ' : ''}${ordinal(standing.place)}${withPoints && standing.points !== undefined ? ` with ${points(standing.points)}` : ''}` : standing.kind === 'placed' ? 'not in that round' : FATES[standing.kind]}`,
  stayedAway: (codes: readonly Country[]): Speech => say`${countries(codes)} did not take part.`,
  members: (group: Group, members: readonly Country[]): Speech =>
    say`By ${GROUP_NAMES[group]} I mean ${countries(members)}.`,
  field: (total: number, winner: boolean): Speech =>
    say`${count(total)} countries ${winner ? 'took part' : 'were to take part'}.`,
  onThisDay: (
    finals: readonly { readonly contest: Contest; readonly winners: readonly Entry[] }[],
    today: CalendarDate,
  ): Speech =>
    say`On ${dayAndMonth(today)}, ${list(finals.map(({ contest, winners }) => words`${countries(winners.map((entry) => entry.country))} won in ${contest.year}`))}.`,
  nothingOnThisDay: (today: CalendarDate, dates: NonEmpty<CalendarDate>): Speech =>
    say`No final has been held on ${dayAndMonth(today)}. They have all been between ${dayAndMonth(dates[0])} and ${dayAndMonth(lastOf(dates))}.`,
};
