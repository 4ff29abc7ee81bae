import type { Country } from '../../domain/countries.js';

// prettier-ignore
const DEMONYMS: Readonly<Partial<Record<Country, string>>> = {
  AD: 'Andorran Andorrans', AL: 'Albanian Albanians', AM: 'Armenian Armenians', AT: 'Austrian Austrians',
  AU: 'Australian Australians Aussie Aussies', AZ: 'Azerbaijani Azerbaijanis Azeri Azeris', BA: 'Bosnian Bosnians',
  BE: 'Belgian Belgians', BG: 'Bulgarian Bulgarians', BY: 'Belarusian Belarusians', CA: 'Canadian Canadians',
  CH: 'Swiss', CY: 'Cypriot Cypriots', CZ: 'Czechs', DE: 'German Germans', DK: 'Danish Danes',
  EE: 'Estonian Estonians', ES: 'Spanish Spaniards', FI: 'Finnish Finns', FR: 'French', GB: 'British Brits Poms BBC',
  GE: 'Georgian Georgians', GR: 'Greek Greeks', HR: 'Croatian Croatians Croats', HU: 'Hungarian Hungarians',
  IE: 'Irish', IL: 'Israeli Israelis', IS: 'Icelandic Icelanders', IT: 'Italian Italians',
  LT: 'Lithuanian Lithuanians', LU: 'Luxembourgish Luxembourgers', LV: 'Latvian Latvians', MA: 'Moroccan Moroccans',
  MC: 'Monegasque', MD: 'Moldovan Moldovans', ME: 'Montenegrin Montenegrins', MK: 'Macedonian Macedonians',
  MT: 'Maltese', NL: 'Dutch', NO: 'Norwegian Norwegians', PL: 'Polish Poles', PT: 'Portuguese',
  RO: 'Romanian Romanians', RS: 'Serbian Serbians Serbs', RU: 'Russian Russians', SE: 'Swedish Swedes',
  SI: 'Slovenian Slovenians Slovenes', SK: 'Slovak Slovaks Slovakian', SM: 'Sammarinese', TR: 'Turkish Turks',
  UA: 'Ukrainian Ukrainians', US: 'American Americans', YU: 'Yugoslav Yugoslavs Yugoslavian',
};

export function demonyms(code: Country): readonly string[] {
  return DEMONYMS[code]?.split(' ') ?? [];
}
