import type { Tooling } from '../../tooling/tooling.js';
import { vocabulary } from '../lexicon/vocabulary.js';
import { names } from '../names.js';
import { page } from '../page.js';
import { french } from '../samples/index.js';
import { alexa } from './alexa.js';
import { answers } from './answers.js';

export const tooling: Tooling = {
  vocabulary,
  book: french,
  alexa,
  files: { names, articles: 'le la les l', and: 'et', spelling: (text) => text },
  answers,
  page,
  offeredIn: ['FR', 'BE', 'CH'],
};
