import { utcDate } from '../../domain/local-time.js';
import type { LiveCursor } from '../../domain/playback/cursor.js';
import { finalOnAir, isOnAir, streamsOf } from '../../domain/playback/live.js';
import { finalJustOver } from '../../domain/schedule.js';
import { sentences } from '../../locales/speech.js';
import type { ShowAsked } from '../../understanding/meaning.js';
import type { Answer } from '../answer.js';
import { schedule } from '../season/schedule.js';
import type { Turn } from '../turn.js';
import { territoryOf } from '../whereabouts.js';
import { play } from './audio.js';
import { joinLive } from './live.js';
import { needPlayer } from './play.js';

async function whyNotLive(turn: Turn, previous: LiveCursor | undefined): Promise<Answer> {
  const { catalogue, now } = turn;
  const phrases = turn.phrases.live;
  const territory = await territoryOf(turn, previous);
  const hasStream = streamsOf(catalogue, territory).length > 0;
  const noStream = turn.isStale ? phrases.unreachable : phrases.noStream(territory);
  if (isOnAir(catalogue, now)) return { speech: noStream, aside: true };
  if (finalOnAir(catalogue, now)) return { speech: phrases.switchedOff, aside: true };

  const when = await schedule(turn, { kind: 'schedule' });
  if (finalJustOver(catalogue, now)) return when;
  const outlook = hasStream ? catalogue.liveMode === 'auto' && phrases.opensBefore : !turn.isStale && noStream;
  return { ...when, speech: sentences(phrases.notOnYet, when.speech, outlook) };
}

export async function playLive(turn: Turn, previous?: LiveCursor): Promise<Answer> {
  needPlayer(turn);
  const joined = await joinLive(turn, previous);
  if (!joined) return whyNotLive(turn, previous);
  return { speech: turn.phrases.live.joining(joined.stream.name), audio: play(joined.item), end: true };
}

/** "Play the Grand Final", "listen live". */
export function live(turn: Turn, { year = Infinity, round = 'final' }: ShowAsked): Answer | Promise<Answer> {
  const { catalogue, now, phrases } = turn;
  const isSemi = round !== 'final' && catalogue.liveMode !== 'on';
  const isPast = year < utcDate(now).year;
  return isSemi || isPast ? { speech: phrases.live.onlyTheFinal, aside: true } : playLive(turn);
}
