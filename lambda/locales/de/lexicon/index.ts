import { counting, type Lexicon, type Numerals } from '../../lexicon.js';
import { COMMON_SOUNDS } from '../../sounds.js';
import { PARTY } from './party.js';

const PLAIN: Readonly<Record<string, string>> = { ä: 'a', ö: 'o', ü: 'u', ß: 'ss', ae: 'a', oe: 'o', ue: 'u' };
const IRREGULAR = new Map(Object.entries({ erst: 'eins', dritt: 'drei', siebt: 'sieben', acht: 'acht' }));

const numerals: Numerals = {
  parts: {
    ...counting('null eins zwei drei vier funf sechs sieben acht neun zehn elf zwolf', 0),
    ...counting('dreizehn vierzehn funfzehn sechzehn siebzehn achtzehn neunzehn', 13),
    ...counting('zwanzig dreissig vierzig funfzig sechzig siebzig achtzig neunzig', 20, 10),
    hundert: 100,
    tausend: 1000,
    ein: 1,
    zwo: 2,
  },
  bound: ['ein'],
  unitsFirst: true,
  inflected(word) {
    if (word.endsWith('mal')) return [word.slice(0, -3), 'times'];
    const decade = /^(.*(?:ig|0|zehn|tausend))ern?$/.exec(word)?.[1];
    if (decade) return [decade, 'decade'];
    const stem = /^(.*t)e[mnrs]?$/.exec(word)?.[1];
    return stem ? [IRREGULAR.get(stem) ?? stem.replace(/(?<=ig|\d)st$|t$/, ''), 'ordinal'] : undefined;
  },
};

export const lexicon: Lexicon = {
  language: 'de',
  party: PARTY,
  numerals,
  and: 'und',
  endings: ['e', 'er', 'en', 'es', 'em'],
  // Keyboards without umlauts write "ae".
  spelling: (text) => text.replace(/[äöüß]|[ao]e|(?<![aeq])ue/g, (letters) => PLAIN[letters] ?? letters),
  contraction: /(?='s$)/i,
  sounds: COMMON_SOUNDS,
  rolesByOrder: false,
  ordinalsAreAdverbs: false,
  onward: 'weiter',
};
