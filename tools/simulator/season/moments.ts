import { stringify } from 'csv-stringify/sync';
import type { Country } from '../../../lambda/domain/countries.js';
import type { ShowName } from '../../../lambda/domain/schedule.js';
import type { ImportRequest } from '../../catalogue/import/request.js';
import { countryName } from '../../catalogue/names.js';
import type { Cue } from '../../catalogue/stage.js';
import { ACTS, ORDERS, type Act } from './acts.js';

export const YEAR = 2027;

/** One of the operator's commands. */
export type Command =
  | ({ readonly run: 'data import'; readonly file: string; readonly csv: string } & ImportFlags)
  | { readonly run: 'data qualifiers'; readonly semi: 1 | 2; readonly countries: readonly Country[] }
  | { readonly run: 'data result'; readonly winner: Country }
  | { readonly run: 'live now'; readonly cue: Cue | 'clear' };

type ImportFlags = Pick<ImportRequest, 'round' | 'kind' | 'lineupComplete'>;
type Row = Readonly<Record<string, string | number | undefined>>;

function imported(file: string, rows: Row[], flags: ImportFlags = {}): Command {
  return { run: 'data import', file, csv: stringify(rows, { header: true }), ...flags };
}

function entryRow({ country, artist, song }: Act): Row {
  return { Country: countryName(country), Artist: artist, Song: song };
}

function lineUpRow(act: Act): Row {
  const semi = [ORDERS.semi1, ORDERS.semi2].findIndex((order) => order.includes(act.country)) + 1;
  return { ...entryRow(act), Semi: semi || '', Qualified: semi ? '' : 'automatic' };
}

function order(file: string, round: ShowName): Command {
  const rows = ORDERS[round].map((country, index) => ({ Country: countryName(country), Draw: index + 1 }));
  return imported(file, rows, { round });
}

function qualifiers(semi: 1 | 2): Command {
  const countries = ORDERS[`semi${semi}`].filter((country) => ORDERS.final.includes(country));
  return { run: 'data qualifiers', semi, countries };
}

const mark = (cue: Cue | 'clear'): Command => ({ run: 'live now', cue });

const SCOREBOARD = ACTS.filter(({ country }) => ORDERS.final.includes(country)).map(
  ({ country, jury = 0, televote = 0 }, index) => ({
    Country: countryName(country),
    Place: index + 1,
    Points: jury + televote,
    Jury: jury,
    Televote: televote,
  }),
);
const JURY = SCOREBOARD.map(({ Country, Jury }) => ({ Country, Points: Jury }));
const FIRST_ENTRY = ACTS.filter(({ country }) => country === 'AL').map(entryRow);

/** An invented season, in order. The shows start at 19:00 UTC on 11, 13 and 15 May. */
export const MOMENTS = [
  { name: 'firstEntry', at: '2027-01-10T12:00:00Z', commands: [imported('first.csv', FIRST_ENTRY)] },
  {
    name: 'lineUp',
    at: '2027-04-01T12:00:00Z',
    commands: [
      imported('line-up.csv', ACTS.map(lineUpRow), { lineupComplete: true }),
      order('draw-1.csv', 'semi1'),
      order('draw-2.csv', 'semi2'),
    ],
  },
  { name: 'semiEvening', at: '2027-05-11T17:00:00Z', commands: [] },
  { name: 'semiOnAir', at: '2027-05-11T19:15:00Z', commands: [mark('next'), mark('next')] },
  { name: 'qualifiers1', at: '2027-05-11T21:30:00Z', commands: [qualifiers(1), mark('clear')] },
  { name: 'qualifiers2', at: '2027-05-13T21:30:00Z', commands: [qualifiers(2)] },
  { name: 'runningOrder', at: '2027-05-14T10:00:00Z', commands: [order('order.csv', 'final')] },
  { name: 'finalOnAir', at: '2027-05-15T20:00:00Z', commands: [mark(12)] },
  { name: 'voting', at: '2027-05-15T21:15:00Z', commands: [mark('voting')] },
  {
    name: 'jury',
    at: '2027-05-15T22:35:00Z',
    commands: [imported('jury.csv', JURY, { round: 'final', kind: 'jury' })],
  },
  { name: 'noResult', at: '2027-05-16T01:30:00Z', commands: [mark('clear')] },
  { name: 'winner', at: '2027-05-16T01:45:00Z', commands: [{ run: 'data result', winner: 'SE' }] },
  {
    name: 'morningAfter',
    at: '2027-05-16T08:00:00Z',
    commands: [imported('scoreboard.csv', SCOREBOARD, { round: 'final' })],
  },
] as const satisfies readonly { name: string; at: string; commands: readonly Command[] }[];

export type MomentName = (typeof MOMENTS)[number]['name'];

function argumentsOf(command: Command): (string | number | false | undefined)[] {
  switch (command.run) {
    case 'data import': {
      const { file, round, kind, lineupComplete } = command;
      const flags = [round && `--round ${round}`, kind && `--kind ${kind}`, lineupComplete && '--lineup-complete'];
      return [file, '--year', YEAR, ...flags];
    }
    case 'data qualifiers':
      return [YEAR, '--semi', command.semi, ...command.countries];
    case 'data result':
      return [YEAR, '--winner', command.winner];
    case 'live now':
      return [command.cue];
  }
}

/** As the operator types it, after `eurovision`. */
export function commandLine(command: Command): string {
  return [command.run, ...argumentsOf(command)].filter(Boolean).join(' ');
}
