import type { Country } from '../../domain/countries.js';
import type { Names } from '../phrasebook.js';
import type { SpokenForms } from '../spoken-forms.js';
import { COUNTRY_NAMES } from './country-names.js';

/** In the masculine singular. The first is the one that is said. */
// prettier-ignore
const DEMONYMS: Readonly<Partial<Record<Country, string>>> = {
  AD: 'andorran', AL: 'albanais', AM: 'arménien', AT: 'autrichien', AU: 'australien', AZ: 'azerbaïdjanais azéri',
  BA: 'bosnien bosniaque', BE: 'belge', BG: 'bulgare', BY: 'biélorusse', CA: 'canadien', CH: 'suisse helvète',
  CY: 'chypriote', CZ: 'tchèque', DE: 'allemand', DK: 'danois', EE: 'estonien', ES: 'espagnol', FI: 'finlandais',
  FR: 'français tricolore', GB: 'britannique anglais', GE: 'géorgien', GR: 'grec', HR: 'croate', HU: 'hongrois',
  IE: 'irlandais', IL: 'israélien', IS: 'islandais', IT: 'italien', LT: 'lituanien', LU: 'luxembourgeois', LV: 'letton',
  MA: 'marocain', MC: 'monégasque', MD: 'moldave', ME: 'monténégrin', MK: 'macédonien', MT: 'maltais',
  NL: 'néerlandais hollandais', NO: 'norvégien', PL: 'polonais', PT: 'portugais', RO: 'roumain', RS: 'serbe',
  RU: 'russe', SE: 'suédois', SI: 'slovène', SK: 'slovaque', SM: 'saint-marinais', TR: 'turc', UA: 'ukrainien',
  US: 'américain', YU: 'yougoslave',
};

const pluralOf = (word: string): string => (word.endsWith('s') ? word : `${word}s`);

function feminineOf(word: string): string {
  if (word.endsWith('c')) return word === 'grec' ? 'grecque' : `${word.slice(0, -1)}que`;
  return word.endsWith('e') ? word : word.replace(/ien$/, 'ienn') + 'e';
}

/** "suédois", to follow "le jury". */
export function adjectiveOf(code: Country): string | undefined {
  return DEMONYMS[code]?.split(' ')[0];
}

function demonyms(code: Country): readonly string[] {
  const singulars = (DEMONYMS[code]?.split(' ') ?? []).flatMap((word) => [word, feminineOf(word)]);
  // "Suisse" is read as the country, and "le jury suisse" means the same either way.
  const country = COUNTRY_NAMES[code].name.toLowerCase();
  return [...new Set([...singulars, ...singulars.map(pluralOf)])].filter((word) => word !== country);
}

/** Whether a city has hosted is always read from the data. */
const SAME_CITIES =
  'Amsterdam,Ankara,Bergen,Berlin,Birmingham,Bordeaux,Brighton,Budapest,Cannes,Cardiff,Cork,Dublin,Düsseldorf,Glasgow,Graz,' +
  'Harrogate,Helsinki,Hilversum,Innsbruck,Istanbul,Lausanne,Leeds,Lille,Liverpool,Lugano,Luxembourg,Lyon,Madrid,Malmö,' +
  'Manchester,Marseille,Melbourne,Milan,Millstreet,Munich,Naples,New York,Nice,Oslo,Paris,Plovdiv,Porto,Prague,Reykjavik,' +
  'Riga,Rome,Rotterdam,Sofia,Stockholm,Strasbourg,Stuttgart,Sydney,Tallinn,Tel Aviv,Toulouse,Turin,Varna,Zagreb,Zurich';

// prettier-ignore
const CITIES: Names['cities'] = {
  ...Object.fromEntries(SAME_CITIES.split(',').map((city) => [city, [city] as const])),
  Athens: ['Athènes'], Baku: ['Bakou'], Barcelona: ['Barcelone'], Basel: ['Bâle'], Belgrade: ['Belgrade'], Bern: ['Berne'],
  Brussels: ['Bruxelles'], Bucharest: ['Bucarest'], Burgas: ['Bourgas', 'Burgas'], Cologne: ['Cologne'],
  Copenhagen: ['Copenhague'], Edinburgh: ['Édimbourg'], Frankfurt: ['Francfort'], Geneva: ['Genève'],
  Gothenburg: ['Göteborg'], Hamburg: ['Hambourg'], Jerusalem: ['Jérusalem'], Kyiv: ['Kiev', 'Kyiv'], Lisbon: ['Lisbonne'],
  London: ['Londres'], Moscow: ['Moscou'], 'Saint Petersburg': ['Saint-Pétersbourg'], Salzburg: ['Salzbourg'],
  'The Hague': ['La Haye'], Vienna: ['Vienne'], Warsaw: ['Varsovie'],
};

