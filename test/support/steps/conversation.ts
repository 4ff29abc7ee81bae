import { stringify } from 'csv-stringify/sync';
import { intent } from '../skill.js';
import type { Steps } from '../world.js';

/** Steps that any feature may use. "Given", "When" and "Then" are interchangeable. */
export const conversationSteps: Steps = (step, world) => {
  const set = (settings) => void Object.assign(world.settings, settings);
  const response = () => world.said.response.response;

  step(/^my Echo speaks (\S+)$/, (locale) => set({ locale }));
  step(/^my Echo is in (\S+)$/, (timeZone) => set({ timeZone }));
  step(/^my Echo has a screen$/, () => set({ device: 'screen' }));
  step(/^my Echo cannot play audio$/, () => set({ device: 'basic' }));
  step(/^it is (\d{4}-\S+)$/, (now) => set({ now }));
  step(/^the operator has published (\w+\.csv):$/, (file, rows) =>
    world.publish({ [file]: stringify(rows, { header: true }) }),
  );
  step(/^the table goes down$/, () => world.closeTable());
  step(/^the table is down$/, () => world.toChange().coldStart({ AWS_ENDPOINT_URL: 'http://127.0.0.1:9' }));

  step(/^I (?:open|have opened) the skill$/, async () => {
    world.said = await world.onEcho((echo) => echo.inSession({ type: 'LaunchRequest' }));
  });
  step(/^I (?:say|ask|have said|have asked) "(.*)"$/, (text) => world.say(text));
  step(/^I say nothing$/, () => world.say(''));
  step(/^Alexa hears (\S+Intent)(?: with (\w+) "(.*)")?$/, async (name, slot, value) => {
    world.said = await world.onEcho((echo) =>
      echo.inSession(intent(name, typeof slot === 'string' ? { [slot]: value } : {})),
    );
  });

  step(/^Alexa says "(.*)"$/, (text) => expect(world.said.text).toContain(text));
  step(/^Alexa says exactly "(.*)"$/, (text) => expect(world.said.text).toBe(text));
  step(/^Alexa does not say "(.*)"$/, (text) => expect(world.said.text).not.toContain(text));
  step(/^Alexa says nothing$/, () => expect(response().outputSpeech).toBeUndefined());
  step(/^the card shows "(.*)"$/, (text) =>
    expect(response().card).toMatchObject({ content: expect.stringContaining(text) }),
  );
  step(/^Alexa listens$/, () => expect(response().shouldEndSession).toBe(false));
  step(/^the conversation ends$/, () => expect(response().shouldEndSession).toBe(true));
  step(/^these are answered in turn:$/, async (rows) => {
    for (const row of rows) {
      await world.say(row['I say']);
      expect({ asked: row['I say'], answer: world.said.text }).toEqual({
        asked: row['I say'],
        answer: expect.stringContaining(row['Alexa says']),
      });
    }
  });
};
