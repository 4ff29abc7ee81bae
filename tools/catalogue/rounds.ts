import type { Edition, Entry, Semi } from '../../lambda/domain/contest.js';
import type { Country } from '../../lambda/domain/countries.js';
import type { ShowName } from '../../lambda/domain/schedule.js';
import { countryName, semiName } from './names.js';

const TWO_SEMIS_FROM = 2008;
/** No final has been smaller since there are semi-finals, so a running order this long is whole. */
const SMALLEST_FINAL = 24;
export const QUALIFIERS_A_SEMI = 10;

/** Undefined for the final. */
export function semiOf(round: ShowName, year: number): Semi | undefined {
  if (round === 'final') return undefined;
  return round === 'semi2' ? '2' : year < TWO_SEMIS_FROM ? 'SF' : '1';
}

export function roundName(round: ShowName, year: number): string {
  const semi = semiOf(round, year);
  return `${semi ? semiName(semi) : 'the final'} of ${year}`;
}

function whyNotInFinal(entry: Entry, isOrderWhole: boolean): string | undefined {
  const { qualified, runningOrder, place, semi, semiPlace = 0 } = entry;
  if (qualified ? qualified !== 'no' : (runningOrder ?? place)) return undefined;
  if (qualified === 'no' || semiPlace > QUALIFIERS_A_SEMI) return `went out in ${semiName(semi ?? 'SF')}`;
  return isOrderWhole ? 'is not in its running order' : undefined;
}

/** A sentence on why a country is known not to sing in a show. Undefined if it does, or yet may. */
export function whyNotIn(round: ShowName, { contest, entries }: Edition, country: Country): string | undefined {
  const entry = entries.find((one) => one.country === country);
  const semi = semiOf(round, contest.year);
  const isOrderWhole = entries.filter(({ runningOrder }) => runningOrder).length >= SMALLEST_FINAL;
  const reason = (): string | undefined => {
    if (!entry) return contest.lineupComplete || isOrderWhole ? 'has no entry' : undefined;
    if (entry.status !== 'competed') return `is ${entry.status}`;
    if (!semi) return whyNotInFinal(entry, isOrderWhole);
    if (entry.qualified === 'automatic') return 'goes straight to the final';
    return entry.semi && entry.semi !== semi ? `sings in ${semiName(entry.semi)}` : undefined;
  };
  const why = reason();
  return why && `${countryName(country)} is not in ${roundName(round, contest.year)}: it ${why}.`;
}
