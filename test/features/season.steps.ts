import { runFeatures } from '../support/features.js';
import { audioSteps } from '../support/steps/audio.js';
import { operatorSteps } from '../support/steps/operator.js';

runFeatures(['season'], audioSteps, operatorSteps, (step, world) => {
  // Kept to the end, so that one wrong answer does not hide the rest of the season.
  const wrong: string[] = [];
  let listeners = 0;

  step(/^new listeners(?: in (\S+))? (hear|do not hear):$/, async (zone, verb, rows) => {
    const { now } = world.settings;
    const timeZone = typeof zone === 'string' ? zone : undefined;
    for (const { locale, question, answer } of rows) {
      const { text } = await world.toChange().withEcho(`new listener ${++listeners}`, (echo) => {
        echo.set({ locale, timeZone, now });
        return echo.say(question);
      });
      const fits = answer.split(' ... ').every((part) => text.includes(part) === (verb === 'hear'));
      if (!fits) wrong.push(`${now} "${question}" got "${text}". Listeners ${verb}: "${answer}"`);
    }
  });
  step(/^every listener heard what they should$/, () => expect(wrong.splice(0)).toEqual([]));
  step(/^I have one reminder, for (\S+)$/, async (time) => {
    const { alerts } = await world.onEcho((echo) => echo.reminders);
    expect(alerts.map(({ trigger }) => trigger.scheduledTime)).toEqual([`${time}:00.000`]);
  });
});
