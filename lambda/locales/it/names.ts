import type { Country } from '../../domain/countries.js';
import { unique } from '../../domain/lists.js';
import type { Names } from '../phrasebook.js';
import type { SpokenForms } from '../spoken-forms.js';
import { COUNTRY_NAMES } from './country-names.js';

/** In the masculine singular. The first is the one that is said. */
// prettier-ignore
const DEMONYMS: Readonly<Partial<Record<Country, string>>> = {
  AD: 'andorrano', AL: 'albanese', AM: 'armeno', AT: 'austriaco', AU: 'australiano', AZ: 'azero azerbaigiano',
  BA: 'bosniaco', BE: 'belga', BG: 'bulgaro', BY: 'bielorusso', CA: 'canadese', CH: 'svizzero elvetico ticinese', CY: 'cipriota',
  CZ: 'ceco', DE: 'tedesco', DK: 'danese', EE: 'estone', ES: 'spagnolo', FI: 'finlandese', FR: 'francese',
  GB: 'britannico inglese', GE: 'georgiano', GR: 'greco', HR: 'croato', HU: 'ungherese', IE: 'irlandese',
  IL: 'israeliano', IS: 'islandese', IT: 'italiano', LT: 'lituano', LU: 'lussemburghese', LV: 'lettone',
  MA: 'marocchino', MC: 'monegasco', MD: 'moldavo', ME: 'montenegrino', MK: 'macedone', MT: 'maltese', NL: 'olandese',
  NO: 'norvegese', PL: 'polacco', PT: 'portoghese', RO: 'rumeno romeno', RS: 'serbo', RU: 'russo', SE: 'svedese',
  SI: 'sloveno', SK: 'slovacco', SM: 'sammarinese', TR: 'turco', UA: 'ucraino', US: 'americano statunitense',
  YU: 'jugoslavo',
};

/** The feminine singular, then both plurals: "tedesca", "tedeschi", "tedesche", but "greci" and "belgi". */
function otherForms(word: string): readonly string[] {
  const stem = word.slice(0, -1);
  if (word.endsWith('e')) return [word, `${stem}i`];
  const hard = /[cg]$/.test(stem) ? `${stem}h` : stem;
  return [`${stem}a`, `${/(ic|iac|grec|belg)$/.test(stem) ? stem : hard}i`, `${hard}e`];
}

/** "svedese", "tedesca": it follows "la giuria". */
export function feminineAdjectiveOf(code: Country): string | undefined {
  return DEMONYMS[code]?.split(' ').flatMap(otherForms)[0];
}

function demonyms(code: Country): readonly string[] {
  const forms = (DEMONYMS[code]?.split(' ') ?? []).flatMap((word) => [word, ...otherForms(word)]);
  // "Svizzera" and "ucraina" are read as the country, and "la giuria svizzera" means the same either way.
  return unique(forms).filter((word) => word !== COUNTRY_NAMES[code].name.toLowerCase());
}

/** Whether a city has hosted is always read from the data. */
const SAME_CITIES =
  'Amsterdam,Ankara,Baku,Bergen,Birmingham,Bologna,Brighton,Budapest,Burgas,Cannes,Cardiff,Cork,Düsseldorf,Glasgow,Graz,' +
  'Harrogate,Helsinki,Hilversum,Innsbruck,Istanbul,Leeds,Liverpool,Lugano,Madrid,Malmö,Manchester,Melbourne,Millstreet,' +
  'New York,Oslo,Palermo,Pesaro,Plovdiv,Reykjavik,Riga,Rimini,Rotterdam,Sofia,Sydney,Tallinn,Tel Aviv,Varna,Verona,Vienna';

// prettier-ignore
const CITIES: Names['cities'] = {
  ...Object.fromEntries(SAME_CITIES.split(',').map((city) => [city, [city] as const])),
  Athens: ['Atene'], Barcelona: ['Barcellona'], Basel: ['Basilea'], Belgrade: ['Belgrado'], Berlin: ['Berlino'],
  Bern: ['Berna'], Brussels: ['Bruxelles'], Bucharest: ['Bucarest'], Cologne: ['Colonia'],
  Copenhagen: ['Copenaghen', 'Copenhagen'], Dublin: ['Dublino'], Edinburgh: ['Edimburgo'], Florence: ['Firenze'],
  Frankfurt: ['Francoforte'], Geneva: ['Ginevra'], Genoa: ['Genova'], Gothenburg: ['Göteborg'], Hamburg: ['Amburgo'],
  Jerusalem: ['Gerusalemme'], Kyiv: ['Kiev', 'Kyiv'], Lausanne: ['Losanna'], Lisbon: ['Lisbona'], London: ['Londra'],
  Luxembourg: ['Lussemburgo'], Milan: ['Milano'], Moscow: ['Mosca'], Munich: ['Monaco di Baviera'], Naples: ['Napoli'],
  Paris: ['Parigi'], Prague: ['Praga'], Rome: ['Roma'], 'Saint Petersburg': ['San Pietroburgo'],
  Salzburg: ['Salisburgo'], Stockholm: ['Stoccolma'], Stuttgart: ['Stoccarda'], 'The Hague': ["L'Aia", 'Aia', 'Aja'],
  Turin: ['Torino'], Venice: ['Venezia'], Warsaw: ['Varsavia'], Zagreb: ['Zagabria'], Zurich: ['Zurigo'],
};

