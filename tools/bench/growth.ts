import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { Edition } from '../../lambda/domain/contest.js';
import { allEditions } from '../../lambda/domain/catalogue.js';
import { catalogueOf, encodeEdition, type PartName } from '../../lambda/store/parts.js';
import { openSnapshot } from '../../lambda/store/snapshot.js';
import { writeSnapshot } from '../build/snapshot.js';
import { shippedData } from '../catalogue/published.js';
import { publishShipped } from '../catalogue/seed.js';
import { LAMBDA_BUNDLE } from '../paths.js';
import { startEmbeddedTable, type EmbeddedTable } from '../simulator/embedded-table.js';
import { scratch, withProcesses, type LambdaFunction } from './processes.js';
import { figure, printTable, type Row } from './report.js';
import { cold, repeated, slowestQuestion, warm } from './speed.js';
import { interleaved } from './statistics.js';
import type { Workloads } from './workloads.js';

const FACTOR = 10;
const BARELY = 1.25;

/** The same contest some centuries on, with other names, so that the indexes of names grow too. */
function later({ contest, entries, ...rest }: Edition, years: number, mark: string): Edition {
  const year = contest.year + years;
  const moved = (date?: string): string | undefined => date && `${year}${date.slice(4)}`;
  const { finalDate, semi1Date, semi2Date } = contest;
  return {
    contest: {
      ...contest,
      year,
      finalDate: moved(finalDate),
      semi1Date: moved(semi1Date),
      semi2Date: moved(semi2Date),
    },
    entries: entries.map((entry) => ({
      ...entry,
      year,
      artist: entry.artist + mark,
      song: entry.song && entry.song + mark,
    })),
    ...rest,
  };
}

function multiplied(copies: number): Map<PartName, string> {
  const editions = allEditions(catalogueOf(shippedData().parts));
  const all = Array.from({ length: copies }, (_, copy) =>
    editions.map((edition) => later(edition, copy * editions.length, copy === 0 ? '' : ` ${'x'.repeat(copy)}`)),
  );
  return new Map(all.flat().map((edition) => [String(edition.contest.year), encodeEdition(edition)]));
}

/** The bundle as it would be deployed with that much data. */
async function deployed(copies: number, { table, env }: EmbeddedTable): Promise<LambdaFunction> {
  const folder = scratch(`times-${copies}`);
  cpSync(LAMBDA_BUNDLE, folder, { recursive: true });
  writeSnapshot(multiplied(copies), join(folder, 'snapshot'));
  await publishShipped(table, openSnapshot(join(folder, 'snapshot')));
  return { file: join(folder, 'index.js'), env };
}

function grown(name: string, [small, large]: readonly [number, number], unit: string, most = FACTOR): Row {
  return {
    cells: [name, figure(small, unit), figure(large, unit), (large / small).toFixed(2)],
    target: [`at most ${most}`, large / small <= most],
  };
}

async function growthRows(small: LambdaFunction, large: LambdaFunction, workloads: Workloads): Promise<Row[]> {
  const { winner, allTimeVotes, everyday, everyKind } = workloads;
  const coldPair = (rounds: number, event: string): Promise<readonly [number, number]> =>
    interleaved(rounds, [cold(small, event, /Sweden/), cold(large, event, /Sweden/)]);
  const [coldWinner, coldVotes] = [await coldPair(15, winner), await coldPair(3, allTimeVotes)];

  return withProcesses([small, large], async ([one, ten]) => {
    const warmPair = (events: readonly string[]): Promise<readonly [number, number]> =>
      interleaved(7, [warm(one, events), warm(ten, events)]);
    const slowest = await slowestQuestion(one, everyKind);
    await slowestQuestion(ten, everyKind);
    return [
      grown('Process start to first answer, a winner', coldWinner, 'ms', BARELY),
      grown('Warm, a winner', await warmPair(repeated(winner, 1000)), 'ms', BARELY),
      grown('Process start to first answer, all-time votes', coldVotes, 'ms'),
      grown('Warm, everyday mix', await warmPair(everyday), 'ms'),
      grown('Warm, slowest question', await warmPair(repeated(slowest, 50)), 'ms'),
      grown('Resident memory', [(await one.run([])).residentMb, (await ten.run([])).residentMb], 'MB'),
    ];
  });
}

export async function measureGrowth(workloads: Workloads): Promise<void> {
  const tables = [await startEmbeddedTable(), await startEmbeddedTable()] as const;
  try {
    const rows = await growthRows(await deployed(1, tables[0]), await deployed(FACTOR, tables[1]), workloads);
    printTable(['Figure', "Today's data", 'Ten times', 'Growth'], rows);
  } finally {
    await Promise.all(tables.map((table) => table.close()));
  }
}
