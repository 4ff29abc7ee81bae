import { FIRST_YEAR, type Contest, type Entry } from '../../lambda/domain/contest.js';
import { HOUR } from '../../lambda/domain/local-time.js';
import { showOf } from '../../lambda/domain/schedule.js';
import { fold } from '../../lambda/domain/text.js';
import { CONTESTS, ENTRIES } from './files.js';
import { countryName, semiName } from './names.js';
import type { Report } from './report.js';

const TIES_BROKEN_FROM = 2008;
const COLUMN = ENTRIES.columns;

export function checkContest(contest: Contest, report: Report): void {
  const { year, finalDate, finalStart } = contest;
  for (const field of ['finalDate', 'semi1Date', 'semi2Date', 'finalStart'] as const) {
    const [date, column] = [contest[field], CONTESTS.columns[field]];
    if (date && !date.startsWith(String(year))) {
      report.fault(contest, column, `${date} is not in ${year}.`);
    } else if (date && finalDate && field.startsWith('semi') && date > finalDate) {
      report.fault(contest, column, `${date} is after the final on ${finalDate}.`);
    }
  }
  const usual = showOf({ ...contest, finalStart: undefined }, 'final');
  if (finalStart && usual && Math.abs(Date.parse(finalStart) - usual.start) > 20 * HOUR) {
    report.fault(contest, CONTESTS.columns.finalStart, `${finalStart} is not on the day of the final, ${finalDate}.`);
  }
}

function checkEntry(entry: Entry, contest: Contest, report: Report): void {
  const { place, points, juryPoints, publicPoints, status } = entry;
  const name = countryName(entry.country);
  if (place && (status !== 'competed' || contest.status === 'cancelled')) {
    const why = status === 'competed' ? `the ${contest.year} contest is cancelled` : `its status is ${status}`;
    report.fault(entry, COLUMN.place, `${name} cannot have a place: ${why}.`);
  }
  if (points !== undefined && juryPoints !== undefined && publicPoints !== undefined) {
    const sum = `${juryPoints} from the juries and ${publicPoints} from the televote do not add up to ${points}`;
    if (juryPoints + publicPoints !== points) report.fault(entry, COLUMN.points, `for ${name}, ${sum}.`);
  }
  if (place && !entry.song) report.warn(entry, COLUMN.song, `${name} has a place but no song.`);
}

function checkQualified(entry: Entry, report: Report): void {
  const { qualified, semi, place, points, juryPoints, runningOrder } = entry;
  const name = countryName(entry.country);
  if (qualified === 'no' && (place ?? points ?? juryPoints ?? runningOrder) !== undefined) {
    report.fault(entry, COLUMN.qualified, `${name} did not qualify, but has a place, points or a slot in the final.`);
  } else if (qualified === 'automatic' && semi) {
    report.fault(entry, COLUMN.qualified, `${name} cannot qualify automatically: it sings in ${semiName(semi)}.`);
  } else if (qualified === 'yes' && !semi) {
    report.warn(entry, COLUMN.qualified, `${name} qualified, but has no semi. Without one, write automatic.`);
  }
}

function checkPlaces(entries: readonly Entry[], report: Report): void {
  const placed = entries.filter(({ place }) => place).sort((a, b) => (a.place ?? 0) - (b.place ?? 0));
  for (const [index, entry] of placed.entries()) {
    const { place, points, year } = entry;
    const name = countryName(entry.country);
    const rival = (other: Entry): string => `${countryName(other.country)}${report.pointTo(other)}`;
    const level = placed.slice(0, index).find((other) => other.place === place);
    const ahead = placed.slice(0, index).findLast((other) => other.points !== undefined);

    if (level) {
      const isTie = level.points === points && (points !== undefined || year < TIES_BROKEN_FROM);
      const shared = `${name} shares place ${place} with ${rival(level)}`;
      if (!isTie) report.fault(entry, COLUMN.place, `${shared}, without equal points.`);
      else if (year >= TIES_BROKEN_FROM) report.warn(entry, COLUMN.place, `${shared}, though the rules break ties.`);
    } else if (ahead && points !== undefined && points > (ahead.points ?? 0)) {
      const cause = `${name} has ${points} points in place ${place}, more than the ${ahead.points} of ${rival(ahead)}`;
      report.fault(entry, COLUMN.points, `${cause} in place ${ahead.place}.`);
    }
  }
}

/** Gives the entries without their doubles. */
export function checkEntries(all: readonly Entry[], contest: Contest, report: Report): Entry[] {
  const { year } = contest;
  const entries = report.withoutDoubles(all, COLUMN.country, ({ country, song = '' }) => {
    const which = year === FIRST_YEAR ? ` "${fold(song)}"` : '';
    return `the ${year} entry${which} of ${countryName(country)} (${country})`;
  });
  for (const entry of entries) {
    checkEntry(entry, contest, report);
    checkQualified(entry, report);
  }
  checkPlaces(entries, report);
  const drawn = entries.filter(({ runningOrder }) => runningOrder);
  report.withoutDoubles(drawn, COLUMN.runningOrder, ({ runningOrder }) => `slot ${runningOrder} of the running order`);

  const scored = entries.find(({ place, points }) => place ?? points);
  if (scored && !entries.some(({ place }) => place === 1)) {
    report.warn(scored, COLUMN.place, `${year} has results but nobody in place 1, so Alexa will name no winner.`);
  }
  return entries;
}