/** Each fits "in inglese". The first is the one that is said. */
// prettier-ignore
const LANGUAGES: Names['languages'] = {
  Albanian: ['albanese'], Amharic: ['amarico'], 'Antillean Creole': ['creolo delle Antille', 'creolo'], Arabic: ['arabo'],
  Armenian: ['armeno'], Azerbaijani: ['azero'], Belarusian: ['bielorusso'], Bosnian: ['bosniaco'], Breton: ['bretone'],
  Bulgarian: ['bulgaro'], Catalan: ['catalano'], Chinese: ['cinese'], Corsican: ['còrso', 'lingua corsa'],
  'Crimean Tatar': ['tataro di Crimea', 'tataro'], Croatian: ['croato'], Czech: ['ceco'], Danish: ['danese'],
  Dutch: ['olandese', 'neerlandese', 'fiammingo'], English: ['inglese'], Estonian: ['estone'], Finnish: ['finlandese'],
  French: ['francese'], Georgian: ['georgiano'], German: ['tedesco'], Greek: ['greco'], Hawaiian: ['hawaiano'],
  Hebrew: ['ebraico'], Hungarian: ['ungherese'], Icelandic: ['islandese'], Irish: ['irlandese', 'gaelico'],
  Italian: ['italiano'], Japanese: ['giapponese'], Latin: ['latino'], Latvian: ['lettone'], Lithuanian: ['lituano'],
  Luxembourgish: ['lussemburghese'], Macedonian: ['macedone'], Maltese: ['maltese'], Montenegrin: ['montenegrino'],
  Neapolitan: ['napoletano'], 'Northern Sámi': ['sami settentrionale', 'sami'], Norwegian: ['norvegese'],
  Polish: ['polacco'], 'Pontic Greek': ['greco pontico'], Portuguese: ['portoghese'], Romanian: ['rumeno', 'romeno'],
  Romansh: ['romancio'], Russian: ['russo'], Samogitian: ['samogitico'], Serbian: ['serbo'],
  'Serbo-Croatian': ['serbo-croato', 'serbocroato'], Slovak: ['slovacco'], Slovene: ['sloveno'], Spanish: ['spagnolo'],
  'Sranan Tongo': ['sranan'], Swahili: ['swahili'], Swedish: ['svedese'], Tahitian: ['tahitiano'], Turkish: ['turco'],
  Udmurt: ['udmurto'], Ukrainian: ['ucraino'], Võro: ['võro'], Welsh: ['gallese'], Yankunytjatjara: ['yankunytjatjara'],
};

// prettier-ignore
const SPOKEN_FORMS: SpokenForms = {
  '11:11': ['Undici undici'], '1944': ['Millenovecentoquarantaquattro'], '3+2': ['Tre più due'],
  'Buranovskiye Babushki': ['nonne russe', 'nonnine russe'], 'Dustin the Turkey': ['Dustin', 'Dustin il tacchino'],
  'Ell & Nikki': ['Ell e Nikki'], Emma: ['Emma Marrone'], 'Francesca Michielin': ['Michielin'],
  'Insieme: 1992': ['Insieme millenovecentonovantadue', 'Insieme'], 'Let 3': ['Let tre', 'Let Tri'],
  'Olsen Brothers': ['fratelli Olsen'], 'Il Volo': ['Volo'],
  'Alice & Battiato': ['Alice e Franco Battiato', 'Franco Battiato e Alice', 'Battiato e Alice', 'Franco Battiato'],
  'Al Bano and Romina Power': ['Al Bano e Romina', 'Albano e Romina'],
  'Umberto Tozzi and Raf': ['Umberto Tozzi e Raf', 'Tozzi e Raf', 'Raf e Umberto Tozzi', 'Raf e Tozzi'],
  'Ermal Meta & Fabrizio Moro': ['Meta e Moro'], 'Mahmood & Blanco': ['Blanco e Mahmood'],
  'Raphael Gualazzi': ['Gualazzi', 'Raffaele Gualazzi'], S10: ['S dieci'], 'Sunstroke Project': ['Epic Sax Guy'],
  Windows95man: ['Windows 95 Man', 'Windows novantacinque Man'],
};

export const names: Names = {
  countries: COUNTRY_NAMES,
  demonyms,
  cities: CITIES,
  spokenForms: SPOKEN_FORMS,
  languages: LANGUAGES,
};
