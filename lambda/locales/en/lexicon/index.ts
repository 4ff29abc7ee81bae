import { counting, type Lexicon, type Numerals } from '../../lexicon.js';
import { COMMON_SOUNDS } from '../../sounds.js';
import { PARTY } from './party.js';

const IRREGULAR = new Map(
  Object.entries({
    first: 'one',
    second: 'two',
    third: 'three',
    fifth: 'five',
    eighth: 'eight',
    ninth: 'nine',
    twelfth: 'twelve',
  }),
);

const numerals: Numerals = {
  parts: {
    ...counting('zero one two three four five six seven eight nine ten eleven twelve', 0),
    ...counting('thirteen fourteen fifteen sixteen seventeen eighteen nineteen', 13),
    ...counting('twenty thirty forty fifty sixty seventy eighty ninety', 20, 10),
    hundred: 100,
    thousand: 1000,
    oh: 0,
    o: 0,
  },
  bound: ['oh', 'o'],
  unitsFirst: false,
  inflected(word) {
    const ordinal = IRREGULAR.get(word) ?? /^(\d+)(?:st|nd|rd)$/.exec(word)?.[1];
    if (ordinal) return [ordinal, 'ordinal'];
    if (word.endsWith('th')) return [word.replace(/ieth$/, 'y').replace(/th$/, ''), 'ordinal'];
    return /(?:ties|^tens|^thousands|0s)$/.test(word)
      ? [word.replace(/ies$/, 'y').replace(/s$/, ''), 'decade']
      : undefined;
  },
};

export const lexicon: Lexicon = {
  language: 'en',
  party: PARTY,
  numerals,
  and: 'and',
  endings: [],
  spelling: (text) => text,
  contraction: /(?='(?:s|re)$)/i,
  sounds: COMMON_SOUNDS,
  rolesByOrder: true,
  ordinalsAreAdverbs: true,
};
