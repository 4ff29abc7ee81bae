import { winnersOf, type Catalogue } from './catalogue.js';
import type { Contest, Edition, Entry } from './contest.js';
import { HOUR, MINUTE } from './local-time.js';
import { ranked, type Standing } from './placings.js';
import { rankingBy } from './query/boards.js';
import { finalJustOver, nextContest, phaseOf, showsIn, type Show } from './schedule.js';

/** An operator who has stopped marking must not leave one song on stage all night. */
const MARK_HOLDS = 10 * MINUTE;
/** From the small hours on, the evening's show is tonight's. The device's time zone would cost a call. */
const TONIGHT = 20 * HOUR;
const DAY_AFTER = 30 * HOUR;

/** What the operator last said of the show that is on, while that is fresh. */
export type Stage = { readonly kind: 'act'; readonly entry: Entry } | { readonly kind: 'voting' | 'unknown' };

/** Where the contest in play has got to. Every answer about contest week follows from this. */
export interface Season {
  /** The one whose final is just over, else the next. */
  readonly contest: Contest;
  readonly edition?: Edition;
  readonly onNow?: Show;
  readonly next?: Show;
  readonly lastOver?: Show;
  /** The show that is on, or about to be. */
  readonly tonight?: Show;
  readonly tomorrow?: Show;
  readonly lastNight?: Show;
  readonly stage: Stage;
  /** `jury` is the interim standing before the public's points. */
  readonly result: 'none' | 'jury' | 'winner';
}

function stageOf(
  { onStage: mark }: Catalogue,
  show: Show | undefined,
  edition: Edition | undefined,
  now: number,
): Stage {
  // Alexa stamps a request to the second, and by another clock than the operator's.
  const isFresh =
    mark &&
    mark.year === show?.contest.year &&
    mark.show === show.name &&
    now > mark.at - MINUTE &&
    now < mark.at + MARK_HOLDS;
  if (!isFresh) return { kind: 'unknown' };
  const entry = edition?.entries.find(({ country }) => country === mark.country);
  return entry ? { kind: 'act', entry } : { kind: mark.country ? 'unknown' : 'voting' };
}

/** Best first, of those whose points from the juries are published. */
export function juryStandings({ entries }: Edition): Standing[] {
  const scored = entries.filter(({ juryPoints }) => juryPoints !== undefined);
  return ranked(scored, ({ juryPoints }) => juryPoints ?? 0);
}

function resultIn(edition: Edition | undefined): Season['result'] {
  if (!edition) return 'none';
  if (winnersOf(edition).length > 0) return 'winner';
  return juryStandings(edition).length > 0 ? 'jury' : 'none';
}

export function seasonAt(catalogue: Catalogue, now: number): Season {
  const contest = finalJustOver(catalogue, now)?.contest ?? nextContest(catalogue, now);
  const edition = catalogue.edition(contest.year);
  const shows = [...showsIn(contest, 'semi'), ...showsIn(contest, 'final')];
  const inPhase = (phase: ReturnType<typeof phaseOf>): Show[] =>
    shows.filter((show) => phaseOf(catalogue, show, now) === phase);
  const [[onNow], upcoming, lastOver] = [inPhase('onNow'), inPhase('upcoming'), inPhase('over').at(-1)];
  const startsWithin = (from: number, to: number): Show | undefined =>
    upcoming.find(({ start }) => start - now > from && start - now <= to);
  return {
    contest,
    edition,
    onNow,
    next: upcoming[0],
    lastOver,
    tonight: onNow ?? startsWithin(0, TONIGHT),
    tomorrow: startsWithin(TONIGHT, TONIGHT + 24 * HOUR),
    lastNight: lastOver && now - lastOver.start < DAY_AFTER ? lastOver : undefined,
    stage: stageOf(catalogue, onNow, edition, now),
    result: resultIn(edition),
  };
}

/** The show's songs in their order. Empty until that is published in full. */
export function runningOrderOf({ edition }: Season, show: Show): Entry[] {
  const ranking = edition && rankingBy('slot', edition, { round: show.name });
  return ranking && !ranking.lack ? [...ranking.positions.keys()] : [];
}

/** The final has begun, and nobody has won yet. */
export function isUndecided({ onNow, lastOver, result }: Season): boolean {
  return result !== 'winner' && (onNow ?? lastOver)?.name === 'final';
}
