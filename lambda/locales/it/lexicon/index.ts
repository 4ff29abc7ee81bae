import type { Lexicon } from '../../lexicon.js';
import { COMMON_SOUNDS } from '../../sounds.js';
import { numerals } from './numerals.js';
import { PARTY } from './party.js';

/** The tables are written as Italian is, and matched without accents, hyphens or apostrophes. "Qual" is "quale". */
function spelling(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|'(?![a-z])/g, '')
    .replace(/['-]/g, ' ')
    .replace(/\bqual\b/g, 'quale');
}

export const lexicon: Lexicon = {
  language: 'it',
  party: PARTY,
  numerals,
  and: 'e',
  endings: ['o', 'a', 'i', 'e'],
  spelling,
  contraction: /(?<=')(?=[aeiouhè\d])/i,
  sounds: [[/ch(?=[ei])/g, 'k'], ...COMMON_SOUNDS],
  rolesByOrder: true,
  ordinalsAreAdverbs: false,
};
