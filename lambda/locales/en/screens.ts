import type { Contest } from '../../domain/contest.js';
import type { Scoreboard } from '../../domain/placings.js';
import type { LocalStart } from '../../domain/schedule.js';
import { label } from '../labels.js';
import { capitalised, plainText } from '../speech.js';
import { clock, date, type Region } from './calendar.js';
import { location, ordinalInDigits } from './grammar.js';

const BOARDS: Readonly<Record<Scoreboard, string>> = {
  final: 'Final',
  jury: 'Jury vote',
  televote: 'Public vote',
  SF: 'Semi-final',
  1: 'First semi-final',
  2: 'Second semi-final',
};

const everywhere = {
  tagline: 'Every song, placing and vote since 1956',
  example: (question: string): string => `“${plainText(capitalised([question]))}?”`,
  winner: (year: number, winners: number): string => `${winners === 1 ? 'Winner' : 'Joint winners'} ${year}`,
  points: label('point', 'points'),
  pointsEach: label('point each', 'points each'),
  halves: { jury: 'jury', public: 'public' },
  board: (board: Scoreboard, year: number): string => `${BOARDS[board]} ${year}`,
  incomplete: 'Results so far',
  contests: label('contest', 'contests'),
  wins: label('win', 'wins'),
  topTen: 'in the top ten',
  bestPlace: (place: number): { value: string; label: string } => ({
    value: ordinalInDigits(place),
    label: 'best place',
  }),
  chart: { win: 'Win', placed: 'Place in the final', missed: 'Not in the final' },
  days: label('day to go', 'days to go'),
  hours: label('hour', 'hours'),
  minutes: label('minute', 'minutes'),
  place: (contest: Contest): string | undefined => {
    const where = location(contest);
    return where && plainText(capitalised(where));
  },
};

export type ScreenPhrases = typeof everywhere & Record<'date' | 'time', (start: LocalStart) => string>;

export function screens(region: Region): ScreenPhrases {
  return {
    ...everywhere,
    date: ({ time }) => date(time, region),
    time: ({ show, time, zoneAssumed }) =>
      `${show.confirmed ? 'Starts' : 'Expected'} at ${clock(time, zoneAssumed, region)}`,
  };
}
