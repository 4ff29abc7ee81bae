import { namedIn } from '../../domain/acts.js';
import { allWinners } from '../../domain/catalogue.js';
import type { Entry } from '../../domain/contest.js';
import type { Country } from '../../domain/countries.js';
import { isNonEmpty, lastOf, type NonEmpty } from '../../domain/lists.js';
import { isUnderWay, serialAfter, type Playlist, type SongCursor } from '../../domain/playback/cursor.js';
import type { Cue } from '../../domain/playback/jukebox.js';
import { shuffleFrom, songsIn } from '../../domain/playback/playlist.js';
import { absenceOf } from '../../domain/query/obstacles.js';
import { seeded, shuffled } from '../../domain/random.js';
import { latestYear, resultOf } from '../../domain/results.js';
import { entriesOf } from '../../domain/winners.js';
import { sentences, type Speech } from '../../locales/speech.js';
import type { Play } from '../../understanding/meaning.js';
import { EarlyAnswer, focusOn, type Answer } from '../answer.js';
import { obstacleAnswer } from '../facts/obstacles.js';
import type { Turn } from '../turn.js';
import { play } from './audio.js';
import { firstSourced, hasSource, jukeboxOf, type Sourced } from './sources.js';

/** AUD-17 */
export function needPlayer({ device, phrases }: Turn): void {
  if (!device.audio) throw new EarlyAnswer({ speech: phrases.playback.noPlayer, aside: true });
}

function cueOf({ player, now, seed }: Turn, entry: Entry, playlist: Playlist, isShuffled = false): Cue {
  const { year, country } = entry;
  const shuffle = isShuffled ? shuffleFrom(entry, seed) : undefined;
  const serial = serialAfter(player?.cursor, now);
  const cursor: SongCursor = { kind: 'song', serial, failures: 0, year, country, playlist, shuffle, loop: false };
  return { entry, cursor, offsetMs: 0 };
}

/** Says what begins and plays it. Nothing if none of the cues has a source. */
async function begin(turn: Turn, cues: readonly Cue[], lead?: Speech): Promise<Answer | undefined> {
  const found = await firstSourced(turn, cues);
  if (found === 'none') return undefined;
  return found === 'unreachable' ? unreachable(turn) : announced(turn, found, lead);
}

export function announced({ phrases }: Turn, { entry, item, isPreview }: Sourced, lead?: Speech): Answer {
  return { speech: sentences(lead, phrases.playback.hereIs(entry, isPreview)), audio: play(item), end: true };
}

export function unreachable({ phrases: { playback }, ports }: Turn): Answer {
  return { speech: ports.preview ? playback.previewsUnreachable : playback.recordingsUnreachable, aside: true };
}

/** Plays the first of these that can be played, and carries on through the following years. */
async function playSongs(turn: Turn, entries: NonEmpty<Entry>): Promise<Answer> {
  const phrases = turn.phrases.playback;
  const winners = entries.filter(({ place }) => place === 1);
  const [entry] = isNonEmpty(winners) ? winners : entries;
  const cues = winners.map((winner) => cueOf(turn, winner, {}));
  const reason = entry.place === 1 ? phrases.noRecording(entry) : phrases.onlyWinners;
  const hint = entry.song !== undefined && phrases.askMusicService(1);
  return (
    (isNonEmpty(cues) ? await begin(turn, cues) : undefined) ?? {
      speech: sentences(reason, hint),
      focus: focusOn(entry),
      state: { musicHintGiven: true },
    }
  );
}

function needWinners(turn: Turn, playlist: Playlist): NonEmpty<Entry> {
  const { catalogue, phrases } = turn;
  const { country, decade } = playlist;
  const winners = songsIn(allWinners(catalogue), playlist);
  if (isNonEmpty(winners)) return winners;
  if (!country) throw new EarlyAnswer({ speech: phrases.playback.noRecordings(playlist), aside: true });
  const hasTakenPart = entriesOf(catalogue, country).length > 0;
  const speech = hasTakenPart ? phrases.winners.neverWon(country, decade) : phrases.winners.neverTookPart(country);
  throw new EarlyAnswer({ speech: sentences(speech, phrases.playback.onlyWinners), focus: { country } });
}

