import { derived, winnersOf, type Catalogue } from './catalogue.js';
import type { Contest } from './contest.js';
import { DAY, daysBetween, HOUR, localTime, MINUTE, utcDate, type LocalTime } from './local-time.js';

export type ShowName = 'final' | 'semi1' | 'semi2';

export interface Show {
  readonly name: ShowName;
  readonly contest: Contest;
  /** The date at the venue. */
  readonly date: string;
  readonly start: number;
  /** Otherwise the start is the usual one, and must be spoken as expected. */
  readonly confirmed: boolean;
}

/** 21:00 Central European Summer Time. */
const USUAL_START = 'T19:00:00Z';
export const USUAL_LENGTH = 4.25 * HOUR;
/** A published winner ends the show early, but no final has been decided sooner than this. */
const SHORTEST_LENGTH = 3 * HOUR;
const JUST_OVER = 7 * DAY;

function showFrom(contest: Contest, name: ShowName): Show | undefined {
  if (contest.status === 'cancelled') return undefined;
  const confirmedStart = name === 'final' ? contest.finalStart : undefined;
  const dates = { final: contest.finalDate, semi1: contest.semi1Date, semi2: contest.semi2Date };
  const date = dates[name] ?? confirmedStart?.slice(0, 10);
  if (!date) return undefined;
  return { name, contest, date, start: Date.parse(confirmedStart ?? date + USUAL_START), confirmed: !!confirmedStart };
}

/** Every request asks for some, and dates are slow to parse. */
const showsOf = derived((contest: Contest) => {
  const [final, semi1, semi2] = (['final', 'semi1', 'semi2'] as const).map((name) => showFrom(contest, name));
  return { final, semi1, semi2 };
});

export function showOf(contest: Contest, name: ShowName): Show | undefined {
  return showsOf(contest)[name];
}

function semisOf(contest: Contest): Show[] {
  return [showOf(contest, 'semi1'), showOf(contest, 'semi2')].filter((show) => show !== undefined);
}

export type ShowPhase = 'upcoming' | 'onNow' | 'over';

export function phaseOf(catalogue: Catalogue, show: Show, now: number): ShowPhase {
  if (now < show.start) return 'upcoming';
  const edition = catalogue.edition(show.contest.year);
  // A semi-final ends as its qualifiers are named.
  const semi = { semi1: '1', semi2: '2', final: undefined }[show.name];
  if (semi && edition?.entries.some((entry) => entry.semi === semi && entry.qualified === 'no')) return 'over';
  const mayEndEarly = show.name !== 'final' || (edition !== undefined && winnersOf(edition).length > 0);
  return now < show.start + (mayEndEarly ? SHORTEST_LENGTH : USUAL_LENGTH) ? 'onNow' : 'over';
}

/** The contest that is on or still to come. It may have no date yet, or be only a year. */
export function nextContest(catalogue: Catalogue, now: number): Contest {
  const { year: thisYear, month } = utcDate(now);
  const seasonIsOver = month > 5;
  for (let year = thisYear; ; year++) {
    const contest = catalogue.edition(year)?.contest ?? { year, status: 'scheduled', presenters: [] };
    const show = showOf(contest, 'final');
    const isAhead = show ? phaseOf(catalogue, show, now) !== 'over' : year > thisYear || !seasonIsOver;
    if (isAhead && contest.status !== 'cancelled') return contest;
  }
}

/** The final that ended in the last few days, when people still mean it by "the final". */
export function finalJustOver(catalogue: Catalogue, now: number): Show | undefined {
  const contest = catalogue.edition(utcDate(now).year)?.contest;
  const show = contest && showOf(contest, 'final');
  return show && phaseOf(catalogue, show, now) === 'over' && now < show.start + JUST_OVER ? show : undefined;
}

export type Countdown =
  | { readonly kind: 'days'; readonly days: number }
  | { readonly kind: 'hours'; readonly hours: number; readonly minutes: number };

/** A show's start as the listener's clock and calendar have it. */
export interface LocalStart {
  readonly show: Show;
  readonly time: LocalTime;
  readonly countdown: Countdown;
  /** The device's time zone was not to be had, so the one used must be named. */
  readonly zoneAssumed: boolean;
}

export interface Zone {
  readonly name: string;
  readonly assumed: boolean;
}

export function localStart(show: Show, now: number, zone: Zone): LocalStart {
  const time = localTime(show.start, zone.name);
  const minutes = Math.ceil((show.start - now) / MINUTE);
  const days = daysBetween(localTime(now, zone.name), time);
  const countdown: Countdown =
    days === 0 || minutes < 24 * 60
      ? { kind: 'hours', hours: Math.floor(minutes / 60), minutes: minutes % 60 }
      : { kind: 'days', days };
  return { show, time, countdown, zoneAssumed: zone.assumed };
}

/** The shows of a round that have a date, whether or not they are over. */
export function showsIn(contest: Contest | undefined, round: Show['name'] | 'semi' = 'final'): Show[] {
  if (!contest) return [];
  if (round === 'semi') return semisOf(contest);
  const show = showOf(contest, round);
  return show ? [show] : [];
}
