import type { Country } from '../../domain/countries.js';
import type { Names } from '../phrasebook.js';
import type { SpokenForms } from '../spoken-forms.js';
import { COUNTRY_NAMES } from './country-names.js';

/** In the masculine singular. The first is the one that is said. */
// prettier-ignore
const DEMONYMS: Readonly<Partial<Record<Country, string>>> = {
  AD: 'andorrano', AL: 'albanés', AM: 'armenio', AT: 'austriaco', AU: 'australiano', AZ: 'azerbaiyano azerí',
  BA: 'bosnio', BE: 'belga', BG: 'búlgaro', BY: 'bielorruso', CA: 'canadiense', CH: 'suizo helvético', CY: 'chipriota',
  CZ: 'checo', DE: 'alemán germano', DK: 'danés', EE: 'estonio', ES: 'español', FI: 'finlandés', FR: 'francés galo',
  GB: 'británico inglés', GE: 'georgiano', GR: 'griego heleno', HR: 'croata', HU: 'húngaro', IE: 'irlandés',
  IL: 'israelí', IS: 'islandés', IT: 'italiano', LT: 'lituano', LU: 'luxemburgués', LV: 'letón', MA: 'marroquí',
  MC: 'monegasco', MD: 'moldavo', ME: 'montenegrino', MK: 'macedonio', MT: 'maltés', NL: 'neerlandés holandés',
  NO: 'noruego', PL: 'polaco', PT: 'portugués luso', RO: 'rumano', RS: 'serbio', RU: 'ruso', SE: 'sueco', SI: 'esloveno',
  SK: 'eslovaco', SM: 'sanmarinense', TR: 'turco', UA: 'ucraniano ucranio', US: 'estadounidense', YU: 'yugoslavo',
};

/** "sueco", to follow "el jurado". */
export function adjectiveOf(code: Country): string | undefined {
  return DEMONYMS[code]?.split(' ')[0];
}

function formsOf(word: string): readonly string[] {
  if (word.endsWith('o')) return ['o', 'a', 'os', 'as'].map((ending) => word.slice(0, -1) + ending);
  if (/[aeí]$/.test(word)) return [word, word + (word.endsWith('í') ? 'es' : 's')];
  // "Francés" loses its accent as it grows.
  const stem = word.replace(/és$/, 'es').replace(/án$/, 'an').replace(/ón$/, 'on');
  return [word, `${stem}a`, `${stem}es`, `${stem}as`];
}

function demonyms(code: Country): readonly string[] {
  // "Suiza" is read as the country, and "la canción suiza" means the same either way.
  const { name, aliases } = COUNTRY_NAMES[code];
  const country = [name, ...aliases].map((each) => each.toLowerCase());
  // "Las galas" are the shows.
  const taken = [...country, 'galas'];
  return (DEMONYMS[code]?.split(' ') ?? []).flatMap(formsOf).filter((word) => !taken.includes(word));
}

/** Whether a city has hosted is always read from the data. */
const SAME_CITIES =
  'Ankara,Barcelona,Benidorm,Bergen,Bilbao,Birmingham,Brighton,Budapest,Burgas,Cannes,Cardiff,Cork,Düsseldorf,Glasgow,Graz,' +
  'Harrogate,Helsinki,Hilversum,Innsbruck,Leeds,Liverpool,Lugano,Lyon,Madrid,Málaga,Malmö,Manchester,Melbourne,Millstreet,' +
  'Oslo,Plovdiv,Riga,Stuttgart,Tel Aviv,Valencia,Varna,Zagreb,Zaragoza';

// prettier-ignore
const CITIES: Names['cities'] = {
  ...Object.fromEntries(SAME_CITIES.split(',').map((city) => [city, [city] as const])),
  Amsterdam: ['Ámsterdam'], Athens: ['Atenas'], Baku: ['Bakú'], Basel: ['Basilea'], Belgrade: ['Belgrado'], Berlin: ['Berlín'],
  Bern: ['Berna'], Brussels: ['Bruselas'], Bucharest: ['Bucarest'], Cologne: ['Colonia'], Copenhagen: ['Copenhague'],
  Dublin: ['Dublín'], Edinburgh: ['Edimburgo'], Frankfurt: ['Fráncfort', 'Frankfurt'], Geneva: ['Ginebra'],
  Gothenburg: ['Gotemburgo'], Hamburg: ['Hamburgo'], Istanbul: ['Estambul'], Jerusalem: ['Jerusalén'], Kyiv: ['Kiev', 'Kyiv'],
  Lausanne: ['Lausana'], Lisbon: ['Lisboa'], London: ['Londres'], Luxembourg: ['Luxemburgo'], Marseille: ['Marsella'],
  Milan: ['Milán'], Moscow: ['Moscú'], Munich: ['Múnich'], Naples: ['Nápoles'], 'New York': ['Nueva York'], Paris: ['París'],
  Porto: ['Oporto'], Prague: ['Praga'], Reykjavik: ['Reikiavik'], Rome: ['Roma'], Rotterdam: ['Róterdam', 'Rotterdam'],
  'Saint Petersburg': ['San Petersburgo'], Salzburg: ['Salzburgo'], Seville: ['Sevilla'], Sofia: ['Sofía'],
  Stockholm: ['Estocolmo'], Sydney: ['Sídney'], Tallinn: ['Tallin'], 'The Hague': ['La Haya'], Turin: ['Turín'],
  Vienna: ['Viena'], Warsaw: ['Varsovia'], Zurich: ['Zúrich'],
};

