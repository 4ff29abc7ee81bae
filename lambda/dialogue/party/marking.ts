import type { Country } from '../../domain/countries.js';
import { idOfShow, type LineUp } from '../../domain/party/line-up.js';
import { scorecardFor, withScorecard, type Party } from '../../domain/party/party.js';
import {
  isSameShow,
  markOf,
  MOST_PLAYERS,
  namesOn,
  newScorecard,
  undone,
  UNNAMED,
  withMark,
  withPlayers,
  type Scorecard,
  type ShowId,
} from '../../domain/party/scorecard.js';
import { seasonAt } from '../../domain/season.js';
import { fold } from '../../domain/text.js';
import { TOP_MARK } from '../../domain/votes.js';
import { sentences } from '../../locales/speech.js';
import { playerCalled } from '../../understanding/party/players.js';
import type { PartyRequest } from '../../understanding/party/request.js';
import { isListeningLive } from '../playback/live.js';
import type { Turn } from '../turn.js';
import { askFor, askLeave, askWhether, declining, withoutAsking } from './asking.js';
import { announced, checkRoom, findPlayer, guestsTonight, playerAsked, playersOfSweepstake } from './players.js';
import type { Outcome } from './saved.js';
import { scorecardPicture } from './screens.js';
import { findScorecard, lineUpFor, scorecardAsked, showToMark } from './shows.js';

function onStage({ catalogue, now }: Turn, { show }: LineUp): Country | undefined {
  const { onNow, stage } = seasonAt(catalogue, now);
  return onNow && isSameShow(idOfShow(onNow), idOfShow(show)) && stage.kind === 'act' ? stage.entry.country : undefined;
}

function actCalled(heard: string, { entries }: LineUp, { phrases }: Turn): Country | undefined {
  const byName = new Map(
    entries.flatMap(({ artist, song, country }) =>
      [artist, ...(song ? [song] : [])].map((name) => [name, country] as const),
    ),
  );
  const holders = entries.filter(({ artist }) => ` ${fold(artist)} `.includes(` ${fold(heard)} `));
  const whole = byName.get(playerCalled(heard, [...byName.keys()], phrases.lexicon) ?? '');
  return whole ?? (holders.length === 1 ? holders[0]?.country : undefined);
}

/** The country of the show that a request means: by its name, its act's, or as the one on stage. */
export function countryAsked(turn: Turn, request: PartyRequest, lineUp: LineUp): Country {
  const { party } = turn.phrases;
  const { heard } = request;
  const country = request.country ?? (heard === undefined ? onStage(turn, lineUp) : actCalled(heard, lineUp, turn));
  if (country && lineUp.countries.includes(country)) return country;
  const why = country
    ? party.notInShow(country, lineUp.show)
    : heard === undefined
      ? party.stageUnknown
      : party.unknownAct(heard);
  const discussed = lineUp.countries.find((code) => code === turn.state.focus?.country);
  if (!discussed || (country ?? heard) !== undefined) throw askFor(request, 'country', party.whichCountry, why);
  const { conversation, grammar } = turn.phrases;
  throw askWhether(
    { ...request, country: discussed },
    'country',
    conversation.whichOf(grammar.country(discussed)),
    why,
  );
}

/** A first mark starts a scorecard: for the players of the last one or of the sweepstake, if it is one of theirs. */
function firstScorecard(turn: Turn, party: Party, request: PartyRequest, id: ShowId): Scorecard {
  const { player, isConfirmed } = request;
  const [last] = party.scorecards;
  const known = [last && namesOn(last), playersOfSweepstake(party, id)];
  const names = known.find((each) => each && findPlayer(turn, player, each) !== undefined);
  const present = names ?? guestsTonight(party, turn.now);
  if (present) return newScorecard(id, present, turn.now);
  const { noScorecard, offerScorecardWith } = turn.phrases.party;
  if (player && !isConfirmed) throw askLeave(request, offerScorecardWith(player), noScorecard);
  return newScorecard(id, [player ?? UNNAMED], turn.now);
}

/** The player who gives the mark, on the scorecard. A newcomer joins it only if the listener agrees. */
function withMarker(turn: Turn, card: Scorecard, request: PartyRequest): { card: Scorecard; player: string } {
  const { party } = turn.phrases;
  const names = namesOn(card);
  const known = findPlayer(turn, request.player, names);
  if (known !== undefined) return { card, player: known };
  const { player, isConfirmed } = request;
  if (!player) throw askFor(request, 'player', party.whoseMark);
  const unknown = party.unknownPlayer(player, names);
  if (names.length >= MOST_PLAYERS) throw askFor(request, 'player', party.whoseMark, unknown);
  if (!isConfirmed) throw askLeave(request, party.offerToAdd(player), unknown, 'player');
  return { card: withPlayers(card, [player]), player };
}

