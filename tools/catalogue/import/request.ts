import type { VoteKind } from '../../../lambda/domain/contest.js';
import type { ShowName } from '../../../lambda/domain/schedule.js';
import type { Forceable } from '../guards.js';

/** What the operator says a table is. */
export interface ImportRequest extends Forceable {
  readonly year: number;
  /** A line-up needs none. */
  readonly round?: ShowName;
  /** Whose points a table holds, where it does not say. */
  readonly kind?: VoteKind;
  /** What the rows of a matrix are. */
  readonly rows?: 'givers' | 'receivers';
  readonly sheet?: string;
  readonly lineupComplete?: boolean;
  readonly dropVotes?: boolean;
}
