import type { Entry } from '../../domain/contest.js';
import type { Country } from '../../domain/countries.js';
import { absenceOf } from '../../domain/query/obstacles.js';
import type { Show } from '../../domain/schedule.js';
import { runningOrderOf, seasonAt, type Season } from '../../domain/season.js';
import { sentences, type Speech } from '../../locales/speech.js';
import { focusOn, type Answer } from '../answer.js';
import { tellDetail } from '../facts/details.js';
import { obstacleAnswer } from '../facts/obstacles.js';
import type { Turn } from '../turn.js';
import { schedule } from './schedule.js';

async function noShowNow(turn: Turn, { next }: Season, then?: Speech): Promise<Answer> {
  const when = await schedule(turn, { kind: 'schedule', round: next?.name });
  return { ...when, speech: sentences(turn.phrases.season.noShowNow, then ?? when.speech) };
}

/** What can be said while no act is marked. */
function withoutAct({ phrases }: Turn, { stage, contest }: Season, show: Show): Answer {
  const focus = { year: contest.year };
  return stage.kind === 'voting'
    ? { speech: phrases.season.voting, focus }
    : { speech: phrases.season.stageUnknown(show), focus, outcome: 'declined' };
}

function actOnStage({ phrases }: Turn, entry: Entry, order: readonly Entry[]): Answer {
  const slot = order.indexOf(entry) + 1;
  return { speech: phrases.season.onStage(entry, slot || undefined, order.length), focus: focusOn(entry) };
}

export function onStage(turn: Turn): Answer | Promise<Answer> {
  const season = seasonAt(turn.catalogue, turn.now);
  const { onNow, stage } = season;
  if (!onNow) return noShowNow(turn, season);
  return stage.kind === 'act'
    ? actOnStage(turn, stage.entry, runningOrderOf(season, onNow))
    : withoutAct(turn, season, onNow);
}

export function upNext(turn: Turn): Answer | Promise<Answer> {
  const season = seasonAt(turn.catalogue, turn.now);
  const { onNow, tonight, stage, contest } = season;
  const phrases = turn.phrases.season;
  const order = tonight ? runningOrderOf(season, tonight) : [];
  if (!onNow) return noShowNow(turn, season, tonight && order[0] && phrases.opens(tonight, order[0]));
  if (stage.kind !== 'act') return withoutAct(turn, season, onNow);
  const slot = order.indexOf(stage.entry) + 1;
  if (slot === 0)
    return obstacleAnswer(turn, { kind: 'notPublished', year: contest.year, part: 'order', isAhead: true });
  const next = order[slot];
  return next
    ? { speech: phrases.upNext(next, slot + 1), focus: focusOn(next) }
    : { speech: phrases.lastSong(stage.entry), focus: focusOn(stage.entry) };
}

/** How long a country's song is in coming, in the show that is on. */
export function songsUntil(turn: Turn, country: Country): Answer {
  const { catalogue, now } = turn;
  const season = seasonAt(catalogue, now);
  const { onNow, stage, edition, contest } = season;
  const phrases = turn.phrases.season;
  const entry = edition?.entries.find((each) => each.country === country);
  if (!edition || !entry) return obstacleAnswer(turn, absenceOf(catalogue, country, contest.year, now));
  const focus = focusOn(entry);
  const order = onNow ? runningOrderOf(season, onNow) : [];
  if (!onNow || order.length === 0) {
    const { speech, lacking } = tellDetail(turn, edition, entry, 'slot', { round: 'final' });
    return { speech: sentences(!onNow && phrases.noShowNow, speech), focus, ...(lacking && { outcome: 'declined' }) };
  }
  const slot = order.indexOf(entry) + 1;
  if (slot === 0) return { speech: phrases.notInShow(country, onNow), focus };
  if (stage.kind === 'unknown')
    return { speech: sentences(phrases.slotIn(onNow, entry, slot, order.length), phrases.stageUnknown(onNow)), focus };
  const reached = stage.kind === 'act' ? order.indexOf(stage.entry) + 1 : Infinity;
  if (reached === slot) return actOnStage(turn, entry, order);
  return {
    speech: reached > slot ? phrases.hasSung(entry, slot) : phrases.songsUntil(slot - reached - 1, entry, slot),
    focus,
  };
}
