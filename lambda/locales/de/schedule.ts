import type { LocalStart, Show } from '../../domain/schedule.js';
import type { Phrasebook } from '../phrasebook.js';
import { joined, say, words, type Speech } from '../speech.js';
import { atTime, onDate, wait } from './calendar.js';
import { inLocation } from './grammar.js';
import { year } from './numbers.js';

export function showName({ name, contest }: Show): Speech {
  if (name === 'final') return words`das Finale ${year(contest.year)}`;
  return words`das ${contest.semi2Date && (name === 'semi1' ? 'erste ' : 'zweite ')}Halbfinale ${year(contest.year)}`;
}

function startTime({ show, time, zoneAssumed }: LocalStart): Speech {
  return words`${!show.confirmed && 'voraussichtlich '}${atTime(time, zoneAssumed)}`;
}

export const schedule: Phrasebook['schedule'] = {
  showName,
  upcoming: (start) =>
    say`${showName(start.show)} ist ${joined([onDate(start.time), inLocation(start.show.contest)], ', ')}. ${start.countdown.kind === 'days' ? words`Das ist ${wait(start.countdown)}. Los geht es ${startTime(start)}` : words`Es beginnt ${startTime(start)}, also ${wait(start.countdown)}`}.`,
  countdown: (start) =>
    say`${showName(start.show)} ist ${!start.show.confirmed && start.countdown.kind === 'hours' && 'voraussichtlich '}${wait(start.countdown)}, ${onDate(start.time)}. Es beginnt ${startTime(start)}.`,
  semis: (first, second) =>
    say`Die Halbfinals ${year(first.show.contest.year)} sind ${onDate(first.time)}, und ${onDate(second.time)}. Sie beginnen ${startTime(first)}.`,
  onNow: (show) => say`${showName(show)} läuft ${joined(['gerade', inLocation(show.contest)], ' ')}.`,
  over: (show) => say`${showName(show)} ist vorbei.`,
  noDate: (contest) =>
    say`Den Termin für den ESC ${year(contest.year)} kenne ich noch nicht.${inLocation(contest) && say` Er findet ${inLocation(contest)} statt.`}`,
  noSemiDates: (asked) => say`Die Termine der Halbfinals ${year(asked)} kenne ich noch nicht.`,
  offerResult: say`Möchtest du hören, wer gewonnen hat?`,
};
