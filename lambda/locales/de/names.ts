import type { Names } from '../phrasebook.js';
import { COUNTRY_NAMES } from './country-names.js';
import { demonyms } from './demonyms.js';
import { LANGUAGE_NAMES } from './language-names.js';
import { CITY_NAMES } from './place-names.js';
import { SPOKEN_FORMS } from './spoken-forms.js';

export const names: Names = {
  countries: COUNTRY_NAMES,
  demonyms,
  cities: CITY_NAMES,
  spokenForms: SPOKEN_FORMS,
  languages: Object.fromEntries(Object.entries(LANGUAGE_NAMES).map(([language, said]) => [language, [said]])),
};
