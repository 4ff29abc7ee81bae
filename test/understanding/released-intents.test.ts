import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { localeFor } from '../../lambda/locales/index.js';
import { verdictOn } from '../../tools/evaluation/evaluate.js';
import type { Simulator } from '../../tools/simulator/simulator.js';
import { intent, startSkill, TODAY } from '../support/skill.js';

type Turn = Parameters<typeof intent>;

const linesOf = (name: string) =>
  readFileSync(join(__dirname, 'released', name), 'utf8')
    .trim()
    .split('\n');

/**
 * A published model lags the function. These are the intents that the last model of typed samples alone sent, with
 * facts that its function told, as labels in the format of docs/evaluation.md. They are frozen: add, but do not change.
 */
const RECORDED = linesOf('envelopes.jsonl').map(
  (line) => JSON.parse(line) as [locale: string, turns: Turn[], expected: string[]],
);

let skill: Simulator;
beforeAll(async () => void (skill = await startSkill()));
afterAll(() => skill.close());

it('has a recording of every intent and slot of the released model, in each language', () => {
  const heard = RECORDED.flatMap(([locale, turns]) =>
    turns.flatMap(([name, slots = {}]) =>
      ['', ...Object.keys(slots)].map((slot) => `${localeFor(locale).language} ${name} ${slot}`),
    ),
  );
  const released = linesOf('intents.txt').flatMap((line) => {
    const [language, name, ...slots] = line.split(' ');
    return ['', ...slots].map((slot) => `${language} ${name} ${slot}`);
  });
  expect(released.filter((each) => !heard.includes(each))).toEqual([]);
});

const intentOf = ([, turns]: (typeof RECORDED)[number]) => turns.at(-1)![0];

it.each([...new Set(RECORDED.map(intentOf))])('still tells the facts of %s', async (name) => {
  const faults: string[] = [];
  for (const [locale, turns, expected] of RECORDED.filter((each) => intentOf(each) === name)) {
    const ask = JSON.stringify(turns);
    const said = await skill.withEcho(`${locale} ${ask}`, async (echo) => {
      echo.set({ locale, now: TODAY });
      if (turns.length > 1) await echo.inSession({ type: 'LaunchRequest' });
      for (const earlier of turns.slice(0, -1)) await echo.inSession(intent(...earlier));
      return echo.inSession(intent(...turns.at(-1)!));
    });
    if (verdictOn({ locale, topic: name, ask, expect: expected }, said) !== 'right')
      faults.push(`${ask} lacks ${expected}: ${said.text}`);
  }
  expect(faults).toEqual([]);
});