async function playList(turn: Turn, playlist: Playlist, isShuffled: boolean): Promise<Answer> {
  const phrases = turn.phrases.playback;
  const winners = needWinners(turn, playlist);
  const songs = songsIn(jukeboxOf(turn).playable, playlist);
  const order = isShuffled ? shuffled(songs, seeded(turn.seed)) : songs;
  const cues = order.map((entry) => cueOf(turn, entry, playlist, isShuffled));
  const lead = winners.length > 1 ? phrases.playingList(playlist, isShuffled, songs.length, winners.length) : undefined;
  return (await begin(turn, cues, lead)) ?? { speech: phrases.noRecordings(playlist), aside: true };
}

/** An artist who won twice is asked about, if both songs are there to be played. */
function playNamed(turn: Turn, named: NonEmpty<Entry>): Answer | Promise<Answer> {
  const playable = named.filter((entry) => entry.place === 1 && hasSource(turn, entry));
  const inFocus = playable.find(({ year }) => year === turn.state.focus?.year);
  if (inFocus || playable.length < 2) return playSongs(turn, inFocus ? [inFocus] : named);
  const { conversation, grammar } = turn.phrases;
  const prompt = conversation.whichOf(grammar.options(playable.map(({ song = '' }) => grammar.name(song))));
  const choices = playable.map(({ year, country }) => ({ year, country }));
  return { speech: [], ask: { prompt, awaiting: { kind: 'winner', choices } }, aside: true, outcome: 'asked' };
}

function playAct(
  turn: Turn,
  { of, id }: NonNullable<Play['act']>,
  { year, country, pick }: Play,
): Answer | Promise<Answer> {
  const named = namedIn(turn.catalogue, of).get(id);
  if (!named) return { speech: turn.phrases.playback.onlyWinners, aside: true };
  const fitting = named.entries.filter(
    (entry) => entry.year === (year ?? entry.year) && entry.country === (country ?? entry.country),
  );
  if (!isNonEmpty(fitting))
    return { speech: turn.phrases.entries.noSuchEntry(named.name, named.entries), outcome: 'declined' };
  const wins = fitting.filter(({ place }) => place === 1);
  return playNamed(turn, pick && isNonEmpty(wins) ? [pick === 'top' ? wins[0] : lastOf(wins)] : fitting);
}

/** A country's song of that year, or else the winners. */
function playYear(turn: Turn, year: number, country?: Country): Answer | Promise<Answer> {
  const { catalogue, now } = turn;
  if (country) {
    const entries = catalogue.edition(year)?.entries.filter((entry) => entry.country === country) ?? [];
    return isNonEmpty(entries)
      ? playSongs(turn, entries)
      : obstacleAnswer(turn, absenceOf(catalogue, country, year, now));
  }
  const result = resultOf(catalogue, year, now);
  return result.kind === 'decided'
    ? playSongs(turn, result.winners)
    : obstacleAnswer(turn, { kind: 'noResult', result });
}

/** "Play it" is the song under discussion, the one in the player, or the latest winner. */
function playWhatIsMeant(turn: Turn): Answer | Promise<Answer> {
  const { catalogue, now, player, state } = turn;
  const playing = isUnderWay(player) && player.cursor.kind === 'song' ? player.cursor : undefined;
  const { year, country } = state.focus ?? playing ?? {};
  if (year !== undefined) return playYear(turn, year, country);
  const span = state.last?.find(({ kind, min = 1, max }) => kind === 'span' && min % 10 === 0 && max === min + 9);
  return (country ?? span)
    ? playList(turn, { country, decade: span?.min }, false)
    : playYear(turn, latestYear(catalogue, now));
}

/** By song, artist, year, country or decade, or "play it". */
export function playAsked(turn: Turn, asked: Play): Answer | Promise<Answer> {
  needPlayer(turn);
  const { mode, act, year, country, decade, pick } = asked;
  if (act) return playAct(turn, act, asked);
  if (year !== undefined) return playYear(turn, year, country);
  if (pick) {
    const winners = needWinners(turn, { country, decade });
    return playSongs(turn, [pick === 'top' ? winners[0] : lastOf(winners)]);
  }
  const isList = mode !== 'one' || country !== undefined || decade !== undefined;
  return isList ? playList(turn, { country, decade }, mode === 'shuffled') : playWhatIsMeant(turn);
}
