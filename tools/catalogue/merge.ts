import type { Edition } from '../../lambda/domain/contest.js';
import { fittingDetails, fittingSemiVotes } from '../../lambda/store/fitting.js';
import { isFormat1 } from '../../lambda/store/format-1.js';
import { decodeEdition, encodeJson, isYearPart, type PartName } from '../../lambda/store/parts.js';
import { checkEdition, editionText, emptyEdition } from './editions.js';
import { Report } from './report.js';

export interface ThreeTexts {
  /** As shipped before. */
  readonly base: string | undefined;
  /** As shipped now. */
  readonly shipped: string | undefined;
  /** As the table has it, with whatever the operator published. */
  readonly own: string | undefined;
}

/** Publishing a winner marks the contest as held, which is no edit of its row. */
const contestOf = ({ contest }: Edition): string =>
  encodeJson({ ...contest, status: contest.status === 'cancelled' ? contest.status : undefined });
const resultOf = ({ entries, votes }: Edition): string => encodeJson([entries, votes]);

/**
 * Takes newly shipped data only where the operator has not published over it.
 * A year has four shares: its contest row; its entries with the final's votes, which must agree and so go together;
 * its semi-final votes; and its details. The last two are taken as far as they fit the entries that stand.
 */
export function mergePart(name: PartName, texts: ThreeTexts): string | undefined {
  if (texts.own === texts.base) return texts.shipped;
  if (!isYearPart(name)) return texts.own;
  const [base, shipped, own] = [texts.base, texts.shipped, texts.own].map((text) =>
    text === undefined ? undefined : decodeEdition(() => text),
  );
  if (!shipped || !own) return texts.own;

  const isEdited = (share: (edition: Edition) => string): boolean =>
    share(own) !== share(base ?? emptyEdition(Number(name)));
  // Format 1 had no room for the last two, so their absence from it is no edit.
  const isOwn = (share: 'semiVotes' | 'details'): boolean =>
    !isFormat1(texts.own ?? '') && isEdited((edition) => encodeJson(edition[share]));
  const { entries, votes } = isEdited(resultOf) ? own : shipped;
  const [ownSemiVotes, shippedSemiVotes] = [fittingSemiVotes(own, entries), fittingSemiVotes(shipped, entries)];
  // Where the shipped votes do not fit the operator's points, the earlier ones that do are kept.
  const earlier = ownSemiVotes.filter(({ semi }) => !shippedSemiVotes.some((vote) => vote.semi === semi));
  const merged = {
    contest: (isEdited(contestOf) ? own : shipped).contest,
    entries,
    votes,
    semiVotes: isOwn('semiVotes') ? own.semiVotes : [...shippedSemiVotes, ...earlier],
    details: isOwn('details') ? own.details : fittingDetails(shipped, entries),
  };
  const report = new Report();
  checkEdition(merged, report);
  return report.findings.isFaulty ? texts.own : editionText(merged);
}
