import type { Total } from '../../domain/party/scorecard.js';
import { codesOf, type PartyPhrases } from '../party.js';
import { say, words, type Speech } from '../speech.js';
import { count, counted, countries, country, list, ordinal, ordinalInDigits, points } from './grammar.js';
import { showName } from './schedule.js';

const who = (player: string): string => player || 'you';
const all = (players: readonly string[]): Speech => list(players.map(who));
const has = (player: string): string => (player ? `${player} has` : 'you have');
const hasNot = (player?: string): string => (player ? `${player} hasn't` : "you haven't");
const card = (player?: string): string => (player ? `${player}'s scorecard` : 'your scorecard');
const named = (totals: readonly Total[]): Speech => countries(codesOf(totals));
const scored = (total: Total): Speech => words`${country(total.country)} with ${total.points}`;
const each = (tied: readonly unknown[]): string => (tied.length > 1 ? ' each' : '');

export const party: PartyPhrases = {
  help: say`Say "start a scorecard for Anna and Ben", and then "Anna gives Sweden eight points". Marks run from 0 to 12. Later, ask "who is top of our scorecard" or "reveal our scores". Or say "run a sweepstake for Anna and Ben".`,
  unclear: say`Sorry, I didn't catch that, so nothing has changed.`,
  unreadable: say`I can't reach your scorecard and sweepstake just now, so nothing has changed. Please try again in a moment.`,
  notSaved: say`I couldn't make sure that was saved. Please try again in a moment.`,
  noSuchShow: (year) => say`I know of no such show in ${year}.`,
  noLineUp: (show) => say`I don't have the line-up of ${showName(show)} yet.`,
  whichSemi: say`The first semi-final or the second?`,
  whoPlays: say`What are the players' first names?`,
  tooMany: (most) => say`I can take up to ${count(most)} players.`,
  sameName: (player) => say`I have ${who(player)} twice. Each player needs a name of their own.`,
  unknownPlayer: (heard, players) => say`I have no player called ${heard}, only ${all(players)}.`,

  noScorecard: say`There's no scorecard yet.`,
  offerScorecard: say`Shall I start one?`,
  offerScorecardWith: (player) => say`Shall I start one, with that mark from ${player}?`,
  started: (show, players) =>
    say`New scorecard for ${showName(show)}${players.length > 0 && words`, with ${all(players)}`}.`,
  howToMark: (player, code) =>
    say`Give marks from 0 to 12, like this: ${player ? `${player} gives` : 'give'} ${country(code)} eight points.`,
  confirmReplace: (show, marks) =>
    say`Your scorecard for ${showName(show)} has ${counted(marks, 'mark')}. Shall I wipe it and start again?`,
  confirmDelete: (show, marks) =>
    say`Your scorecard for ${showName(show)} has ${counted(marks, 'mark')}. Shall I delete it?`,
  confirmPushOut: (most, show, marks) =>
    say`I can keep ${count(most)} scorecards. The oldest, for ${showName(show)}, has ${counted(marks, 'mark')}. Shall I delete it to make room?`,
  deleted: say`The scorecard is deleted.`,
  offerToAdd: (player) => say`Shall I add ${player}?`,
  confirmRemove: (player) => say`Shall I remove ${player}, with all their marks?`,
  playing: (show, players) => say`The scorecard for ${showName(show)} has ${all(players)}.`,

  marked: ({ player, country: code, points: given }, before) =>
    say`${points(given)} to ${country(code)}${player && ` from ${player}`}${before !== undefined && `, instead of ${before}`}.`,
  nextMark: say`Next mark?`,
  undone: say`Undone.`,
  nothingToUndo: say`There's no mark to undo.`,
  notAMark: say`Marks are whole numbers from 0 to 12.`,
  oneAtATime: say`I've stored none of those marks. Please give them one at a time.`,
  notCorrected: say`I've changed nothing.`,
  notInShow: (code, show) => say`${country(code)} is not in ${showName(show)}.`,
  stageUnknown: say`I don't know who is on stage.`,
  unknownAct: (heard) => say`I can't find ${heard} in this show.`,
  whoseMark: say`Whose mark is that?`,
  whichPlayer: say`Which player do you mean?`,
  whichCountry: say`Which country do you mean?`,
  howManyPoints: (code) => say`How many points for ${country(code)}?`,

  gave: ({ player, country: code, points: given }) =>
    given === undefined
      ? say`${hasNot(player)} scored ${country(code)}.`
      : say`${who(player)} gave ${country(code)} ${points(given)}.`,
  received: (total, marks) =>
    say`${country(total.country)} has ${points(total.points)} on your scorecard, and is ${ordinal(total.place)}: ${list(marks.map((mark) => `${mark.points} from ${who(mark.player)}`))}.`,
  noMarks: (player) => say`${hasNot(player)} given any marks yet.`,
  unscored: (codes, player) =>
    say`${hasNot(player)} scored ${codes.length > 3 && `${counted(codes.length, 'country', 'countries')}: `}${list(codes.map(country), codes.length > 3 ? 'and' : 'or')}.`,
  allScored: (player) => say`Every country has a mark${player && ` from ${player}`}.`,
  top: (leaders, next, player) =>
    say`${named(leaders)} ${leaders.length > 1 ? 'share the top' : 'is top'} of ${card(player)} with ${points(leaders[0]?.points ?? 0)}${each(leaders)}${next.length > 0 && words`, ahead of ${list(next.map(scored))}`}.`,
  bottom: (last, player) =>
    say`${named(last)} ${last.length > 1 ? 'share the bottom' : 'is bottom'} of ${card(player)} with ${points(last[0]?.points ?? 0)}${each(last)}.`,
  ranking: (totals, of, player) =>
    say`${totals.length < of ? `the top of ${card(player)} has` : `${card(player)} has`} ${list(totals.map(scored))}.`,
  stillToScore: (players) => say`Some are still missing from ${all(players)}.`,

  revealOpening: (show, shown, of) =>
    say`Good evening, Europe! Here ${shown < of ? `are the top ${count(shown)} of` : 'are the results of'} your jury, for ${showName(show)}.`,
  revealPlace: (place, total, codes) =>
    say`In ${codes.length > 1 && 'joint '}${ordinal(place)} place, with ${points(total)}: ${countries(codes)}.`,
  revealWinners: (total, codes) =>
    say`And with ${points(total)}${each(codes)}, your ${codes.length > 1 ? 'joint winners are' : 'winner is'}: ${countries(codes)}!`,

  noResult: (show) => say`I have no result for ${showName(show)} yet.`,
  resultUnchecked: say`I can't check the result just now. Please try again in a moment.`,
  sameWinner: (codes) => say`You picked the ${codes.length > 1 ? 'winners' : 'winner'}: ${countries(codes)}!`,
  favouriteCame: (code, place) =>
    say`Your favourite, ${country(code)}, ${place === undefined ? "didn't win" : `came ${ordinal(place)}`}.`,
  winnerRanked: (code, place) =>
    say`${country(code)} won, and ${place === undefined ? 'has no mark' : `is ${ordinal(place)}`} on your scorecard.`,
  qualified: (through, of) =>
    of === 1
      ? say`Your favourite ${through === 1 ? 'went' : "didn't go"} through.`
      : say`${through === 0 ? 'none' : count(through)} of your top ${count(of)} went through.`,
  closest: (players, percent) =>
    players.length === 0
      ? say`You had ${percent} percent of your pairs of songs in the right order.`
      : say`${all(players)} ${players.length > 1 ? 'tied for' : 'came'} closest, with ${percent} percent of pairs of songs in the right order.`,
  closestUnknown: say`I need the full scoreboard to say who was closest, and I have only the winner.`,
  tooFewMarks: say`There are too few marks to say who was closest.`,

  noSweepstake: say`There's no sweepstake yet.`,
  offerSweepstake: say`Shall I run one?`,
  needsTwo: say`A sweepstake needs at least two players.`,
  confirmRedeal: say`You already have a sweepstake. Shall I throw it away and deal again?`,
  confirmDeleteDeal: say`Shall I delete the sweepstake for good?`,
  dealDeleted: say`The sweepstake is deleted.`,
  dealOpening: (show) => say`Here is the sweepstake for ${showName(show)}.`,
  hand: ({ player, countries: codes }) => say`${has(player)} ${countries(codes)}.`,
  sweepstakeWon: (player, code) => say`${who(player)} won the sweepstake, with ${country(code)}!`,
  drawnCame: (player, code, n) =>
    say`${country(code)} came ${n === 'last' ? n : ordinal(n)}, and ${player === undefined ? 'nobody' : who(player)} drew it.`,
  bestDrawn: (player, code, n) =>
    say`${player ? `${player}'s` : 'your'} best country is ${country(code)}, which came ${ordinal(n)}.`,
  placesUnknown: say`I need the full scoreboard for that, and I have only the winner.`,
  noSuchPlace: say`I can't find that in the result.`,
  nobodyWon: (code) => say`Nobody drew the winner, ${country(code)}.`,

  screens: {
    you: 'You',
    scorecard: (year) => `Scorecard ${year}`,
    sweepstake: (year) => `Sweepstake ${year}`,
    realPlace: (place) => `came ${ordinalInDigits(place)}`,
    closest: 'Pairs in the right order, %',
  },
};
