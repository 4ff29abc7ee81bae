import { highest } from '../../domain/lists.js';
import { firstIn } from '../../domain/party/comparison.js';
import { isOfThisEvening, type Party } from '../../domain/party/party.js';
import { isSameShow, namesOn } from '../../domain/party/scorecard.js';
import { dealt, holderOf, type Hand, type Sweepstake } from '../../domain/party/sweepstake.js';
import { seeded } from '../../domain/random.js';
import { sentences } from '../../locales/speech.js';
import type { PartyRequest } from '../../understanding/party/request.js';
import type { Answer } from '../answer.js';
import { inAlphabet } from '../pages.js';
import type { Turn } from '../turn.js';
import { askFor, askLeave, declining, noneYet } from './asking.js';
import { verdictAsked } from './comparing.js';
import { newcomers, playerAsked } from './players.js';
import type { Outcome } from './saved.js';
import { sweepstakePicture } from './screens.js';
import { lineUpFor, showToDeal } from './shows.js';

function sweepstakeAsked(turn: Turn, { sweepstake }: Party, request: PartyRequest): Sweepstake {
  if (!sweepstake || (request.year ?? sweepstake.year) !== sweepstake.year) throw noneYet(turn, request, 'deal');
  return sweepstake;
}

/** The hands name the finalists, so they are held back with the line-up. */
function dealAsked(turn: Turn, party: Party, request: PartyRequest): Sweepstake {
  const sweepstake = sweepstakeAsked(turn, party, request);
  if (turn.heldBack) lineUpFor(turn, sweepstake, true);
  return sweepstake;
}

function readOut(turn: Turn, sweepstake: Sweepstake, hands: readonly Hand[]): Answer {
  const { party } = turn.phrases;
  const isWhole = hands.length === sweepstake.hands.length;
  const each = hands.map(({ player, countries }) => party.hand({ player, countries: inAlphabet(turn, countries) }));
  return {
    speech: sentences(isWhole && party.dealOpening(lineUpFor(turn, sweepstake).show), ...each),
    subject: sweepstakePicture(turn, sweepstake, isWhole ? [] : hands.map(({ player }) => player)),
  };
}

export function deal(turn: Turn, party: Party, asked: PartyRequest): Outcome {
  const { phrases, now, seed } = turn;
  const id = showToDeal(turn, party, asked);
  const { countries } = lineUpFor(turn, id, true);
  const scoring = party.scorecards.find((card) => card.players.length > 1 && isOfThisEvening(card, now));
  const request = { ...asked, players: asked.players ?? (scoring && namesOn(scoring)) };
  const players = newcomers(turn, request, countries.length);
  if (players.length < 2) throw askFor(request, 'players', phrases.party.whoPlays, phrases.party.needsTwo);
  const old = party.sweepstake;
  if (old && (isSameShow(old, id) || isOfThisEvening(old, now)) && !request.isConfirmed)
    throw askLeave(request, phrases.party.confirmRedeal);
  const sweepstake = { year: id.year, round: id.round, hands: dealt(countries, players, seeded(seed)), at: now };
  return { ...readOut(turn, sweepstake, sweepstake.hands), party: { ...party, sweepstake } };
}

export function hands(turn: Turn, party: Party, request: PartyRequest): Answer {
  const sweepstake = dealAsked(turn, party, request);
  const players = sweepstake.hands.map(({ player }) => player);
  const named = request.player === undefined ? undefined : playerAsked(turn, request, players);
  return readOut(
    turn,
    sweepstake,
    sweepstake.hands.filter(({ player }) => (named ?? player) === player),
  );
}

export function holder(turn: Turn, party: Party, request: PartyRequest): Answer {
  const phrases = turn.phrases.party;
  const sweepstake = dealAsked(turn, party, request);
  const { country } = request;
  if (!country) throw askFor(request, 'country', phrases.whichCountry);
  const player = holderOf(sweepstake, country);
  if (player === undefined) return { speech: phrases.notInShow(country, lineUpFor(turn, sweepstake).show) };
  return {
    speech: phrases.hand({ player, countries: [country] }),
    subject: sweepstakePicture(turn, sweepstake, [player]),
  };
}

export function sweepstakeWinner(turn: Turn, party: Party, request: PartyRequest): Answer {
  const phrases = turn.phrases.party;
  const sweepstake = sweepstakeAsked(turn, party, request);
  const verdict = verdictAsked(turn, sweepstake);
  if (verdict.kind === 'qualifiers') throw declining(phrases.noResult(lineUpFor(turn, sweepstake).show));
  const won = firstIn(verdict).map((country) => ({ country, player: holderOf(sweepstake, country) }));
  return {
    speech: sentences(
      ...won.map(({ player, country }) =>
        player === undefined ? phrases.nobodyWon(country) : phrases.sweepstakeWon(player, country),
      ),
    ),
    subject: sweepstakePicture(
      turn,
      sweepstake,
      won.flatMap(({ player }) => player ?? []),
    ),
  };
}

/** Where a player's best country came. With no player, who holds the country in a place, or else the last. */
export function sweepstakePlace(turn: Turn, party: Party, request: PartyRequest): Answer {
  const phrases = turn.phrases.party;
  const sweepstake = sweepstakeAsked(turn, party, request);
  const { kind, places } = verdictAsked(turn, sweepstake);
  if (kind === 'qualifiers') throw declining(phrases.noResult(lineUpFor(turn, sweepstake).show));
  if (kind === 'winners') throw declining(phrases.placesUnknown);
  const players = sweepstake.hands.map(({ player }) => player);
  const named = request.player === undefined ? undefined : playerAsked(turn, request, players);
  const all = [...places].map(([country, place]) => ({ country, place, player: holderOf(sweepstake, country) }));
  const found =
    named !== undefined
      ? highest(
          all.filter(({ player }) => player === named),
          ({ place }) => -place,
        )
      : request.points === undefined
        ? highest(all, ({ place }) => place)
        : all.filter(({ place }) => place === request.points);
  if (found.length === 0) throw declining(phrases.noSuchPlace);
  const each = found.map(({ player, country, place }) =>
    named === undefined
      ? phrases.drawnCame(player, country, request.points ?? 'last')
      : phrases.bestDrawn(named, country, place),
  );
  return {
    speech: sentences(...each),
    subject: sweepstakePicture(
      turn,
      sweepstake,
      found.flatMap(({ player }) => player ?? []),
    ),
  };
}

export function deleteDeal(turn: Turn, party: Party, request: PartyRequest): Outcome {
  sweepstakeAsked(turn, party, request);
  if (!request.isConfirmed) throw askLeave(request, turn.phrases.party.confirmDeleteDeal);
  return { speech: turn.phrases.party.dealDeleted, party: { ...party, sweepstake: undefined } };
}
