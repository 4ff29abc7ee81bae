import type { Country } from '../../domain/countries.js';

/** The adjective's stem, then the people. */
// prettier-ignore
const DEMONYMS: Readonly<Partial<Record<Country, string>>> = {
  AD: 'andorranisch Andorraner', AL: 'albanisch Albaner', AM: 'armenisch Armenier', AT: 'österreichisch Österreicher Ösis ORF',
  AU: 'australisch Australier', AZ: 'aserbaidschanisch Aserbaidschaner', BA: 'bosnisch Bosnier', BE: 'belgisch Belgier',
  BG: 'bulgarisch Bulgaren', BY: 'belarussisch Weißrussen', CH: 'schweizerisch Schweizer', CY: 'zyprisch Zyprer Zyprioten',
  CZ: 'tschechisch Tschechen', DE: 'deutsch ARD', DK: 'dänisch Dänen', EE: 'estnisch Esten', ES: 'spanisch Spanier',
  FI: 'finnisch Finnen', FR: 'französisch Franzosen', GB: 'britisch Briten Engländer', GE: 'georgisch Georgier',
  GR: 'griechisch Griechen', HR: 'kroatisch Kroaten', HU: 'ungarisch', IE: 'irisch Iren', IL: 'israelisch Israelis',
  IS: 'isländisch Isländer', IT: 'italienisch Italiener', LT: 'litauisch Litauer', LU: 'luxemburgisch Luxemburger',
  LV: 'lettisch Letten', MA: 'marokkanisch Marokkaner', MC: 'monegassisch Monegassen', MD: 'moldauisch Moldauer',
  ME: 'montenegrinisch Montenegriner', MK: 'mazedonisch Mazedonier', MT: 'maltesisch Malteser',
  NL: 'niederländisch Niederländer Holländer', NO: 'norwegisch Norweger', PL: 'polnisch', PT: 'portugiesisch Portugiesen',
  RO: 'rumänisch Rumänen', RS: 'serbisch Serben', RU: 'russisch Russen', SE: 'schwedisch', SI: 'slowenisch Slowenen',
  SK: 'slowakisch Slowaken', TR: 'türkisch Türken', UA: 'ukrainisch Ukrainer', US: 'amerikanisch Amerikaner',
  YU: 'jugoslawisch Jugoslawen',
};

/** Without an ending: "griechisch". */
export function adjectiveOf(code: Country): string | undefined {
  return DEMONYMS[code]?.split(' ')[0];
}

export function demonyms(code: Country): readonly string[] {
  const [stem, ...people] = DEMONYMS[code]?.split(' ') ?? [];
  const inflected = people.filter((name) => name.endsWith('er')).flatMap((name) => [`${name}n`, `${name}in`]);
  return [...(stem ? ['e', 'en', 'er', 'es', 'em'].map((ending) => stem + ending) : []), ...people, ...inflected];
}
