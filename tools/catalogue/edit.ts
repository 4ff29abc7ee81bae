import type { Edition } from '../../lambda/domain/contest.js';
import type { PartName } from '../../lambda/store/parts.js';
import { checkEdition, editionText, spelledAsBefore } from './editions.js';
import { Report } from './report.js';

/** The new text of some parts, checked. */
export interface Edit {
  readonly parts: Map<PartName, string>;
  readonly warnings: readonly string[];
}

/** Throws a BadDataError that lists every fault. */
export function editOfYear(edition: Edition, warnings: readonly string[], report = new Report(), old = edition): Edit {
  checkEdition(edition, report);
  report.findings.refuseIfFaulty();
  const parts = new Map([[String(edition.contest.year), editionText(spelledAsBefore(edition, old))]]);
  return { parts, warnings: [...warnings, ...report.findings.warnings] };
}
