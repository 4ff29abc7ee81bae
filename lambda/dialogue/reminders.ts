import { isNonEmpty, type NonEmpty } from '../domain/lists.js';
import type { Round } from '../domain/query/query.js';
import { ReminderError, wallClock, type Reminder, type ReminderFault, type SetReminder } from '../domain/reminders.js';
import { isAhead, resultOf } from '../domain/results.js';
import { localStart, nextContest, phaseOf, showsIn, type LocalStart, type Show } from '../domain/schedule.js';
import { LOCALES } from '../locales/index.js';
import { sentences, type Speech } from '../locales/speech.js';
import type { Event, ShowAsked } from '../understanding/meaning.js';
import { EarlyAnswer, type Answer } from './answer.js';
import { miss } from './conversation.js';
import type { Turn } from './turn.js';
import { zoneOf } from './whereabouts.js';

const aside = (speech: Speech): Answer => ({ speech, aside: true });

function faultIn(error: unknown): ReminderFault {
  if (error instanceof ReminderError) return error.fault;
  throw error;
}

function yearOf({ catalogue, now }: Turn, { year }: ShowAsked): number {
  return year ?? nextContest(catalogue, now).year;
}

function showsAsked(turn: Turn, asked: ShowAsked): Show[] {
  return showsIn(turn.catalogue.edition(yearOf(turn, asked))?.contest, asked.round);
}

/** Those that have yet to start. With none, the reason is the answer. */
function needShows(turn: Turn, asked: ShowAsked): NonEmpty<Show> {
  const { catalogue, now, phrases } = turn;
  const year = yearOf(turn, asked);
  const shows = showsAsked(turn, asked);
  const ahead = shows.filter(({ start }) => start > now);
  if (isNonEmpty(ahead)) return ahead;
  const last = shows.at(-1);
  if (last) {
    const news = phrases.schedule[phaseOf(catalogue, last, now) === 'onNow' ? 'onNow' : 'over'](last);
    throw new EarlyAnswer(aside(sentences(news, phrases.reminders.tooLate)));
  }
  if (!isAhead(catalogue, year, now)) {
    const result = resultOf(catalogue, year, now);
    throw new EarlyAnswer(
      aside(result.kind === 'decided' ? phrases.reminders.tooLate : phrases.winners.noResult(result)),
    );
  }
  throw new EarlyAnswer(aside(phrases.reminders.noDate(year, (asked.round ?? 'final') !== 'final')));
}

/** The service keeps no mark of ours, so a show's reminder is known by its words, in any language. */
function isAbout(show: Show, { text }: Reminder): boolean {
  return LOCALES.some(({ phrases }) => phrases.reminders.text(show) === text);
}

interface Plan {
  readonly starts: readonly LocalStart[];
  readonly wanted: readonly (readonly [Show, Reminder])[];
}

async function planOf(turn: Turn, asked: ShowAsked): Promise<Plan> {
  const shows = needShows(turn, asked);
  const zone = await zoneOf(turn);
  const starts = shows.map((show) => localStart(show, turn.now, zone));
  const reminderOf = ({ show, time }: LocalStart): Reminder => ({
    time: wallClock(time),
    timeZone: zone.name,
    text: turn.phrases.reminders.text(show),
  });
  return { starts, wanted: starts.map((start) => [start.show, reminderOf(start)]) };
}

function standing(set: readonly SetReminder[], [show, wanted]: Plan['wanted'][number]): SetReminder | undefined {
  const { time, timeZone } = wanted;
  return set.find((each) => isAbout(show, each) && each.time === time && (each.timeZone ?? timeZone) === timeZone);
}

/** The listener must agree to the reminder itself, whatever they have permitted (REM-1). */
export async function offerReminder(turn: Turn, asked: ShowAsked): Promise<Answer> {
  const phrases = turn.phrases.reminders;
  const [{ starts, wanted }, set] = await Promise.all([
    planOf(turn, asked),
    turn.ports.reminders.list().catch(() => []),
  ]);
  if (wanted.every((each) => standing(set, each))) return aside(phrases.alreadySet(starts));
  const onYes = { kind: 'setReminder', year: yearOf(turn, asked), round: asked.round } as const;
  return { speech: phrases.starts(starts), ask: { prompt: phrases.confirm(starts.length), onYes }, aside: true };
}

/** The service does not notice doubles (REM-9), and a start that has moved leaves an outdated reminder behind. */
async function carryOut({ ports: { reminders } }: Turn, { wanted }: Plan): Promise<boolean> {
  const set = await reminders.list();
  const missing = wanted.filter((each) => !standing(set, each));
  await Promise.all(
    missing.map(async ([show, reminder]) => {
      await Promise.all(set.filter((each) => isAbout(show, each)).map(({ id }) => reminders.remove(id)));
      await reminders.create(reminder);
    }),
  );
  return missing.length > 0;
}

const TOKEN = /^v1\.reminder\.(\d{4})\.(\w+)$/;
const ROUND_IN_TOKEN: Readonly<Record<Round, string>> = {
  final: 'FINAL',
  semi: 'SEMI',
  semi1: 'SEMI_1',
  semi2: 'SEMI_2',
};

export async function setReminder(turn: Turn, asked: ShowAsked, mayAskPermission = true): Promise<Answer> {
  const phrases = turn.phrases.reminders;
  const plan = await planOf(turn, asked);
  try {
    return aside((await carryOut(turn, plan)) ? phrases.set(plan.starts) : phrases.alreadySet(plan.starts));
  } catch (error) {
    const fault = faultIn(error);
    if (fault !== 'noPermission') return aside(phrases.notSet[fault]);
    if (!mayAskPermission) return { ...aside(phrases.notSet.noPermission), permission: { by: 'card' } };
    const token = `v1.reminder.${yearOf(turn, asked)}.${ROUND_IN_TOKEN[asked.round ?? 'final']}`;
    return { ...aside(phrases.needsPermission), permission: { by: 'voice', token }, end: true };
  }
}

/** The listener's reply to Alexa's own question. It opens a new session, so the token says what was wanted (REM-6). */
export function permissionAnswered(turn: Turn, { token, value }: Event): Answer | Promise<Answer> {
  const phrases = turn.phrases.reminders;
  const [, year, name] = TOKEN.exec(token) ?? [];
  const round = (Object.keys(ROUND_IN_TOKEN) as Round[]).find((each) => ROUND_IN_TOKEN[each] === name);
  if (!year) return miss(turn);
  switch (value) {
    case 'ACCEPTED':
      return setReminder(turn, { year: Number(year), round }, false);
    case 'DENIED':
      return aside(phrases.refused);
    case 'NOT_ANSWERED':
      return aside(phrases.unanswered);
    default:
      return { ...aside(phrases.notSet.noPermission), permission: { by: 'card' } };
  }
}

/** With no show named, cancels them all. The service lists only this skill's reminders. */
export async function cancelReminder(turn: Turn, asked: ShowAsked): Promise<Answer> {
  const { reminders } = turn.ports;
  const phrases = turn.phrases.reminders;
  const shows = (asked.round ?? asked.year) ? showsAsked(turn, asked) : undefined;
  try {
    const set = (await reminders.list()).filter((each) => shows?.some((show) => isAbout(show, each)) ?? true);
    await Promise.all(set.map(({ id }) => reminders.remove(id)));
    return aside(set.length > 0 ? phrases.cancelled(set.length) : phrases.noneToCancel);
  } catch (error) {
    return aside(faultIn(error) === 'noPermission' ? phrases.cannotSee : phrases.notCancelled);
  }
}
