import type { Country } from '../../domain/countries.js';
import { scorecardFor, type Party } from '../../domain/party/party.js';
import { namesOn } from '../../domain/party/scorecard.js';
import { sentences } from '../../locales/speech.js';
import type { MarkSaid, PartyRequest } from '../../understanding/party/request.js';
import type { Turn } from '../turn.js';
import { declining, withoutAsking } from './asking.js';
import { correct, mark } from './marking.js';
import type { Outcome } from './saved.js';
import { scorecardPicture } from './screens.js';
import { scorecardAsked, showToMark } from './shows.js';

const deedOf = ({ act }: PartyRequest): typeof mark => (act === 'correct' ? correct : mark);

function inTurn(turn: Turn, party: Party, request: PartyRequest, marks: readonly MarkSaid[]): Outcome {
  const outcomes: Outcome[] = [];
  for (const each of marks)
    outcomes.push(deedOf(request)(turn, outcomes.at(-1)?.party ?? party, { ...request, ...each }));
  const last = outcomes.at(-1);
  const card = last?.party && scorecardFor(last.party, showToMark(turn, party, request));
  const countries = outcomes.flatMap(({ focus }): Country | [] => focus?.country ?? []);
  return {
    ...last,
    speech: sentences(...outcomes.map(({ speech }) => speech)),
    subject: card && scorecardPicture(turn, card, countries),
  };
}

/** The marks or corrections of one sentence are stored in one write, or none of them is. */
export function markAll(turn: Turn, party: Party, request: PartyRequest): Outcome {
  const { oneAtATime } = turn.phrases.party;
  const { more, isOfAll, flaw } = request;
  if (flaw === 'several') throw declining(oneAtATime);
  if (!more && !isOfAll) return deedOf(request)(turn, party, request);
  const marks = more ? [{}, ...more] : namesOn(scorecardAsked(turn, party, request)).map((player) => ({ player }));
  return withoutAsking(() => inTurn(turn, party, request, marks), oneAtATime);
}
