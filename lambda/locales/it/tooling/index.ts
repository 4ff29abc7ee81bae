import type { Tooling } from '../../tooling/tooling.js';
import { vocabulary } from '../lexicon/vocabulary.js';
import { names } from '../names.js';
import { page } from '../page.js';
import { italian } from '../samples/index.js';
import { alexa } from './alexa.js';
import { answers } from './answers.js';

export const tooling: Tooling = {
  vocabulary,
  book: italian,
  alexa,
  files: { names, articles: 'il lo la i gli le l', and: 'e', spelling: (text) => text },
  answers,
  page,
  offeredIn: ['IT', 'SM', 'CH'],
};