/** Each fits "en anglais". The first is the one that is said. */
// prettier-ignore
const LANGUAGES: Names['languages'] = {
  Albanian: ['albanais'], Amharic: ['amharique'], 'Antillean Creole': ['créole antillais', 'créole'], Arabic: ['arabe'],
  Armenian: ['arménien'], Azerbaijani: ['azéri'], Belarusian: ['biélorusse'], Bosnian: ['bosnien'], Breton: ['breton'],
  Bulgarian: ['bulgare'], Catalan: ['catalan'], Chinese: ['chinois'], Corsican: ['corse'],
  'Crimean Tatar': ['tatar de Crimée', 'tatar'], Croatian: ['croate'], Czech: ['tchèque'], Danish: ['danois'],
  Dutch: ['néerlandais', 'hollandais', 'flamand'], English: ['anglais'], Estonian: ['estonien'],
  Finnish: ['finnois', 'finlandais'], French: ['français'], Georgian: ['géorgien'], German: ['allemand'], Greek: ['grec'],
  Hawaiian: ['hawaïen'], Hebrew: ['hébreu'], Hungarian: ['hongrois'], Icelandic: ['islandais'],
  Irish: ['irlandais', 'gaélique'], Italian: ['italien'], Japanese: ['japonais'], Latin: ['latin'], Latvian: ['letton'],
  Lithuanian: ['lituanien'], Luxembourgish: ['luxembourgeois'], Macedonian: ['macédonien'], Maltese: ['maltais'],
  Montenegrin: ['monténégrin'], Neapolitan: ['napolitain'], 'Northern Sámi': ['same du Nord', 'sami'],
  Norwegian: ['norvégien'], Polish: ['polonais'], 'Pontic Greek': ['grec pontique'], Portuguese: ['portugais'],
  Romanian: ['roumain'], Romansh: ['romanche'], Russian: ['russe'], Samogitian: ['samogitien'], Serbian: ['serbe'],
  'Serbo-Croatian': ['serbo-croate'], Slovak: ['slovaque'], Slovene: ['slovène'], Spanish: ['espagnol'],
  'Sranan Tongo': ['sranan'], Swahili: ['swahili'], Swedish: ['suédois'], Tahitian: ['tahitien'], Turkish: ['turc'],
  Udmurt: ['oudmourte'], Ukrainian: ['ukrainien'], Võro: ['võro'], Welsh: ['gallois'], Yankunytjatjara: ['yankunytjatjara'],
};

// prettier-ignore
const SPOKEN_FORMS: SpokenForms = {
  '11:11': ['Onze onze'], '1944': ['Mille neuf cent quarante-quatre'], '3+2': ['Trois plus deux'],
  'Alvan & Ahez': ['Alvan et Ahez', 'Alvane et Aèze'], Amir: ['Amir Haddad'], 'Barbara Pravi': ['Pravi'],
  'Bilal Hassani': ['Bilal', 'Bilal Assani'], 'Buranovskiye Babushki': ['Babouchkas', 'mamies russes', 'grands-mères russes'],
  'Dustin the Turkey': ['Dustin', 'Dustin la dinde'], 'Ell & Nikki': ['Ell et Nikki', 'Eldar et Nigar'],
  'Insieme: 1992': ['Insieme'], 'Let 3': ['Let trois', 'Let Tri'],
  'Marie Myriam': ['Marie Miriam'], 'Olsen Brothers': ['frères Olsen'], S10: ['S dix'],
  'Sébastien Tellier': ['Tellier'], 'Sunstroke Project': ['Epic Sax Guy'],
  Windows95man: ['Windows 95 Man', 'Windows quatre-vingt-quinze Man'],
};

export const names: Names = {
  countries: COUNTRY_NAMES,
  demonyms,
  cities: CITIES,
  spokenForms: SPOKEN_FORMS,
  languages: LANGUAGES,
};