/** Each fits "en inglés". The first is the one that is said. */
// prettier-ignore
const LANGUAGES: Names['languages'] = {
  Albanian: ['albanés'], Amharic: ['amárico'], 'Antillean Creole': ['criollo antillano', 'criollo'], Arabic: ['árabe'],
  Armenian: ['armenio'], Azerbaijani: ['azerí'], Basque: ['euskera', 'vasco'], Galician: ['gallego'],
  Belarusian: ['bielorruso'], Bosnian: ['bosnio'], Breton: ['bretón'],
  Bulgarian: ['búlgaro'], Catalan: ['catalán'], Chinese: ['chino'], Corsican: ['corso'],
  'Crimean Tatar': ['tártaro de Crimea', 'tártaro'], Croatian: ['croata'], Czech: ['checo'], Danish: ['danés'],
  Dutch: ['neerlandés', 'holandés'], English: ['inglés'], Estonian: ['estonio'], Finnish: ['finés', 'finlandés'],
  French: ['francés'], Georgian: ['georgiano'], German: ['alemán'], Greek: ['griego'], Hawaiian: ['hawaiano'],
  Hebrew: ['hebreo'], Hungarian: ['húngaro'], Icelandic: ['islandés'], Irish: ['irlandés', 'gaélico'],
  Italian: ['italiano'], Japanese: ['japonés'], Latin: ['latín'], Latvian: ['letón'], Lithuanian: ['lituano'],
  Luxembourgish: ['luxemburgués'], Macedonian: ['macedonio'], Maltese: ['maltés'], Montenegrin: ['montenegrino'],
  Neapolitan: ['napolitano'], 'Northern Sámi': ['sami septentrional', 'sami'], Norwegian: ['noruego'], Polish: ['polaco'],
  'Pontic Greek': ['griego póntico'], Portuguese: ['portugués'], Romanian: ['rumano'], Romansh: ['romanche'],
  Russian: ['ruso'], Samogitian: ['samogitiano'], Serbian: ['serbio'], 'Serbo-Croatian': ['serbocroata'],
  Slovak: ['eslovaco'], Slovene: ['esloveno'], Spanish: ['español', 'castellano'], 'Sranan Tongo': ['sranan'],
  Swahili: ['suajili'], Swedish: ['sueco'], Tahitian: ['tahitiano'], Turkish: ['turco'], Udmurt: ['udmurto'],
  Ukrainian: ['ucraniano'], Võro: ['võro'], Welsh: ['galés'], Yankunytjatjara: ['yankunytjatjara'],
};

// prettier-ignore
const SPOKEN_FORMS: SpokenForms = {
  '11:11': ['Once once'], '1944': ['Mil novecientos cuarenta y cuatro'], '3+2': ['Tres más dos'],
  'Alice & Battiato': ['Franco Battiato', 'Battiato', 'Alice y Franco Battiato'], 'Umberto Tozzi and Raf': ['Umberto Tozzi'],
  'Buranovskiye Babushki': ['abuelas rusas', 'abuelitas rusas'], Chanel: ['Chanel Terrero', 'Shanel'],
  'Dustin the Turkey': ['Dustin', 'pavo Dustin'], 'Ell & Nikki': ['Ell y Nikki', 'Eldar y Nigar'],
  'Insieme: 1992': ['Insieme'], 'Let 3': ['Let tres', 'Let Tri'], 'Olsen Brothers': ['hermanos Olsen'],
  Rosa: ['Rosa López', 'Rosa de España'], Miki: ['Miki Núñez'], Soraya: ['Soraya Arnelas'], Ramón: ['Ramón del Castillo'],
  'La Década': ['La Década Prodigiosa'], 'Amaia & Alfred': ['Alfred y Amaia', 'Amaia Romero', 'Alfred García'],
  Raphael: ['Rafael'], 'Rodolfo Chikilicuatre': ['Chikilicuatre', 'Chiquilicuatre', 'Rodolfo Chiquilicuatre'],
  'Baila el Chiki Chiki': ['Chiki Chiki', 'Chiqui Chiqui', 'Baila el Chiqui Chiqui'], S10: ['S diez'], SloMo: ['Slo Mo', 'Slow Mo', 'Eslomo'],
  'Sunstroke Project': ['Epic Sax Guy'], Windows95man: ['Windows 95 Man', 'Windows noventa y cinco Man'],
};

export const names: Names = {
  countries: COUNTRY_NAMES,
  demonyms,
  cities: CITIES,
  spokenForms: SPOKEN_FORMS,
  languages: LANGUAGES,
};
