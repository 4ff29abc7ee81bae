import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DURING_THE_FINAL, prepareNight } from '../tools/bench/night.js';
import { ROOT } from '../tools/paths.js';
import type { Simulator } from '../tools/simulator/simulator.js';
import { startSkill, TODAY } from './support/skill.js';

const sections = readFileSync(join(ROOT, 'docs', 'things-to-say.md'), 'utf8').split(/^## /m);
const rows = sections.flatMap((section) =>
  [...section.matchAll(/^\|.*?\| (.*) \| (.*) \|$/gm)]
    .slice(2)
    .map(([, english, german]) => ({ english, german, section: section.split('\n')[0] })),
);
const followUps = rows.filter(({ section }) => section === 'Going on');

let skill: Simulator;
beforeAll(async () => {
  skill = await startSkill();
  await prepareNight(skill.embedded.table);
});
afterAll(() => skill.close());

function lastReply(locale: string, turns: string[]) {
  return skill.withEcho(turns.join(), async (echo) => {
    echo.set({ locale, now: /live/.test(turns.join()) ? DURING_THE_FINAL : TODAY });
    let said = await echo.inSession({ type: 'LaunchRequest' });
    for (const turn of turns) said = await echo.say(turn);
    const years = [...new Set(said.text.match(/\b(?:19|20)\d\d\b/g))].sort();
    return {
      outcome: said.outcome,
      // What has not been announced is declined, and understood all the same.
      isUnderstood: said.outcome === 'answered' || years.includes('2027'),
      years,
      song: echo.player.current?.url.replace(/GB-|DE-/, ''),
    };
  });
}

it('finds the examples', () => {
  expect(rows.length).toBeGreaterThan(40);
  expect(followUps.length).toBeGreaterThan(5);
});

// The two languages are taught apart, so each checks that the other was understood.
it.each(rows)('"$english" and "$german" get the same answer', async (row) => {
  const turns = followUps.includes(row)
    ? [
        { english: 'who won in 1997', german: 'wer hat 1997 gewonnen' },
        ...followUps.slice(0, followUps.indexOf(row) + 1),
      ]
    : [row];
  const english = await lastReply(
    'en-GB',
    turns.map((turn) => turn.english),
  );
  const german = await lastReply(
    'de-DE',
    turns.map((turn) => turn.german),
  );
  const mayDiffer = /fact|quiz|voting|why|watch/.test(row.english);
  expect(english.isUnderstood).toBe(true);
  expect(german).toEqual({ ...english, ...(mayDiffer && { years: expect.anything() }) });
});
