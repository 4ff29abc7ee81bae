import { join } from 'node:path';
import { autoBindSteps, loadFeature } from 'jest-cucumber';
import { conversationSteps } from './steps/conversation.js';
import { World, type Steps } from './world.js';

export type { Steps };

/** Runs features of test/features, by name, with the conversation's steps and any others. */
export function runFeatures(names: string[], ...steps: Steps[]) {
  const world = new World();
  beforeEach(async () => {
    await world.begin();
    // Only a step can make a recheck of the table fall due, or end a failed service's rest.
    jest.spyOn(Date, 'now').mockReturnValue(Date.now());
  });
  afterEach(() => jest.restoreAllMocks());
  afterAll(() => world.end());
  // `npm run feature` names one.
  const chosen = names.filter((name) => name === (process.env.ONLY_FEATURE ?? name));
  const features = chosen.map((name) => loadFeature(join(__dirname, '..', 'features', `${name}.feature`)));
  autoBindSteps(features, [
    ({ defineStep }) => [conversationSteps, ...steps].forEach((define) => define(defineStep, world)),
  ]);
}
