import type { Scoreboard } from '../../domain/placings.js';
import { label } from '../labels.js';
import type { Phrasebook } from '../phrasebook.js';
import { capitalised, plainText } from '../speech.js';
import { atTime, writtenDate } from './calendar.js';
import { inLocation } from './grammar.js';

const BOARDS: Readonly<Record<Scoreboard, string>> = {
  final: 'Finale',
  jury: 'Jurywertung',
  televote: 'Publikumswertung',
  SF: 'Halbfinale',
  1: 'Erstes Halbfinale',
  2: 'Zweites Halbfinale',
};

export const screens: Phrasebook['screens'] = {
  tagline: 'Alle Lieder, Plätze und Punkte seit 1956',
  example: (question) => `„${question}?“`,
  winner: (year, winners) => `${winners === 1 ? 'Sieg' : 'Geteilter Sieg'} ${year}`,
  points: label('Punkt', 'Punkte'),
  pointsEach: label('Punkt pro Land', 'Punkte pro Land'),
  halves: { jury: 'Jury', public: 'Publikum' },
  board: (board, year) => `${BOARDS[board]} ${year}`,
  incomplete: 'Bisher bekannt',
  contests: label('Teilnahme', 'Teilnahmen'),
  wins: label('Sieg', 'Siege'),
  topTen: 'in den Top Ten',
  bestPlace: (place) => ({ value: `${place}.`, label: 'bester Platz' }),
  chart: { win: 'Sieg', placed: 'Platz im Finale', missed: 'Nicht im Finale' },
  days: label('Tag noch', 'Tage noch'),
  hours: label('Stunde', 'Stunden'),
  minutes: label('Minute', 'Minuten'),
  place: (contest) => {
    const where = inLocation(contest);
    return where && plainText(capitalised(where));
  },
  date: ({ time }) => writtenDate(time),
  time: ({ show, time, zoneAssumed }) =>
    `${show.confirmed ? 'Beginn' : 'Voraussichtlich'} ${plainText(atTime(time, zoneAssumed))}`,
};
