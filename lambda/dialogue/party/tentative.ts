import type { Heard } from '../../understanding/heard.js';
import type { Context, Meaning } from '../../understanding/meaning.js';
import type { PartyRequest } from '../../understanding/party/request.js';
import { read } from '../../understanding/understand.js';
import type { Turn } from '../turn.js';
import { isOfThisParty } from './belonging.js';

/** Any unknown word may pass for a name, so these need a party to be believed. */
function needsParty({ act, player, isFarFetched }: PartyRequest): boolean {
  return (
    isFarFetched === true ||
    ['mark', 'correct', 'add', 'remove'].includes(act) ||
    (Boolean(player) && !['marks', 'hands'].includes(act))
  );
}

function isLost(meaning: Meaning): boolean {
  if (meaning.kind === 'control') return meaning.control === 'outOfScope';
  return meaning.kind === 'unsure' || (meaning.kind === 'incomplete' && !meaning.guesses);
}

/** "What did we give Malta" is about the scorecard at a party, and about the home country's votes anywhere else. */
export async function settledByParty(turn: Turn, heard: Heard, context: Context): Promise<Meaning> {
  const { meaning, withoutParty: other = meaning } = read(heard, context);
  if (meaning.kind !== 'party' || !meaning.isTentative) return meaning;
  // Words that only name a scorecard give way to any meaning that has a use for them.
  const isLastResort = meaning.act === 'unclear' && !meaning.isFarFetched;
  if (!isLastResort && (await isOfThisParty(turn, meaning))) return meaning;
  return isLost(other) && !needsParty(meaning) ? meaning : other;
}
