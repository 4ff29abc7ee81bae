import type { Entry } from '../../domain/contest.js';
import type { Playlist } from '../../domain/playback/cursor.js';
import type { Phrasebook } from '../phrasebook.js';
import { say, words, type Speech } from '../speech.js';
import { COUNTRY_NAMES } from './country-names.js';
import { act, country } from './grammar.js';
import { count, decade, year } from './numbers.js';

/** What narrows "die Siegerlieder". */
function scope(list: Playlist): Speech {
  return words`${list.decade !== undefined && words` der ${decade(list.decade)}`}${list.country && words` aus ${country(list.country, 'dative')}`}`;
}

function won(entry: Entry): Speech {
  return words`damit ${COUNTRY_NAMES[entry.country].gender === 'plural' ? 'gewannen' : 'gewann'} ${country(entry.country)} ${year(entry.year)}`;
}

export const playback: Phrasebook['playback'] = {
  offerSong: say`Möchtest du das Lied hören?`,
  offerPreview: say`Soll ich nach einer Hörprobe suchen?`,
  offerNamedSong: (entry) => say`Möchtest du ${act(entry)} hören?`,
  offerSongs: say`Welches Lied möchtest du hören, oder soll ich alle spielen?`,
  offerAll: say`Soll ich die Siegerlieder von Anfang an spielen?`,
  askMusicService: (songs) => say`Vielleicht hat dein Musikdienst ${songs > 1 ? 'die Lieder' : 'das Lied'}.`,

  hereIs: (entry, isPreview) => say`Hier ist ${isPreview && 'eine Hörprobe aus '}${act(entry)}. ${won(entry)}.`,
  playingList: (list, isShuffled, playable, total) =>
    say`Ich spiele die Siegerlieder${scope(list)}${isShuffled && ' in zufälliger Reihenfolge'}.${playable < total && words` Von den ${count(total)} habe ich ${playable === 1 ? 'eines' : count(playable)}.`}`,
  nowPlaying: (entry, isOver) => say`Das ${isOver ? 'war' : 'ist'} ${act(entry)}. ${won(entry)}.`,
  subtitle: (entry, isPreview) =>
    `${entry.artist} · ${COUNTRY_NAMES[entry.country].name} ${entry.year}${isPreview ? ' · Hörprobe von Deezer' : ''}`,
  confirmations: {
    shuffleOn: say`Die Zufallswiedergabe ist an.`,
    shuffleOff: say`Die Zufallswiedergabe ist aus.`,
    loopOn: say`Die Endlosschleife ist an.`,
    loopOff: say`Die Endlosschleife ist aus.`,
  },
  endOfList: say`Das war das letzte Lied dieser Liste.`,

  noPlayer: say`Dieses Gerät kann leider keine Musik abspielen.`,
  onlyWinners: say`Ich kann nur Siegerlieder abspielen.`,
  noRecording: (entry) => say`Für das Siegerlied von ${year(entry.year)}, ${act(entry)}, habe ich keine Aufnahme.`,
  noRecordings: (list) =>
    say`Ich habe keine Aufnahmen der Siegerlieder${scope(list)}. Vielleicht hat dein Musikdienst sie.`,
  previewsUnreachable: say`Die Hörproben sind gerade nicht erreichbar. Versuch es bitte gleich noch einmal.`,
  recordingsUnreachable: say`Meine Aufnahmen sind gerade nicht erreichbar. Versuch es bitte gleich noch einmal.`,
  nothingPlaying: say`Ich spiele gerade nichts ab.`,
  placeUnknown: say`Ich kann gerade nicht nachsehen, wo du aufgehört hast.`,
};
