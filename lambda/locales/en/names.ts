import type { Names } from '../phrasebook.js';
import { COUNTRY_NAMES } from './country-names.js';
import { demonyms } from './demonyms.js';
import { CITY_NAMES } from './place-names.js';
import { SPOKEN_FORMS } from './spoken-forms.js';

/** The data spells the languages in English. */
const LANGUAGES =
  'Albanian,Amharic,Antillean Creole,Arabic,Armenian,Azerbaijani,Belarusian,Bosnian,Breton,Bulgarian,Catalan,Chinese,Corsican,' +
  'Crimean Tatar,Croatian,Czech,Danish,Dutch,English,Estonian,Finnish,French,Georgian,German,Greek,Hawaiian,Hebrew,Hungarian,' +
  'Icelandic,Irish,Italian,Japanese,Latin,Latvian,Lithuanian,Luxembourgish,Macedonian,Maltese,Montenegrin,Neapolitan,Norwegian,' +
  'Polish,Pontic Greek,Portuguese,Romanian,Romansh,Russian,Samogitian,Serbian,Serbo-Croatian,Slovak,Spanish,Sranan Tongo,Swahili,' +
  'Swedish,Tahitian,Turkish,Udmurt,Ukrainian,Welsh,Yankunytjatjara';

export const names: Names = {
  countries: COUNTRY_NAMES,
  demonyms,
  cities: CITY_NAMES,
  spokenForms: SPOKEN_FORMS,
  languages: {
    ...Object.fromEntries(LANGUAGES.split(',').map((language) => [language, [language]])),
    Slovene: ['Slovene', 'Slovenian'],
    'Northern Sámi': ['Northern Sami', 'Sami'],
    Võro: ['Voro'],
  },
};
