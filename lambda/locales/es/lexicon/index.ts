import type { Lexicon } from '../../lexicon.js';
import { COMMON_SOUNDS } from '../../sounds.js';
import { numerals } from './numerals.js';
import { PARTY } from './party.js';

export const lexicon: Lexicon = {
  language: 'es',
  party: PARTY,
  numerals,
  and: 'y',
  endings: ['o', 'a', 'os', 'as'],
  // The tables are written as Spanish is, and matched without accents.
  spelling: (text) => text.normalize('NFD').replace(/[\u0300-\u036f']/g, ''),
  // Spanish elides nothing, so an apostrophe is inside a foreign name.
  contraction: /(?!)/,
  sounds: [[/v/g, 'b'], [/ll/g, 'y'], [/gu(?=[ei])/g, 'g'], [/^es(?=[^aeiou])/, 's'], ...COMMON_SOUNDS],
  rolesByOrder: true,
  ordinalsAreAdverbs: false,
};
