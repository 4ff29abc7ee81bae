import { allEditions, winnersOf } from '../../domain/catalogue.js';
import type { Country } from '../../domain/countries.js';
import { GROUPS, type Group } from '../../domain/groups.js';
import { isNonEmpty } from '../../domain/lists.js';
import { calendarDate, localTime } from '../../domain/local-time.js';
import { evaluate } from '../../domain/query/evaluate.js';
import { notableQueries } from '../../domain/query/notable.js';
import { drawn, seeded } from '../../domain/random.js';
import { sentences } from '../../locales/speech.js';
import type { Answer } from '../answer.js';
import { inAlphabet } from '../pages.js';
import type { Turn } from '../turn.js';
import { zoneOf } from '../whereabouts.js';
import { tell } from './tell.js';

/** A fact that this conversation has not had yet. */
export function notableFact(turn: Turn): Answer {
  const { overviews } = turn.phrases;
  const told = turn.state.factsTold ?? [];
  for (const [index, query] of drawn([...notableQueries().entries()], seeded(turn.seed))) {
    if (told.includes(index) || evaluate(turn.catalogue, query).rows.length === 0) continue;
    const { speech, focus } = tell(
      { ...turn, device: { ...turn.device, audio: false }, state: { musicHintGiven: true } },
      query,
    );
    return {
      speech: sentences(overviews.factIntroduction, speech),
      focus,
      further: { kind: 'control', control: 'fact' },
      state: { factsTold: [...told, index] },
    };
  }
  return { speech: overviews.noFactsLeft, aside: true };
}

export function groupMembers(turn: Turn, group: Group, asked: Country | undefined): Answer {
  const { answers, overviews } = turn.phrases;
  const members: readonly Country[] = GROUPS[group];
  const verdict = asked && (members.includes(asked) ? answers.yes : answers.no);
  return { speech: sentences(verdict, overviews.members(group, inAlphabet(turn, members))), focus: {} };
}

/** The finals that were held on today's date, by the listener's calendar. */
export async function onThisDay(turn: Turn): Promise<Answer> {
  const { overviews, conversation } = turn.phrases;
  const today = localTime(turn.now, (await zoneOf(turn)).name);
  const held = allEditions(turn.catalogue).flatMap((edition) => {
    const [{ contest }, winners] = [edition, winnersOf(edition)];
    return contest.finalDate && winners.length > 0 ? [{ contest, winners, date: calendarDate(contest.finalDate) }] : [];
  });
  const finals = held.filter(({ date }) => date.month === today.month && date.day === today.day);
  const dates = held.map(({ date }) => date).sort((a, b) => a.month - b.month || a.day - b.day);
  if (finals.length > 0)
    return {
      speech: overviews.onThisDay(finals, today),
      focus: finals.length === 1 ? { year: finals[0]?.contest.year } : {},
    };
  return { speech: isNonEmpty(dates) ? overviews.nothingOnThisDay(today, dates) : conversation.nothingMore, focus: {} };
}
