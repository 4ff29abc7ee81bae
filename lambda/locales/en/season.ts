import type { Entry } from '../../domain/contest.js';
import type { Country } from '../../domain/countries.js';
import type { NonEmpty } from '../../domain/lists.js';
import type { Standing } from '../../domain/placings.js';
import type { Show } from '../../domain/schedule.js';
import { say, words, type Speech } from '../speech.js';
import { act, count, countries, country, list, ordinal, points } from './grammar.js';
import { showName } from './schedule.js';

const scored = ({ entry, points: total = 0 }: Standing): Speech =>
  words`${country(entry.country)} with ${points(total)}`;

export const season = {
  noShowNow: say`There's no show on right now.`,
  onStage: (entry: Entry, slot?: number, of?: number): Speech =>
    say`${country(entry.country)} is on now, with ${act(entry)}.${slot !== undefined && ` That's song ${slot} of ${of}.`}`,
  voting: say`All the songs have been sung, and the voting is on.`,
  stageUnknown: (show: Show): Speech => say`${showName(show)} is on, but I don't know who is on stage right now.`,
  upNext: (entry: Entry, slot: number): Speech =>
    say`${country(entry.country)} is next, with ${act(entry)}. That's song ${slot}.`,
  opens: (show: Show, entry: Entry): Speech =>
    say`${country(entry.country)} opens ${showName(show)}, with ${act(entry)}.`,
  lastSong: (entry: Entry): Speech => say`Nobody: ${country(entry.country)}, on now, has the last song.`,
  songsUntil: (between: number, entry: Entry, slot: number): Speech =>
    between === 0
      ? say`None: ${country(entry.country)} is next, as song ${slot}.`
      : say`${count(between)} more ${between === 1 ? 'song' : 'songs'}, and then ${country(entry.country)} is on, as song ${slot}.`,
  hasSung: (entry: Entry, slot: number): Speech => say`${country(entry.country)} has already been on, as song ${slot}.`,
  slotIn: (show: Show, entry: Entry, slot: number, of: number): Speech =>
    say`${country(entry.country)} is song ${slot} of ${of} in ${showName(show)}.`,
  notInShow: (code: Country, show: Show): Speech => say`${country(code)} is not competing in ${showName(show)}.`,

  missing: (codes: readonly Country[], year: number): Speech =>
    say`${countries(codes)} took part last time, and ${codes.length > 1 ? 'are' : 'is'} missing in ${year}.`,
  straightToFinal: (codes: readonly Country[], year: number): Speech =>
    say`${countries(codes)} ${codes.length > 1 ? 'go' : 'goes'} straight to the final in ${year}.`,

  noPointsYet: (year: number): Speech => say`I have no points for the ${year} final yet.`,
  juryLeaders: (leaders: NonEmpty<Standing>, next: readonly Standing[]): Speech =>
    say`After the jury vote, ${countries(leaders.map(({ entry }) => entry.country))} ${leaders.length > 1 ? 'share the lead' : 'leads'} with ${points(leaders[0].points ?? 0)}${next.length > 0 && words`, ahead of ${list(next.map(scored))}`}.`,
  juryStanding: ({ entry, place, points: total = 0 }: Standing): Speech =>
    say`After the jury vote, ${country(entry.country)} has ${points(total)}, and is ${ordinal(place)}.`,
  interim: say`That is an interim standing: I don't have the public's points yet.`,

  offerRecap: say`Would you like to hear how it went?`,
  runnersUp: (entries: readonly Entry[]): Speech =>
    say`${countries(entries.map((entry) => entry.country))} came second.`,
  choices: (jury: readonly Country[], viewers: readonly Country[]): Speech =>
    String(jury) === String(viewers)
      ? say`The juries and the public both chose ${countries(jury)}.`
      : say`The juries chose ${countries(jury)}, and the public ${countries(viewers)}.`,
  howToVote: say`I can't cast a vote for you. In recent years you could vote by phone, with the numbers shown during the show, in the official Eurovision app, or on the official voting website. You can't vote for your own country.`,
};
