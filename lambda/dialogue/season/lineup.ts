import { isNonEmpty, unique } from '../../domain/lists.js';
import { hasQualified, isEliminated } from '../../domain/placings.js';
import { evaluate } from '../../domain/query/evaluate.js';
import { filterOf, onlyCountry, onlyYear, type Query } from '../../domain/query/query.js';
import { isAhead } from '../../domain/results.js';
import { sentences } from '../../locales/speech.js';
import type { Answer } from '../answer.js';
import { inAlphabet } from '../pages.js';
import type { Turn } from '../turn.js';

/** Questions about a contest that is still ahead, which the general words would put in the past. */
export function comingLineup(turn: Turn, query: Query): Answer | undefined {
  const { catalogue, now, phrases } = turn;
  const year = onlyYear(query);
  const fate = filterOf(query, 'fate')?.fate;
  const isOfAbsences = query.subject === 'absences' && filterOf(query, 'role')?.role === 'withdrawn';
  if (year === undefined || !(fate ?? isOfAbsences) || !isAhead(catalogue, year, now)) return undefined;

  const edition = catalogue.edition(year);
  const entry = edition?.entries.find(({ country }) => country === onlyCountry(query));
  if (edition && entry?.semi && !hasQualified(entry) && !isEliminated(edition, entry)) {
    const speech = sentences(phrases.boards.inSemi(entry, true), phrases.lineup.notAnnounced(year, 'qualified', true));
    return { speech, focus: { year, country: entry.country }, outcome: 'declined' };
  }
  if (query.filters.length !== 2 || query.form !== 'list' || !(isOfAbsences || fate === 'automatic')) return undefined;
  const countries = inAlphabet(turn, unique(evaluate(catalogue, query).rows.flatMap(({ country }) => country ?? [])));
  if (!isNonEmpty(countries)) return undefined;
  return { speech: phrases.season[isOfAbsences ? 'missing' : 'straightToFinal'](countries, year), focus: { year } };
}
