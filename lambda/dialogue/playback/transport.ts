import { winnersOf } from '../../domain/catalogue.js';
import { isUnderWay, type Position, type SongCursor } from '../../domain/playback/cursor.js';
import { move, type Command } from '../../domain/playback/jukebox.js';
import { streamsOf } from '../../domain/playback/live.js';
import { isSameSong } from '../../domain/playback/playlist.js';
import { seasonAt } from '../../domain/season.js';
import { sentences, type Speech } from '../../locales/speech.js';
import { focusOn, type Answer, type Ask } from '../answer.js';
import { goodbye, invitation, repeat } from '../conversation.js';
import { onStage } from '../season/stage.js';
import type { Turn } from '../turn.js';
import { play, STOP } from './audio.js';
import { playLive } from './listen.js';
import { liveOffer } from './live.js';
import { announced, needPlayer, playAsked, unreachable } from './play.js';
import { lastPosition } from './resume-point.js';
import { canPlaySongs, firstSourced, jukeboxOf } from './sources.js';

type SpokenCommand = Exclude<Command, 'enqueue' | 'recover'>;

/** Says that there is nothing to go on with, and offers what there is. */
async function startingOver(turn: Turn, speech: Speech): Promise<Answer> {
  const ask: Ask | undefined =
    (await liveOffer(turn)) ??
    (canPlaySongs(turn) ? { prompt: turn.phrases.playback.offerAll, onYes: { kind: 'play', mode: 'all' } } : undefined);
  return ask ? { speech, ask, aside: true } : invitation(turn, speech);
}

async function moveSongs(turn: Turn, from: Position<SongCursor>, command: SpokenCommand): Promise<Answer> {
  const phrases = turn.phrases.playback;
  const moved = move(jukeboxOf(turn), from, command);
  const found = await firstSourced(turn, moved.kind === 'play' ? moved.cues : []);
  if (found === 'unreachable') return unreachable(turn);
  if (found === 'none') {
    return command === 'next'
      ? { speech: phrases.endOfList, audio: STOP, end: true }
      : startingOver(turn, phrases.endOfList);
  }
  // A listener who comes back to a stored place may have forgotten what it was.
  if (command === 'resume' && !turn.player) return announced(turn, found);
  return { speech: phrases.confirmations[command] ?? [], audio: play(found.item), end: true };
}

/** AUD-2 */
export async function transport(turn: Turn, command: SpokenCommand): Promise<Answer> {
  needPlayer(turn);
  const { playback, live } = turn.phrases;
  const position = await lastPosition(turn).catch(() => 'unknown' as const);
  if (position === 'unknown') return startingOver(turn, playback.placeUnknown);
  const cursor = position?.cursor;
  if (position && cursor?.kind === 'song') return moveSongs(turn, { ...position, cursor }, command);
  if (cursor?.kind === 'live' && command === 'resume') return playLive(turn, cursor);
  if (command === 'shuffleOn' && !isUnderWay(position)) return playAsked(turn, { kind: 'play', mode: 'shuffled' });
  return cursor ? { speech: live.noControls, aside: true } : startingOver(turn, playback.nothingPlaying);
}

/** The listener is talking with the skill, and not to a player that they have interrupted. */
function isConversing({ state, player }: Turn): boolean {
  return state.said !== undefined && !isUnderWay(player);
}

export function repeatEither(turn: Turn): Answer | Promise<Answer> {
  return turn.state.said || !turn.player ? repeat(turn) : transport(turn, 'restart');
}

/** Ending the session does not stop the sound (AUD-10). Music stops without a word. */
export function stop(turn: Turn, isPause: boolean): Answer {
  if (!turn.device.audio) return goodbye(turn);
  const isToPlayer = isPause || (turn.player && !isConversing(turn));
  return { ...goodbye(turn), ...(isToPlayer && { speech: [] }), audio: STOP };
}

export function nowPlaying(turn: Turn): Answer | Promise<Answer> {
  const { catalogue, player, phrases } = turn;
  const cursor = player?.cursor;
  const { onNow, tonight, lastNight, stage } = seasonAt(catalogue, turn.now);
  // With the show on, and none of our songs, "who is this" is about the act on stage.
  const isOfStage =
    cursor?.kind === 'live' && isUnderWay(player)
      ? stage.kind !== 'unknown'
      : (tonight ?? lastNight) !== undefined && !isUnderWay(player);
  if (isOfStage) return onStage(turn);
  if (cursor?.kind === 'live') {
    const name = streamsOf(catalogue, cursor.territory)[cursor.stream]?.name;
    const speech = phrases.live.nowPlaying(name, isUnderWay(player));
    return { speech: sentences(speech, onNow && phrases.season.stageUnknown(onNow)), aside: true };
  }
  const edition = cursor && catalogue.edition(cursor.year);
  const entry = edition && winnersOf(edition).find((winner) => isSameSong(winner, cursor));
  if (!entry) return startingOver(turn, phrases.playback.nothingPlaying);
  return {
    speech: phrases.playback.nowPlaying(entry, player?.activity === 'finished'),
    focus: focusOn(entry),
    subject: { kind: 'winner', entries: [entry] },
  };
}
