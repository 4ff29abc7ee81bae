import type { Tooling } from '../../tooling/tooling.js';
import { vocabulary } from '../lexicon/vocabulary.js';
import { names } from '../names.js';
import { page } from '../page.js';
import { german } from '../samples/index.js';
import { alexa } from './alexa.js';
import { answers } from './answers.js';

export const tooling: Tooling = {
  vocabulary,
  book: german,
  alexa,
  files: { names, articles: 'der die das', and: 'und', spelling: (text) => text.replace(/([aou])e/g, '$1') },
  answers,
  page,
  offeredIn: ['DE', 'AT'],
};
