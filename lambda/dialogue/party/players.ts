import { lineUpOf, type LineUp } from '../../domain/party/line-up.js';
import {
  isOfThisEvening,
  MOST_SCORECARDS,
  pushedOutBy,
  scorecardFor,
  withoutScorecard,
  withScorecard,
  type Party,
} from '../../domain/party/party.js';
import {
  countMarks,
  MOST_PLAYERS,
  namesOn,
  newScorecard,
  UNNAMED,
  withoutPlayer,
  withPlayers,
  type Scorecard,
  type ShowId,
} from '../../domain/party/scorecard.js';
import { fold } from '../../domain/text.js';
import { sentences, type Speech } from '../../locales/speech.js';
import { playerCalled } from '../../understanding/party/players.js';
import type { PartyRequest } from '../../understanding/party/request.js';
import type { Turn } from '../turn.js';
import { askFor, askLeave, askToPushOut, declining } from './asking.js';
import type { Outcome } from './saved.js';
import { scorecardPicture } from './screens.js';
import { lineUpFor, scorecardAsked, showToStart } from './shows.js';

/** The names of a request, if they can join `present` and all be told apart. Otherwise they are asked for. */
export function newcomers(
  { phrases }: Turn,
  request: PartyRequest,
  most: number,
  present: readonly string[] = [],
): readonly string[] {
  const { party } = phrases;
  const names = request.players ?? [];
  const all = [...present, ...names];
  const twice = names.find((name, at) => all.findIndex((other) => fold(other) === fold(name)) < present.length + at);
  if (names.length === 0) throw askFor(request, 'players', party.whoPlays);
  const objection = all.length > most ? party.tooMany(most) : twice !== undefined && party.sameName(twice);
  if (!objection) return names;
  throw present.length > 0 ? declining(objection) : askFor(request, 'players', party.whoPlays, objection);
}

/** The player that a request names. "I" is the only player, or the one with no name. */
export function findPlayer({ phrases }: Turn, heard: string | undefined, names: readonly string[]): string | undefined {
  if (heard) return playerCalled(heard, names, phrases.lexicon);
  return names.length === 1 ? names[0] : names.find((name) => name === UNNAMED);
}

export function playerAsked(turn: Turn, request: PartyRequest, names: readonly string[]): string {
  const { party } = turn.phrases;
  const player = findPlayer(turn, request.player, names);
  if (player !== undefined) return player;
  throw askFor(request, 'player', party.whichPlayer, request.player ? party.unknownPlayer(request.player, names) : []);
}

/** Those who drew lots for a contest will want to score it. */
export function playersOfSweepstake({ sweepstake }: Party, { year }: ShowId): string[] | undefined {
  const isFit = sweepstake?.year === year && sweepstake.hands.length <= MOST_PLAYERS;
  return isFit ? sweepstake.hands.map(({ player }) => player) : undefined;
}

/** Tuesday's guests may not be here on Saturday, but those of an hour ago are. */
export function guestsTonight({ scorecards: [last] }: Party, now: number): string[] | undefined {
  return last && isOfThisEvening(last, now) ? namesOn(last) : undefined;
}

export function announced({ phrases }: Turn, card: Scorecard, { show }: LineUp): Speech {
  const names = namesOn(card);
  return phrases.party.started(show, names.some(Boolean) ? names : []);
}

/** Answers early if a scorecard for this show would push out one that has marks. */
export function checkRoom({ catalogue, phrases }: Turn, party: Party, request: PartyRequest, id: ShowId): void {
  const oldest = pushedOutBy(party, id);
  const show = oldest && lineUpOf(catalogue, oldest)?.show;
  if (show && countMarks(oldest) > 0 && !request.mayPushOut)
    throw askToPushOut(request, phrases.party.confirmPushOut(MOST_SCORECARDS, show, countMarks(oldest)));
}

export function start(turn: Turn, party: Party, request: PartyRequest): Outcome {
  const { phrases, now } = turn;
  const id = request.isTentative ? scorecardAsked(turn, party, request) : showToStart(turn, party, request);
  const lineUp = lineUpFor(turn, id);
  const names = request.players
    ? newcomers(turn, request, MOST_PLAYERS)
    : (playersOfSweepstake(party, id) ?? guestsTonight(party, now) ?? [UNNAMED]);
  const old = scorecardFor(party, id);
  const marks = old ? countMarks(old) : 0;
  if (marks > 0 && !request.isConfirmed) throw askLeave(request, phrases.party.confirmReplace(lineUp.show, marks));
  checkRoom(turn, party, request, id);
  const card = newScorecard(id, names, now);
  const [country] = lineUp.countries;
  return {
    speech: sentences(
      announced(turn, card, lineUp),
      country && phrases.party.howToMark(names.find(Boolean) ?? UNNAMED, country),
    ),
    subject: scorecardPicture(turn, card),
    focus: { year: card.year },
    party: withScorecard(party, card, now),
  };
}

function withNewPlayers(turn: Turn, party: Party, card: Scorecard): Outcome {
  return { ...whoPlays(turn, card), party: withScorecard(party, card, turn.now) };
}

export function whoPlays(turn: Turn, card: Scorecard): Outcome {
  const speech = turn.phrases.party.playing(lineUpFor(turn, card).show, namesOn(card));
  return { speech, subject: scorecardPicture(turn, card) };
}

export function add(turn: Turn, party: Party, request: PartyRequest): Outcome {
  if (party.scorecards.length === 0) return start(turn, party, { ...request, players: request.players ?? [] });
  const card = scorecardAsked(turn, party, request);
  return withNewPlayers(turn, party, withPlayers(card, newcomers(turn, request, MOST_PLAYERS, namesOn(card))));
}

export function deleteScorecard(turn: Turn, party: Party, request: PartyRequest): Outcome {
  const card = scorecardAsked(turn, party, request);
  const [marks, show] = [countMarks(card), lineUpOf(turn.catalogue, card)?.show];
  if (marks > 0 && show && !request.isConfirmed) throw askLeave(request, turn.phrases.party.confirmDelete(show, marks));
  return { speech: turn.phrases.party.deleted, party: withoutScorecard(party, card) };
}

export function remove(turn: Turn, party: Party, request: PartyRequest): Outcome {
  const card = scorecardAsked(turn, party, request);
  const player = playerAsked(turn, request, namesOn(card));
  if (card.players.length === 1) return deleteScorecard(turn, party, request);
  const rest = withoutPlayer(card, player);
  if (countMarks(rest) < countMarks(card) && !request.isConfirmed)
    throw askLeave(request, turn.phrases.party.confirmRemove(player));
  return withNewPlayers(turn, party, rest);
}
