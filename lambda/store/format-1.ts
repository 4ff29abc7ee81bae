import { fittingDetails, fittingSemiVotes } from './fitting.js';
import { decodeEdition, editionOf, isYearPart, lazyEdition, LINE, type Part, type PartName } from './parts.js';

/** A year's text as format 1 would have it. */
export function inFormat1(text: string): string {
  return text.split('\n', LINE.format).join('\n');
}

export function isFormat1(text: string): boolean {
  return inFormat1(text) === text;
}

/** A part from the table. Format 1 had no semi-final votes or details, so it gets the shipped ones that fit it. */
export function storedPart(name: PartName, text: string, shipped: Part | undefined): Part {
  const read = (): string => text;
  if (!shipped || !isYearPart(name) || !isFormat1(text)) return read;
  const own = decodeEdition(read);
  const open: Part['open'] = () =>
    lazyEdition({
      contest: () => own.contest,
      entries: () => own.entries,
      votes: () => own.votes,
      semiVotes: () => fittingSemiVotes(editionOf(shipped), own.entries),
      details: () => fittingDetails(editionOf(shipped), own.entries),
    });
  return Object.assign(read, { open });
}
