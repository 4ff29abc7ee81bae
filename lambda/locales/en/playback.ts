import type { Entry } from '../../domain/contest.js';
import type { Playlist } from '../../domain/playback/cursor.js';
import type { Command } from '../../domain/playback/jukebox.js';
import { say, words, type Speech } from '../speech.js';
import { COUNTRY_NAMES } from './country-names.js';
import { act, count, country, decade } from './grammar.js';

function winnersIn(list: Playlist): Speech {
  return words`the winners${list.country && words` from ${country(list.country)}`}${list.decade !== undefined && ` of ${decade(list.decade)}`}`;
}

function winner(entry: Entry): Speech {
  return words`${act(entry)}, the ${entry.year} winner for ${country(entry.country)}`;
}

const confirmations: Readonly<Partial<Record<Command, Speech>>> = {
  shuffleOn: say`Shuffle is on.`,
  shuffleOff: say`Shuffle is off.`,
  loopOn: say`Loop is on.`,
  loopOff: say`Loop is off.`,
};

export const playback = {
  offerSong: say`Would you like to hear it?`,
  offerPreview: say`Shall I look for a preview of it?`,
  offerNamedSong: (entry: Entry): Speech => say`Would you like to hear ${act(entry)}?`,
  offerSongs: say`Name one to hear it, or shall I play them all?`,
  offerAll: say`Shall I play the winners from the beginning?`,
  askMusicService: (songs: number): Speech => say`Your music service may have ${songs > 1 ? 'the songs' : 'the song'}.`,

  hereIs: (entry: Entry, isPreview: boolean): Speech => say`Here's ${isPreview && 'a preview of '}${winner(entry)}.`,
  playingList: (list: Playlist, isShuffled: boolean, playable: number, total: number): Speech =>
    say`${isShuffled ? 'Shuffling' : 'Playing'} ${winnersIn(list)}.${playable < total && ` I have ${count(playable)} of the ${count(total)}.`}`,
  nowPlaying: (entry: Entry, isOver: boolean): Speech => say`${isOver ? 'That was' : 'This is'} ${winner(entry)}.`,
  /** For a screen. */
  subtitle: ({ artist, country: code, year }: Entry, isPreview: boolean): string =>
    `${artist} · ${COUNTRY_NAMES[code].name} ${year}${isPreview ? ' · Deezer preview' : ''}`,
  confirmations,
  endOfList: say`That was the last song in this list.`,

  noPlayer: say`Sorry, this device can't play audio.`,
  onlyWinners: say`I can play only winning songs.`,
  noRecording: (entry: Entry): Speech => say`I have no recording of ${winner(entry)}.`,
  noRecordings: (list: Playlist): Speech =>
    say`I have no recordings of ${winnersIn(list)}. Your music service may have them.`,
  previewsUnreachable: say`I can't reach the song previews just now. Please try again in a moment.`,
  recordingsUnreachable: say`I can't reach my recordings just now. Please try again in a moment.`,
  nothingPlaying: say`Nothing of mine is playing.`,
  placeUnknown: say`I can't look up where you left off just now.`,
};
