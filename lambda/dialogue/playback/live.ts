import type { Stream } from '../../domain/catalogue.js';
import { isUnderWay, serialAfter, type LiveCursor } from '../../domain/playback/cursor.js';
import { finalOnAir, isOnAir, reconnected, streamsOf } from '../../domain/playback/live.js';
import { phaseOf } from '../../domain/schedule.js';
import { sentences } from '../../locales/speech.js';
import type { Answer, Ask } from '../answer.js';
import type { Scene, Turn } from '../turn.js';
import { territoryOf } from '../whereabouts.js';
import { play, type AudioItem } from './audio.js';

function itemOf({ phrases }: Scene, cursor: LiveCursor, { url, name }: Stream): AudioItem {
  return { url, cursor, offsetMs: 0, title: phrases.live.title, subtitle: phrases.live.subtitle(name) };
}

export interface Joined {
  readonly item: AudioItem;
  readonly stream: Stream;
}

/** The stream to hear now, at its live edge (AUD-16). A listener who was on a backup stays on it. */
export async function joinLive(scene: Scene, previous = scene.player?.cursor): Promise<Joined | undefined> {
  const { catalogue, now, device } = scene;
  if (!device.audio || catalogue.streams.length === 0 || !isOnAir(catalogue, now)) return undefined;
  const territory = await territoryOf(scene, previous);
  const streams = streamsOf(catalogue, territory);
  const isOnIt = previous?.kind === 'live' && previous.territory === territory && isUnderWay(scene.player);
  const index = isOnIt && previous.stream < streams.length ? previous.stream : 0;
  const stream = streams[index];
  if (!territory || !stream) return undefined;
  const cursor = { kind: 'live', serial: serialAfter(previous, now), failures: 0, territory, stream: index } as const;
  return { item: itemOf(scene, cursor, stream), stream };
}

/** The next attempt after the stream failed or ran out, if time, territory and the count of tries allow one. */
export async function rejoinLive(scene: Scene, lost: LiveCursor, playedMs?: number): Promise<AudioItem | undefined> {
  const { catalogue, now } = scene;
  const territory = isOnAir(catalogue, now) ? await territoryOf(scene, lost) : undefined;
  const streams = streamsOf(catalogue, territory);
  const cursor = territory && reconnected({ ...lost, territory }, streams.length, now, playedMs);
  const stream = cursor && streams[cursor.stream];
  return cursor && stream && itemOf(scene, cursor, stream);
}

export function isListeningLive({ player, catalogue, now }: Scene): boolean {
  return isUnderWay(player) && player.cursor.kind === 'live' && isOnAir(catalogue, now);
}

/** Left to itself, the device would go on from where the question cut in, behind the show. */
export async function withReturnToLive(scene: Scene, answer: Answer): Promise<Answer> {
  const joined = !answer.audio && !answer.permission && isListeningLive(scene) && (await joinLive(scene));
  return joined ? { ...answer, audio: play(joined.item) } : answer;
}

export async function liveOffer(scene: Scene): Promise<Ask | undefined> {
  if (isListeningLive(scene) || !(await joinLive(scene))) return undefined;
  return { prompt: scene.phrases.live.offer, onYes: { kind: 'live' } };
}

/** A launch leads with the stream until the show is over. */
export async function liveWelcome(turn: Turn): Promise<Answer | undefined> {
  const { catalogue, now, phrases } = turn;
  const show = finalOnAir(catalogue, now);
  const phase = show && phaseOf(catalogue, show, now);
  if (phase === 'over' && catalogue.liveMode === 'auto') return undefined;
  const ask = await liveOffer(turn);
  if (!ask) return undefined;
  const news = show && phase === 'onNow' ? phrases.schedule.onNow(show) : phrases.live.isOpen;
  return { speech: sentences(phrases.live.welcome, news), ask, aside: true, state: { open: true } };
}
