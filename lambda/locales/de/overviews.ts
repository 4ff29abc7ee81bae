import { lastOf } from '../../domain/lists.js';
import type { Phrasebook } from '../phrasebook.js';
import { say, spaced, words } from '../speech.js';
import { onDay } from './calendar.js';
import { groupInCase, onBoard } from './clauses.js';
import { countries, country, has, list, verb } from './grammar.js';
import { count, number, times, withPoints, year } from './numbers.js';
import { subjectOf, timeOf } from './restate.js';

const FATES = {
  eliminated: 'im Halbfinale ausgeschieden',
  disqualified: 'disqualifiziert',
  cancelled: 'ohne Wettbewerb',
  neverPublished: 'ohne bekannten Platz',
  notKnownYet: 'noch ohne Ergebnis',
  placed: 'nicht in dieser Runde',
};

const ROLES = {
  host: 'Gastgeber',
  holder: 'Titelverteidiger',
  debutant: 'zum ersten Mal dabei',
  returning: 'nach einer Pause wieder dabei',
  withdrawn: 'nicht dabei',
  newWinner: 'zum ersten Mal Sieger',
};

export const overviews: Phrasebook['overviews'] = {
  partsOfUk: { England: 'England', Schottland: 'Schottland', Wales: 'Wales', Nordirland: 'Nordirland' },
  partOfUk: (part) => say`${part} tritt als Teil des Vereinigten Königreichs an.`,
  factIntroduction: say`Schon gewusst?`,
  noFactsLeft: say`Mehr Fakten habe ich gerade nicht.`,
  career(query, appearances, total, wins) {
    const time = timeOf(query);
    const subject = subjectOf(query);
    const latest = wins.at(-1);
    const won = latest
      ? words`${times(wins.length)} gewonnen, ${wins.length > 1 ? 'zuletzt' : 'nämlich'} ${year(latest.year)}`
      : `${time.length === 0 ? 'noch ' : ''}nie gewonnen`;
    const span = time.length === 0 ? words`seit dem Debüt ${year(appearances[0].year)} insgesamt` : time;
    return say`${subject?.who?.('nominative')} ${subject?.isPlural ? 'haben' : 'hat'} ${span} ${times(total)} teilgenommen und ${won}.`;
  },
  hadRole(role, entries) {
    const codes = entries.map((entry) => entry.country);
    return say`${countries(codes)} ${verb(codes, 'war', 'waren')} ${ROLES[role]}.`;
  },
  results: (query, board) =>
    say`${spaced(subjectOf(query)?.who?.('nominative') ?? 'Die Ergebnisse', (board.half ?? board.round !== 'final') && onBoard(board), timeOf(query))}`,
  result: (entry, standing, withYear, isWithPoints) =>
    words`${withYear ? year(entry.year) : country(entry.country)} ${'entry' in standing ? words`auf Platz ${number(standing.place)}${isWithPoints && standing.points !== undefined && words` ${withPoints(standing.points)}`}` : FATES[standing.kind]}`,
  stayedAway: (codes) => say`${countries(codes)} ${has(codes)} nicht teilgenommen.`,
  members: (group, members) => say`Zu ${groupInCase(group, 'dative')} zähle ich ${countries(members, 'accusative')}.`,
  field: (total, wasHeld) => say`${count(total)} Länder ${wasHeld ? 'waren dabei' : 'sollten teilnehmen'}.`,
  onThisDay: (finals, today) =>
    say`${onDay(today)} ${verb(
      finals.flatMap(({ winners }) => winners.map((entry) => entry.country)),
      'gewann',
      'gewannen',
    )} schon ${list(finals.map(({ contest, winners }) => words`${countries(winners.map((entry) => entry.country))} ${year(contest.year)}`))}.`,
  nothingOnThisDay: (today, dates) =>
    say`${onDay(today)} gab es noch nie ein Finale. Das früheste war ${onDay(dates[0])}, das späteste ${onDay(lastOf(dates))}.`,
};
