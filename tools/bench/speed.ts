import type { IntentRequest, RequestEnvelope } from 'ask-sdk-model';
import { highest } from '../../lambda/domain/lists.js';
import { putText } from '../catalogue/ledger.js';
import { countingCalls } from './call-counter.js';
import { coldStart, OUR_BUNDLE, scratch, withProcesses, type Container, type LambdaFunction } from './processes.js';
import { figure, printTable, type Row } from './report.js';
import { interleaved, mean, median } from './statistics.js';
import type { Workloads } from './workloads.js';

export type Measure = () => Promise<number>;

const COLD_ROUNDS = 41;
const WARM_UPS = 11;
const WARM_ROUNDS = 21;

/** A wrong answer is no faster than a right one, so it ends the run. */
export function cold(subject: LambdaFunction, event: string, expected: RegExp): Measure {
  return async () => {
    const { ms, response } = await coldStart(subject, event);
    if (!expected.test(response)) throw new Error(`${subject.file} answered ${response}`);
    return ms;
  };
}

export function warm(container: Container, events: readonly string[]): Measure {
  return async () => mean((await container.run(events)).ms);
}

export function repeated(event: string, times = 200): string[] {
  return Array.from({ length: times }, () => event);
}

function nameOf(event: string): string {
  const { name, slots = {} } = ((JSON.parse(event) as RequestEnvelope).request as IntentRequest).intent;
  return [name, ...Object.values(slots).flatMap(({ value }) => value ?? [])].join(', ');
}

/** The requests that wait for no service: the catalogue alone answers them. */
async function selfContained(container: Container, events: readonly string[]): Promise<string[]> {
  const found: string[] = [];
  for (const event of events) {
    const [, { alexa, listenerRead, listenerWrite, partyRead }] = await countingCalls(() => container.run([event]));
    if (alexa + listenerRead + listenerWrite + partyRead === 0) found.push(event);
  }
  return found;
}

async function slowestOf(container: Container, events: readonly string[]): Promise<string> {
  const rounds: (readonly number[])[] = [];
  for (let round = 0; round < 5; round++) rounds.push((await container.run(events)).ms);
  const timed = events.map((event, index) => ({ event, ms: median(rounds.map((ms) => ms[index] ?? 0)) }));
  return highest(timed, ({ ms }) => ms)[0]?.event ?? '';
}

const isQuiz = (event: string): boolean => /^Quiz|quiz/.test(nameOf(event));
const hasScreen = (event: string): boolean => event.includes('"Alexa.Presentation.APL"');

/** Of the questions about the contest, which a reminder and a move in the quiz are not. */
export async function slowestQuestion(container: Container, events: readonly string[]): Promise<string> {
  const questions = events.filter((event) => !isQuiz(event));
  return slowestOf(container, await selfContained(container, questions));
}

function compared(name: string, ours: number, conventional: number, empty: number, most?: number): Row {
  const ratio = ours / conventional;
  return {
    cells: [name, ...[ours, conventional, empty].map((ms) => figure(ms, 'ms')), ratio.toFixed(2)],
    target: most === undefined ? undefined : [`at most ${most}`, ratio <= most],
  };
}

export async function measureSpeed({ simulator, winner, ...workloads }: Workloads): Promise<void> {
  const { env, table } = simulator.embedded;
  await putText(table, 'winner#1974', 'Sweden');
  const functions = [
    { file: OUR_BUNDLE, env },
    { file: scratch('conventional.js'), env },
    { file: scratch('empty.js'), env },
  ] as const;

  // The song is offered only if the table was read: the recordings are not in the snapshot.
  const [first, live, sentence, votes, coldUsual, coldEmpty, oneCall, ...translated] = await interleaved(COLD_ROUNDS, [
    cold(functions[0], winner, /Sweden won in 1974.*like to hear it/),
    cold(functions[0], workloads.listenLive, /radio\.example/),
    cold(functions[0], workloads.sentence, /Denmark won in 2000 and 2013/),
    cold(functions[0], workloads.allTimeVotes, /Sweden/),
    cold(functions[1], winner, /Sweden won in 1974/),
    cold(functions[2], winner, /response/),
    cold({ file: scratch('one-call.js'), env }, winner, /Sweden/),
    ...workloads.translations.map(([, event]) => cold(functions[0], event, /2000.*2013/)),
  ]);
  const coldOthers = [coldUsual, coldEmpty] as const;

  const warmRows = await withProcesses(functions, async ([ours, conventional, empty]) => {
    const { everyday, everyKind, finalNight } = workloads;
    const slowest = await slowestQuestion(ours, everyKind);
    const slowestMove = await slowestOf(ours, everyKind.filter(isQuiz));
    const alone = await selfContained(ours, everyday);
    const mixes: readonly (readonly [name: string, events: readonly string[], most?: number])[] = [
      ['Warm, the everyday mix', everyday, 0.35],
      ['Its part on a speaker, from the catalogue alone', alone.filter((event) => !hasScreen(event))],
      ['Its part that draws a screen too', alone.filter(hasScreen)],
      ["Its part that calls the table or Alexa's services", everyday.filter((event) => !alone.includes(event))],
      ['Warm, the final-night mix', finalNight],
    ];
    await conventional.run(repeated(winner, 1000));
    for (let round = 0; round < WARM_UPS; round++) await ours.run(everyday);
    const [usual, nothing, slow, slowMove, ...means] = await interleaved(WARM_ROUNDS, [
      warm(conventional, repeated(winner)),
      warm(empty, repeated(winner)),
      warm(ours, repeated(slowest)),
      warm(ours, repeated(slowestMove)),
      ...mixes.map(([, events]) => warm(ours, events)),
    ]);
    return [
      ...mixes.map(([name, { length }, most], index) =>
        compared(`${name} (${length} requests)`, means[index] ?? NaN, usual, nothing, most),
      ),
      compared(`Warm, the slowest question (${nameOf(slowest)})`, slow, usual, nothing, 1.5),
      compared(`Warm, the slowest move in the quiz (${nameOf(slowestMove)})`, slowMove, usual, nothing),
    ];
  });

  printTable(
    ['Figure', 'This skill', 'Conventional', 'Empty', 'Ratio'],
    [
      compared('Process start to first answer, "who won in 1974"', first, ...coldOthers, 0.6),
      compared('The same, "listen live"', live, ...coldOthers, 0.6),
      compared('The same, a sentence', sentence, ...coldOthers, 0.7),
      ...workloads.translations.map(([locale], index) =>
        compared(`The same, in ${locale}`, translated[index] ?? NaN, ...coldOthers, 0.7),
      ),
      compared('The same, all-time votes', votes, ...coldOthers, 0.9),
      compared('The same for a handler that only reads one item', oneCall, ...coldOthers),
      ...warmRows,
    ],
  );
}
