import type { Lexicon } from '../../lexicon.js';
import { COMMON_SOUNDS } from '../../sounds.js';
import { numerals } from './numerals.js';
import { PARTY } from './party.js';

/** The tables are written as French is, and matched without accents, hyphens or apostrophes. */
function spelling(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|'(?![a-z])/g, '')
    .replace(/['-]/g, ' ');
}

export const lexicon: Lexicon = {
  language: 'fr',
  party: PARTY,
  numerals,
  and: 'et',
  endings: ['', 'e', 's', 'es'],
  spelling,
  contraction: /(?<=(?:^|')(?:[cdjlmnsty]|[a-z]*qu|aujourd)')/i,
  sounds: [[/e?au/g, 'o'], [/ai|ei/g, 'e'], [/gu(?=[ei])/g, 'g'], ...COMMON_SOUNDS],
  rolesByOrder: true,
  ordinalsAreAdverbs: false,
};
