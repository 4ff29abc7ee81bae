import type { Tooling } from '../../tooling/tooling.js';
import { vocabulary } from '../lexicon/vocabulary.js';
import { names } from '../names.js';
import { page } from '../page.js';
import { spanish } from '../samples/index.js';
import { alexa } from './alexa.js';
import { answers } from './answers.js';

export const tooling: Tooling = {
  vocabulary,
  book: spanish,
  alexa,
  files: { names, articles: 'el la los las', and: 'y', spelling: (text) => text },
  answers,
  page,
  offeredIn: ['ES'],
};
