import type { Contest } from '../../domain/contest.js';
import { utcDate } from '../../domain/local-time.js';
import { finalOnAir } from '../../domain/playback/live.js';
import { inYear, queryOf, type Round } from '../../domain/query/query.js';
import { finalJustOver, localStart, nextContest, phaseOf, showsIn, type Show } from '../../domain/schedule.js';
import { seasonAt } from '../../domain/season.js';
import { sentences } from '../../locales/speech.js';
import type { Schedule } from '../../understanding/meaning.js';
import type { Answer } from '../answer.js';
import { tell } from '../facts/tell.js';
import { liveOffer } from '../playback/live.js';
import type { Turn } from '../turn.js';
import { zoneOf } from '../whereabouts.js';

/** The shows that the question is about, leaving out a first semi-final that is over while the second is not. */
function showsAsked({ catalogue, now }: Turn, contest: Contest, round?: Round): Show[] {
  const shows = showsIn(contest, round);
  const ahead = shows.filter((show) => phaseOf(catalogue, show, now) !== 'over');
  return ahead.length > 0 ? ahead : shows.slice(-1);
}

async function aboutShows(turn: Turn, contest: Contest, { round = 'final', countdown }: Schedule): Promise<Answer> {
  const { catalogue, now } = turn;
  const phrases = turn.phrases.schedule;
  const focus = { year: contest.year };
  const [show, second] = showsAsked(turn, contest, round);
  if (!show) return { speech: round === 'final' ? phrases.noDate(contest) : phrases.noSemiDates(contest.year), focus };
  const phase = phaseOf(catalogue, show, now);
  if (phase === 'over') return { speech: phrases.over(show), focus };
  const ask =
    show.name === 'final' && finalOnAir(catalogue, now)?.start === show.start ? await liveOffer(turn) : undefined;
  if (phase === 'onNow') return { speech: phrases.onNow(show), focus, ask };

  const zone = await zoneOf(turn);
  const start = localStart(show, now, zone);
  const when = second ? phrases.semis(start, localStart(second, now, zone)) : phrases.upcoming(start);
  return { speech: countdown ? phrases.countdown(start) : when, focus, ask, subject: { kind: 'countdown', start } };
}

/** When and where a show is, and how long until then. */
export async function schedule(turn: Turn, asked: Schedule): Promise<Answer> {
  const { catalogue, now, phrases } = turn;
  const next = nextContest(catalogue, now);
  const { year = next.year, round = 'final' } = asked;
  const contest = catalogue.edition(year)?.contest ?? { year, status: 'scheduled', presenters: [] };
  if (year < next.year || contest.status === 'cancelled') {
    const past = tell(turn, queryOf([inYear(year)], { subject: 'contests', board: { round }, detail: 'date' }));
    if (year !== utcDate(now).year || year >= next.year) return past;
    return { ...past, speech: sentences(past.speech, (await aboutShows(turn, next, asked)).speech) };
  }
  const when = await aboutShows(turn, contest, asked);
  const { isOnThatDay } = asked;
  const answer = {
    ...when,
    speech: sentences(isOnThatDay !== undefined && phrases.answers[isOnThatDay ? 'yes' : 'no'], when.speech),
  };
  const justOver = asked.year === undefined && finalJustOver(catalogue, now);
  if (!justOver) return answer;
  const over = {
    ...answer,
    speech: sentences(phrases.schedule.over(justOver), when.speech),
    focus: { year: justOver.contest.year },
  };
  if (seasonAt(catalogue, now).result !== 'winner') return over;
  // The listener may be watching a recording, so the result is offered and not said.
  return { ...over, ask: { prompt: phrases.schedule.offerResult, onYes: { kind: 'control', control: 'recap' } } };
}
