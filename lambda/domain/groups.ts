import type { Country } from './countries.js';

/** Countries that listeners name together. The Balkans have no agreed border, so a reply can list who was counted. */
export const GROUPS = {
  nordics: ['DK', 'FI', 'IS', 'NO', 'SE'],
  scandinavia: ['DK', 'NO', 'SE'],
  baltics: ['EE', 'LT', 'LV'],
  balkans: ['AL', 'BA', 'BG', 'CS', 'GR', 'HR', 'ME', 'MK', 'RO', 'RS', 'SI', 'YU'],
  benelux: ['BE', 'LU', 'NL'],
  bigFive: ['DE', 'ES', 'FR', 'GB', 'IT'],
  bigFour: ['DE', 'ES', 'FR', 'GB'],
  exYugoslav: ['BA', 'CS', 'HR', 'ME', 'MK', 'RS', 'SI'],
  exSoviet: ['AM', 'AZ', 'BY', 'EE', 'GE', 'LT', 'LV', 'MD', 'RU', 'UA'],
} as const satisfies Record<string, readonly Country[]>;

export type Group = keyof typeof GROUPS;

export function isGroup(name: unknown): name is Group {
  return typeof name === 'string' && Object.hasOwn(GROUPS, name);
}

/** A state that no longer exists is not absent from the contests after its end. */
export const LAST_YEAR_OF_STATE: Readonly<Partial<Record<Country, number>>> = { YU: 1992, CS: 2006 };
