import type { Catalogue } from '../../lambda/domain/catalogue.js';
import type { Entry } from '../../lambda/domain/contest.js';
import type { Country } from '../../lambda/domain/countries.js';
import { fittingDetails, fittingSemiVotes } from '../../lambda/store/fitting.js';
import { emptyEdition } from './editions.js';
import { editOfYear, type Edit } from './edit.js';
import { unlessForced, type Forceable } from './guards.js';
import { countryName } from './names.js';
import { QUALIFIERS_A_SEMI, roundName, semiOf, whyNotIn } from './rounds.js';

export interface Qualifiers extends Forceable {
  readonly year: number;
  readonly round: 'semi1' | 'semi2';
  readonly countries: readonly Country[];
}

const listed = (countries: readonly Country[]): string => countries.map(countryName).join(', ');

/** Says who went through from a semi-final, and so who did not. Run again, it corrects itself. */
export function editFromQualifiers(qualifiers: Qualifiers, base: Catalogue): Edit {
  const { year, round, countries } = qualifiers;
  const edition = base.edition(year) ?? emptyEdition(year);
  const [semi, show] = [semiOf(round, year), roundName(round, year)];
  const doubled = countries.filter((country, index) => countries.indexOf(country) < index);
  if (doubled.length > 0) throw new Error(`${listed(doubled)} is named twice, so another may be missing.`);
  const absent = countries.filter((country) => !edition.entries.some((entry) => entry.country === country));
  if (absent.length > 0) {
    throw new Error(`${year} has no entry for ${listed(absent)}. Add the line-up with "eurovision data import" first.`);
  }

  const field = edition.entries.filter((entry) => entry.semi === semi).map(({ country }) => country);
  const doubtOf = (country: Country): string | undefined =>
    whyNotIn(round, edition, country) ??
    (field.length > 0 && !field.includes(country) ? `${countryName(country)} is not drawn in ${show}.` : undefined);
  const warnings = unlessForced(countries.map(doubtOf), qualifiers);
  if (field.length === 0) warnings.push(`Nobody is drawn in ${show}, so Alexa cannot say who is out.`);
  if (countries.length !== QUALIFIERS_A_SEMI) {
    warnings.push(`${QUALIFIERS_A_SEMI} go through from a semi-final, but you name ${countries.length}.`);
  }

  const entries = edition.entries.map((entry): Entry => {
    if (countries.includes(entry.country)) return { ...entry, semi, qualified: 'yes' };
    return entry.semi === semi && entry.status === 'competed' ? { ...entry, qualified: 'no' } : entry;
  });
  const [details, semiVotes] = [fittingDetails(edition, entries), fittingSemiVotes(edition, entries)];
  return editOfYear({ ...edition, entries, details, semiVotes }, warnings);
}
