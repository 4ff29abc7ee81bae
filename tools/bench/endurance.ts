import { RECHECK_MS } from '../../lambda/store/catalogue-cache.js';
import { countingCalls } from './call-counter.js';
import { OUR_BUNDLE, withProcesses } from './processes.js';
import { figure, printTable } from './report.js';
import type { Workloads } from './workloads.js';

const REQUESTS = 100_000;
const MOST_MB = 150;
/** Ten bytes kept for each request would show. */
const MOST_GROWTH_MB = 0.9;
const BATCH = 100;

/** Gives each request a listener and a device of its own, so that anything kept for them adds up. */
function fromStranger(event: string, index: number): string {
  return event.replace(/amzn1\.(?:ask\.account|ask\.device|echo-api\.request)\./g, `$&${index}-`);
}

export async function measureEndurance({ simulator, everyKind, everyday }: Workloads): Promise<void> {
  const functions = [{ file: OUR_BUNDLE, env: simulator.embedded.env }] as const;
  const began = performance.now();
  const [memory, calls] = await countingCalls(() =>
    withProcesses(functions, async ([ours]) => {
      let [sent, peakMb] = [0, 0];
      const send = async (events: readonly string[], count: number): Promise<void> => {
        for (const end = sent + count; sent < end;) {
          const length = Math.min(BATCH, end - sent);
          const batch = Array.from({ length }, () => fromStranger(events[sent % events.length] ?? '', sent++));
          peakMb = Math.max(peakMb, (await ours.run(batch)).residentMb);
        }
      };
      await send(everyKind, everyKind.length);
      const everyKindMb = peakMb;
      // V8 goes on adding notes to its compiled code for about this long.
      await send(everyday, REQUESTS / 2);
      const early = await ours.run([], true);
      await send(everyday, REQUESTS);
      return { everyKindMb, peakMb, early: early.heapMb, late: (await ours.run([], true)).heapMb, sent };
    }),
  );
  const elapsedMs = performance.now() - began;
  const mostReads = Math.floor(elapsedMs / RECHECK_MS) + 1;
  const { everyKindMb, peakMb, early, late, sent } = memory;

  printTable(
    ['Figure', 'This skill'],
    [
      {
        cells: ['Resident memory after every kind of question', figure(everyKindMb, 'MB')],
      },
      {
        cells: [`The most over ${figure(sent)} requests`, figure(peakMb, 'MB')],
        target: [`under ${MOST_MB} MB`, peakMb < MOST_MB],
      },
      {
        cells: [
          `Live data before and after the last ${figure(REQUESTS)}`,
          `${figure(early, 'MB')}, ${figure(late, 'MB')}`,
        ],
        target: ['flat', late - early < MOST_GROWTH_MB],
      },
      {
        cells: [
          `Reads of the head in those ${figure(elapsedMs / 1000, 's')}`,
          `${calls.head}, and ${calls.parts} of changed parts`,
        ],
        target: ['at most one every 5 s', calls.head > 0 && calls.head <= mostReads && calls.parts <= 1],
      },
    ],
  );
}
