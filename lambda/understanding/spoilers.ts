import type { Control } from '../locales/lexicon.js';
import type { Context } from './meaning.js';
import type { Meanings } from './reading/dictionary.js';
import { phraseAt, type Match } from './reading/phrases.js';
import { signsIn, tokensOf } from './reading/tokens.js';
import type { Word } from './reading/words.js';
import { has, is, isHarmless, type Draft } from './sign.js';

type Kind = Meanings['spoilers'];
/** For each word, the phrase that begins there. */
type Matches = readonly (Match<Kind> | undefined)[];

interface Clause {
  readonly kind: Kind;
  /** The words between the clause before and this one. */
  readonly lead: readonly Word[];
}

const OUTCOME =
  'ask|whether|winner|place|fate|fare|top|round|lastNight|tonight|anyPoints|noun:result|noun:points|noun:place';
const DENIAL = 'not|never|without';

function clausesIn(words: readonly Word[], matches: Matches): { clauses: Clause[]; tail: readonly Word[] } {
  const clauses: Clause[] = [];
  let end = 0;
  for (let at = 0; at < words.length; at = Math.max(at + 1, end)) {
    const match = matches[at];
    if (!match || match.value === 'topic') continue;
    clauses.push({ kind: match.value, lead: words.slice(end, at) });
    end = at + match.length;
  }
  return { clauses, tail: words.slice(end) };
}

/**
 * A wish about spoilers in a longer sentence: "don't tell me who won, we haven't watched it yet". A missed request
 * cannot be undone, so one for no spoilers counts among any words, and one to lift it only among plain ones.
 */
function wishIn(words: readonly Word[], matches: Matches, { phrases, quiz }: Context): Control | undefined {
  const { clauses, tail } = clausesIn(words, matches);
  if (clauses.length === 0) return undefined;
  const signsOf = (run: readonly Word[]): Draft => signsIn(tokensOf(run, phrases));
  const rest = [...clauses.flatMap(({ lead }) => signsOf(lead)), ...signsOf(tail)];
  const says = (kind: Kind): boolean => clauses.some((each) => each.kind === kind);
  const isOfOtherYear = rest.some((each) => is(each, 'number') && (each.min ?? 0) > 1900);
  const isRefusal = says('unseen') || (has(rest, OUTCOME) && !isOfOtherYear && !quiz);
  const request = clauses.findLast(
    ({ kind }) => kind === 'hold' || kind === 'lift' || (kind === 'refusal' && isRefusal),
  );
  const before = request && signsOf(request.lead).at(-1);
  if (request && request.kind !== 'lift') return is(before, 'cancel') ? 'spoilerSetting' : 'noSpoilers';
  if (request) {
    if (is(before, DENIAL)) return 'noSpoilers';
    if (has(rest, `${DENIAL}|only|until|after|tomorrow|later`)) return 'spoilerSetting';
    const isPlain = says('seen')
      ? !has(rest, 'number')
      : !has(rest, 'in|on') && (clauses.length > 1 || rest.every(isHarmless));
    return isPlain ? 'allowSpoilers' : undefined;
  }
  if (has(rest, 'ask|whether|play|live|remind|quiz') || isOfOtherYear || quiz) return undefined;
  if (says('unseen')) return 'noSpoilers';
  return says('seen') && rest.every(isHarmless) && !has(rest, 'only') ? 'allowSpoilers' : undefined;
}

/** Whoever speaks of spoilers with no clear wish is told the setting, and the words that change it. */
export function spoilersIn(words: readonly Word[], context: Context): Control | undefined {
  const matches = words.map((_, at) => phraseAt('spoilers', words, at, context.phrases.lexicon));
  const isMentioned = matches.some((match) => match?.value === 'topic');
  return wishIn(words, matches, context) ?? (isMentioned ? 'spoilerSetting' : undefined);
}
