import type { Voter } from '../../lambda/domain/countries.js';

/** ISO's three letters, then the IOC's, FIFA's and the EU's where they differ. */
// prettier-ignore
export const OTHER_CODES: Readonly<Partial<Record<Voter, string>>> = {
  AD: 'AND', AL: 'ALB', AM: 'ARM', AT: 'AUT', AU: 'AUS', AZ: 'AZE', BA: 'BIH', BE: 'BEL', BG: 'BGR BUL', BY: 'BLR',
  CA: 'CAN', CH: 'CHE SUI', CS: 'SCG', CY: 'CYP', CZ: 'CZE', DE: 'DEU GER', DK: 'DNK DEN', EE: 'EST', ES: 'ESP',
  FI: 'FIN', FR: 'FRA', GB: 'GBR', GE: 'GEO', GR: 'GRC GRE EL', HR: 'HRV CRO', HU: 'HUN', IE: 'IRL', IL: 'ISR',
  IS: 'ISL', IT: 'ITA', KZ: 'KAZ', LI: 'LIE', LT: 'LTU', LU: 'LUX', LV: 'LVA LAT', MA: 'MAR', MC: 'MCO MON', MD: 'MDA',
  ME: 'MNE', MK: 'MKD', MT: 'MLT', NL: 'NLD NED', NO: 'NOR', PL: 'POL', PT: 'PRT POR', RO: 'ROU', RS: 'SRB',
  RU: 'RUS', SE: 'SWE', SI: 'SVN SLO', SK: 'SVK', SM: 'SMR', TR: 'TUR', UA: 'UKR', YU: 'YUG', ROW: 'WLD',
};