export function mark(turn: Turn, party: Party, asked: PartyRequest): Outcome {
  const phrases = turn.phrases.party;
  const id = showToMark(turn, party, asked);
  const lineUp = lineUpFor(turn, id);
  const country = countryAsked(turn, asked, lineUp);
  // The song may be over by the time that a question is answered.
  const request = { ...asked, country };
  const { points } = request;
  if (points === undefined || points > TOP_MARK)
    throw askFor(
      request,
      'points',
      phrases.howManyPoints(country),
      points !== undefined || request.flaw ? phrases.notAMark : [],
    );
  const old = scorecardFor(party, id);
  const { card, player } = withMarker(turn, old ?? firstScorecard(turn, party, request, id), request);
  checkRoom(turn, party, request, id);
  const before = markOf(card, player, country).points;
  const marked = withMark(card, { player, country, points });
  return {
    speech: sentences(
      !old && announced(turn, card, lineUp),
      phrases.marked({ player, country, points }, before === points ? undefined : before),
    ),
    focus: { year: card.year, country },
    ask: turn.state.open && !isListeningLive(turn) ? { prompt: phrases.nextMark } : undefined,
    subject: scorecardPicture(turn, marked, [country]),
    party: withScorecard(party, marked, turn.now),
  };
}

/** "Make that two" is the last mark again, or that player's last. */
export function correct(turn: Turn, party: Party, request: PartyRequest): Outcome {
  const card = scorecardAsked(turn, party, request);
  const last = undone(card, request.player ? playerAsked(turn, request, namesOn(card)) : undefined)?.restored;
  return mark(turn, party, { ...request, act: 'mark', player: last?.player ?? request.player, country: last?.country });
}

/** "Ben, not Anna" changes that part of the last mark, if the rest of the sentence fits it. */
export function amend(turn: Turn, party: Party, request: PartyRequest): Outcome {
  const phrases = turn.phrases.party;
  const card = scorecardAsked(turn, party, request);
  const { denied = {}, player, country, points } = request;
  const named = denied.player ?? player;
  const owner = named === undefined ? undefined : findPlayer(turn, named, namesOn(card));
  const back = named === undefined || owner !== undefined ? undone(card, owner) : undefined;
  if (!back) throw declining(phrases.notCorrected);
  const last = markOf(card, back.restored.player, back.restored.country);
  const isFit =
    (denied.country ?? country ?? last.country) === last.country &&
    (denied.points ?? points ?? last.points) === last.points;
  if (!isFit) throw declining(sentences(phrases.notCorrected, phrases.gave(last)));
  const isMoved = denied.points === undefined;
  const meant = { player: player ?? last.player, country: country ?? last.country, points: points ?? last.points };
  const { year, round } = card;
  const outcome = withoutAsking(
    () =>
      mark(turn, isMoved ? withScorecard(party, back.card, turn.now) : party, {
        kind: 'party',
        act: 'mark',
        year,
        round,
        ...meant,
      }),
    phrases.notCorrected,
  );
  const standing = isMoved && back.restored.points !== undefined && phrases.gave(back.restored);
  return { ...outcome, speech: sentences(isMoved && phrases.undone, standing, outcome.speech) };
}

/** Owns up, with an example that fits the scorecard in use. */
export function unclear(turn: Turn, party: Party, request: PartyRequest): Outcome {
  const phrases = turn.phrases.party;
  const card = request.isFarFetched ? findScorecard(turn, party, request) : undefined;
  const [country] = card ? lineUpFor(turn, card).countries : [];
  const example = card && country ? phrases.howToMark(namesOn(card).find(Boolean) ?? UNNAMED, country) : phrases.help;
  const ask = { prompt: turn.phrases.conversation.firstPrompt };
  return { speech: sentences(phrases.unclear, example), ask, outcome: 'declined', miss: true };
}

export function unmark(turn: Turn, party: Party, request: PartyRequest): Outcome {
  const card = scorecardAsked(turn, party, request);
  const country = countryAsked(turn, request, lineUpFor(turn, card));
  const none = { player: playerAsked(turn, request, namesOn(card)), country };
  const standing = markOf(card, none.player, country);
  if ((request.denied?.points ?? standing.points) !== standing.points)
    throw declining(sentences(turn.phrases.party.notCorrected, turn.phrases.party.gave(standing)));
  const changed = withMark(card, none);
  return {
    speech: sentences(changed !== card && turn.phrases.party.undone, turn.phrases.party.gave(none)),
    subject: scorecardPicture(turn, changed, [country]),
    party: withScorecard(party, changed, turn.now),
  };
}

export function undo(turn: Turn, party: Party, request: PartyRequest): Outcome {
  const phrases = turn.phrases.party;
  if (party.scorecards.length === 0) throw declining(phrases.nothingToUndo);
  const card = scorecardAsked(turn, party, request);
  const back = undone(card, request.player ? playerAsked(turn, request, namesOn(card)) : undefined);
  if (!back) throw declining(phrases.nothingToUndo);
  return {
    speech: sentences(phrases.undone, phrases.gave(back.restored)),
    subject: scorecardPicture(turn, back.card, [back.restored.country]),
    party: withScorecard(party, back.card, turn.now),
  };
}
