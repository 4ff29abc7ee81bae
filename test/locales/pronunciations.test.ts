import { CITY_NAMES as GERMAN_CITIES } from '../../lambda/locales/de/place-names.js';
import * as german from '../../lambda/locales/de/grammar.js';
import * as english from '../../lambda/locales/en/grammar.js';
import { CITY_NAMES as ENGLISH_CITIES } from '../../lambda/locales/en/place-names.js';
import { pronunciationsFor } from '../../lambda/locales/pronunciations.js';
import { contests, entries } from './data-rows.js';

const stageNames = [
  ...entries.flatMap(({ artist, song }) => [artist, song]),
  ...contests.flatMap(({ venue, slogan, presenters }) => [venue, slogan, ...presenters.split(';')]),
];
const composers = entries.flatMap((entry) => entry.composers.split(';'));
const winners = entries.filter((entry) => entry.final_place === '1');

/** A digit, a symbol, punctuation inside a word, or a letter that western European languages do not share. */
const UNREADABLE = /[^A-Za-zÀ-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿœ ,'’.?!¿¡()&-]|[!.]\w/;
/** Names of writers are read as spelt, unless they are in another script or hold a digit or symbol. */
const NOT_LATIN = /[^\p{Script=Latin}\p{P} ]/u;

describe.each([
  {
    voice: 'English',
    table: pronunciationsFor('en')(),
    grammar: english,
    cities: ENGLISH_CITIES,
    own: 'en-GB',
    alphabet: /^[A-Za-z][A-Za-z ,'?-]+$/,
    readAsSpelt: ['Diva', 'Hallelujah', 'Rock Me'],
  },
  {
    voice: 'German',
    table: pronunciationsFor('de')(),
    grammar: german,
    cities: GERMAN_CITIES,
    own: 'de-DE',
    alphabet: /^[A-Za-zÄÖÜ][A-Za-zäöüßÄÖÜ ,-]+$/,
    readAsSpelt: [] as string[],
  },
])('pronunciations for the $voice voice', ({ voice, table, grammar, cities, own, alphabet, readAsSpelt }) => {
  const without = (names: string[]) => [...new Set(names)].filter((name) => !Object.hasOwn(table, name));

  it('belong to a name in the data', () => {
    const known = new Set([...stageNames, ...composers, ...contests.map(({ host_city }) => cities[host_city]?.[0])]);
    expect(Object.keys(table).filter((name) => !known.has(name))).toEqual([]);
  });

  it("are respelt in the voice's own letters, with no digits or markup", () => {
    expect(Object.values(table).filter((how) => typeof how === 'string' && !alphabet.test(how))).toEqual([]);
  });

  it('name another language that SSML knows (SSML-3)', () => {
    const used = new Set(Object.values(table).flatMap((how) => (typeof how === 'string' ? [] : [how.lang])));
    expect([...used].sort()).toEqual(['de-DE', 'en-GB', 'es-ES', 'fr-FR', 'it-IT'].filter((lang) => lang !== own));
  });

  it('respell every name that has a symbol or a foreign letter (SSML-4)', () => {
    const hard = [
      ...stageNames.filter((name) => UNREADABLE.test(name)),
      ...composers.filter((name) => NOT_LATIN.test(name)),
    ];
    expect(hard).toEqual(expect.arrayContaining(['t.A.T.u.', 'Marija Šerifović', '1944', 'DJ BE$$']));
    expect(hard.filter((name) => typeof table[name] !== 'string')).toEqual([]);
  });

  it('cover every winning song in another language, unless its title reads as spelt', () => {
    const foreign = winners.filter(({ languages }) => !languages.startsWith(voice));
    expect(without(foreign.map(({ song }) => song)).sort()).toEqual(readAsSpelt);
  });

  it('change what is heard and not what is shown', () => {
    expect(grammar.name('Måneskin')).toEqual([{ text: 'Måneskin', alias: table['Måneskin'] }]);
    expect(grammar.name('Zitti e buoni')).toEqual([{ text: 'Zitti e buoni', lang: 'it-IT' }]);
    expect(grammar.city('Cannes')).toEqual([{ text: 'Cannes', alias: table.Cannes }]);
  });
});
