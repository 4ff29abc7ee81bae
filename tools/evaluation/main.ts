import { parseArgs } from 'node:util';
import { groupBy } from '../../lambda/domain/lists.js';
import { tolerateClosedPipes } from '../closed-pipe.js';
import { explanation } from '../simulator/explain.js';
import { startSimulator, type Simulator } from '../simulator/simulator.js';
import { evaluate, type Scored, type Verdict } from './evaluate.js';
import { readSet } from './sets.js';

const VERDICTS = ['right', 'declined', 'wrong'] as const;
const SETS = ['tuning', 'held-out', 'combined-tuning', 'combined-held-out'];
const TARGET = { everyday: 0.95, right: 0.93, combined: 0.88, wrong: 0.01 };

function share(scored: readonly Scored[], verdict: Verdict): number {
  return scored.filter((each) => each.verdict === verdict).length / scored.length;
}

function line(label: string, cells: readonly string[]): string {
  return label.slice(-20).padEnd(20) + cells.map((cell) => cell.padStart(10)).join('');
}

function row(label: string, scored: readonly Scored[]): string {
  return line(label, [
    String(scored.length),
    ...VERDICTS.map((verdict) => `${(100 * share(scored, verdict)).toFixed(1)}%`),
  ]);
}

async function showFailures(simulator: Simulator, scored: readonly Scored[]): Promise<void> {
  for (const { verdict, before = [], ask, expect, said } of scored.filter((each) => each.verdict !== 'right')) {
    const lines = [...(await explanation(simulator, said)).split('\n').slice(2), said.text];
    console.log(`${verdict}: ${[...before, ask].join(' / ')} [${expect.join(' ')}]\n   ${lines.join('\n   ')}`);
  }
}

/** Prints a set's figures, and says whether they meet the targets. */
async function report(simulator: Simulator, set: string, isShown: boolean): Promise<boolean> {
  const questions = readSet(set);
  const scored = await evaluate(simulator, questions);
  const combined = scored.filter((each) => each.combined);
  if (isShown) await showFailures(simulator, scored);
  console.log(line(set, ['questions', ...VERDICTS]));
  for (const [topic, ofTopic] of isShown ? groupBy(scored, (each) => each.topic) : []) console.log(row(topic, ofTopic));
  for (const [language, inLanguage] of groupBy(scored, ({ locale }) => locale.slice(0, 2)))
    console.log(row(`in ${language}`, inLanguage));
  if (combined.length > 0) console.log(row('combined', combined));
  console.log(row('all', scored));
  if (!set.endsWith('tuning')) console.log(row('worst case', await evaluate(simulator, questions, true)));
  if (combined.length === 0) return share(scored, 'right') >= TARGET.everyday;
  return (
    share(scored, 'right') >= TARGET.right &&
    share(combined, 'right') >= TARGET.combined &&
    share(scored, 'wrong') <= TARGET.wrong
  );
}

async function main(): Promise<void> {
  const options = {
    set: { type: 'string', multiple: true, default: SETS },
    show: { type: 'boolean', default: false },
  } as const;
  const { set: sets, show } = parseArgs({ options }).values;
  const simulator = await startSimulator();
  try {
    for (const set of sets) if (!(await report(simulator, set, show))) process.exitCode = 1;
  } finally {
    await simulator.close();
  }
}

tolerateClosedPipes();
main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
