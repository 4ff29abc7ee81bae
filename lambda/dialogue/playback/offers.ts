import type { Entry } from '../../domain/contest.js';
import type { NonEmpty } from '../../domain/lists.js';
import { sentences } from '../../locales/speech.js';
import type { Answer } from '../answer.js';
import type { Turn } from '../turn.js';
import { isListeningLive } from './live.js';
import { hasSource, recordingOf } from './sources.js';

/** Offers the winning songs that this device can play. With none, says once where else to hear them. */
export function withSongOffer(turn: Turn, winners: NonEmpty<Entry>, answer: Answer): Answer {
  if (isListeningLive(turn)) return answer;
  const phrases = turn.phrases.playback;
  const [first, ...others] = winners.filter((entry) => turn.device.audio && hasSource(turn, entry));
  if (!first) {
    if (turn.state.musicHintGiven || winners[0].song === undefined) return answer;
    const hint = phrases.askMusicService(winners.length);
    return { ...answer, speech: sentences(answer.speech, hint), state: { ...answer.state, musicHintGiven: true } };
  }
  const { year, country } = first;
  if (others.length > 0) {
    const all = { kind: 'play', mode: 'one', year } as const;
    const awaiting = { kind: 'winner', choices: winners.map(({ country }) => ({ year, country })) } as const;
    return { ...answer, ask: { prompt: phrases.offerSongs, onYes: all, awaiting } };
  }
  const offer = recordingOf(turn.catalogue, first) ? phrases.offerSong : phrases.offerPreview;
  const prompt = winners.length > 1 ? phrases.offerNamedSong(first) : offer;
  return { ...answer, ask: { prompt, onYes: { kind: 'play', mode: 'one', year, country } } };
}
