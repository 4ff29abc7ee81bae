import type { Catalogue, StageMark } from '../../lambda/domain/catalogue.js';
import type { Edition } from '../../lambda/domain/contest.js';
import type { Country } from '../../lambda/domain/countries.js';
import { HOUR, MINUTE, utcDate } from '../../lambda/domain/local-time.js';
import { nextContest, showOf, type ShowName } from '../../lambda/domain/schedule.js';
import { emptyEdition, sortedBy } from './editions.js';
import { countryName } from './names.js';
import { roundName, semiOf, whyNotIn } from './rounds.js';

/** A country, its slot in the running order, or a step of the show. */
export type Cue = Country | number | 'next' | 'voting';

type Stage = Pick<StageMark, 'year' | 'show'>;

interface Slot {
  readonly country: Country;
  readonly slot: number;
}

const SHOWS = ['semi1', 'semi2', 'final'] as const;
/** Shows are two days apart, so a moment this near to a start can mean no other. */
const SAME_EVENING = 12 * HOUR;
const LONGEST_PAUSE = 4 * HOUR;

/** The show that is named, else that of this evening. Streams that were switched on stand for a final. */
export function stageAt(catalogue: Catalogue, now: number, named?: ShowName): Stage {
  const thisYear = catalogue.edition(utcDate(now).year)?.contest;
  const tonight = SHOWS.find((name) => {
    const show = thisYear && showOf(thisYear, name);
    return show && Math.abs(now - show.start) <= SAME_EVENING;
  });
  const show = named ?? tonight ?? (catalogue.liveMode === 'on' ? 'final' : undefined);
  if (!show) throw new Error('No show is within 12 hours of now. Name one with --round, or rehearse with --now.');
  return { year: (tonight && thisYear ? thisYear : nextContest(catalogue, now)).year, show };
}

/** The songs that will be sung. A slot can be vacant, as after a disqualification. */
export function slotsOf({ contest, entries, details }: Edition, show: ShowName): Slot[] {
  const semi = semiOf(show, contest.year);
  const slots = entries.flatMap(({ country, status, runningOrder, semi: own }) => {
    const inSemi = own === semi ? details.find((row) => row.country === country)?.semiRunningOrder : undefined;
    const slot = semi ? inSemi : runningOrder;
    return slot && status === 'competed' ? { country, slot } : [];
  });
  return sortedBy(slots, ({ slot }) => [slot]);
}

/** What a rehearsal left behind is no place to step on from. */
function markOf({ onStage: mark }: Catalogue, { year, show }: Stage, now: number): StageMark | undefined {
  const isOfShow = mark?.year === year && mark.show === show;
  return isOfShow && mark.at <= now + MINUTE && now - mark.at <= LONGEST_PAUSE ? mark : undefined;
}

function countryOf(cue: Cue, stage: Stage, catalogue: Catalogue, now: number): Country | undefined {
  if (cue === 'voting') return undefined;
  const edition = catalogue.edition(stage.year) ?? emptyEdition(stage.year);
  const name = roundName(stage.show, stage.year);
  if (cue !== 'next' && typeof cue === 'string') {
    const isEntered = edition.entries.some(({ country }) => country === cue);
    const why = isEntered ? whyNotIn(stage.show, edition, cue) : `${countryName(cue)} has no entry in ${stage.year}.`;
    if (why) throw new Error(why);
    return cue;
  }

  const slots = slotsOf(edition, stage.show);
  const [first, last] = [slots[0], slots.at(-1)];
  if (!first || !last) throw new Error(`There is no running order for ${name}. Import one, or name the country.`);
  if (cue !== 'next') {
    const found = slots.find(({ slot }) => slot === cue);
    if (!found) throw new Error(`Nobody has slot ${cue} in ${name}, whose last song is number ${last.slot}.`);
    return found.country;
  }
  const mark = markOf(catalogue, stage, now);
  if (!mark) return first.country;
  if (!mark.country) throw new Error('The voting is on, so no song is next. Name a country or a number, or "clear".');
  const index = slots.findIndex(({ country }) => country === mark.country);
  if (index < 0) throw new Error(`${countryName(mark.country)} has no slot in ${name}, so name the next country.`);
  return slots[index + 1]?.country;
}

/** After the last song, `next` is the voting. */
export function markFor(cue: Cue, stage: Stage, catalogue: Catalogue, now: number): StageMark {
  return { ...stage, at: now, country: countryOf(cue, stage, catalogue, now) };
}
