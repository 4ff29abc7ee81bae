import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { VirtualAlexa } from 'virtual-alexa';
import { SKILL_PACKAGE } from '../../tools/paths.js';
import type { Simulator } from '../../tools/simulator/simulator.js';
import { folderOf } from '../support/folders.js';
import { startSkill } from '../support/skill.js';

const RECORDINGS = 'year,country,url\n1982,DE,https://audio.example/1982.mp3\n1983,LU,https://audio.example/1983.mp3\n';

// The client brings an old nock, whose patch of `http` would cut the skill off from its table.
jest.mock('nock', () => ({ cleanAll() {} }));

let skill: Simulator;
beforeAll(async () => void (skill = await startSkill({ data: folderOf({ 'recordings.csv': RECORDINGS }) })));
afterAll(() => skill.close());

/** This client lets a built-in slot take any words at all, so the years are given to it as a list. */
function modelOf(locale: string) {
  const text = readFileSync(join(SKILL_PACKAGE, 'interactionModels', 'custom', `${locale}.json`), 'utf8');
  const model = JSON.parse(text.replaceAll('AMAZON.FOUR_DIGIT_NUMBER', 'YEAR_LIST'));
  // Nor does it know the type that holds a sentence.
  const { languageModel } = model.interactionModel;
  languageModel.intents = languageModel.intents.filter(({ name }) => !name.endsWith('SentenceIntent'));
  const values = Array.from({ length: 80 }, (_, index) => ({ name: { value: `${1950 + index}` } }));
  model.interactionModel.languageModel.types.push({ name: 'YEAR_LIST', values });
  return model;
}

test.each([
  ['en-GB', 'who won in 1982', 'Germany', 'Holland', 'Netherlands'],
  ['de-DE', 'wer hat 1982 gewonnen', 'Deutschland', 'Holland', 'Niederlande'],
])('a client that we did not write holds a conversation in %s', async (locale, won, winner, synonym, country) => {
  // Its envelopes name Amazon's own address, which a test must never call.
  const handler = async (event) => {
    delete event.context.System.apiEndpoint;
    return skill.invoke(event);
  };
  const alexa = VirtualAlexa.Builder().handler(handler).interactionModel(modelOf(locale)).locale(locale).create();

  expect((await alexa.launch()).response.shouldEndSession).toBe(false);
  expect((await alexa.intend('PlacingIntent', { country: synonym, year: '2019' })).prompt()).toContain(country);
  expect((await alexa.utter(won)).prompt()).toContain(winner);

  await alexa.intend('AMAZON.YesIntent');
  const player = alexa.audioPlayer();
  expect(player.playing().stream.url).toBe('https://audio.example/1982.mp3');
  await player.playbackNearlyFinished();
  await player.playbackFinished();
  expect(player.playing().stream.url).toBe('https://audio.example/1983.mp3');
  await alexa.intend('AMAZON.PauseIntent');
  expect(player.isPlaying()).toBe(false);
});
