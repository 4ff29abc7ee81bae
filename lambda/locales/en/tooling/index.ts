import type { Tooling } from '../../tooling/tooling.js';
import { vocabulary } from '../lexicon/vocabulary.js';
import { names } from '../names.js';
import { page } from '../page.js';
import { english } from '../samples/index.js';
import { alexa } from './alexa.js';
import { answers } from './answers.js';

export const tooling: Tooling = {
  vocabulary,
  book: english,
  alexa,
  files: { names, articles: 'the', and: 'and', spelling: (text) => text },
  answers,
  page,
  offeredIn: ['GB', 'IE', 'US', 'AU'],
};
