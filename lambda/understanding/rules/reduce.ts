import type { Context } from '../meaning.js';
import { has, is, signOf, without, type Draft, type Sign } from '../sign.js';
import { AMOUNT_RULES } from './amounts.js';
import { NATION_RULES, PARTY_RULES } from './parties.js';
import { PLACE_RULES } from './places.js';
import { rewritten, type Rule } from './rewrite.js';
import { PERIOD_RULES, YEAR_RULES } from './time.js';

/** These colour the whole sentence wherever they stand, so the rules need not step over them. */
const FLAGS =
  'did|has|is|will|past|present|plural|ever|still|again|single|other|all|their|exactly|only|just|overall|anyone|a|the|thing';

/** The order matters: an amount takes its number before a place can, and a place before a year of two digits. */
const RULES: readonly Rule[] = [
  ...AMOUNT_RULES,
  ...NATION_RULES,
  ...YEAR_RULES,
  ...PLACE_RULES,
  ...PERIOD_RULES,
  ...PARTY_RULES,
];

/** A sentence that begins with its verb wants yes or no. */
function withMood(signs: Draft): Draft {
  const start = signs.findIndex((each) => !is(each, 'and|but|whatAbout'));
  const opensWithVerb = is(signs[start], 'did|has|is|will|whether');
  const isAsked = has(signs, 'ask:who|ask:whom|ask:what|ask:which|ask:how|ask:many|ask:often|ask:long|ask:where');
  const rest = signs.filter((each) => !is(each, 'whether'));
  return opensWithVerb && !isAsked ? [signOf('ask:whether'), ...rest] : rest;
}

/** "The host but not the contest" sets a half against the whole. Elsewhere "overall" adds up, or says nothing. */
function isFlag(each: Sign, signs: Draft): boolean {
  return is(each, FLAGS) && !(is(each, 'overall') && has(signs, 'half|round'));
}

/** "Ist gelandet" is a past, and the "have" of "did they have" is no perfect. */
function inOneTense(flags: Draft): Draft {
  const signs = has(flags, 'past') ? flags.map((each) => (is(each, 'is') ? signOf('did') : each)) : flags;
  return is(
    signs.find((each) => is(each, 'did|has')),
    'did',
  )
    ? without(signs, 'has')
    : signs;
}

/** From concepts in the order of the words to the parts of a question. */
export function reduced(concepts: Draft, context: Context): Draft {
  const signs = withMood(concepts);
  const flags = signs.filter((each) => isFlag(each, signs));
  const sentence = signs.filter((each) => !flags.includes(each));
  const kept = inOneTense(flags).filter(
    (each, index, all) => !is(each, 'the|thing') && all.findIndex(({ kind }) => kind === each.kind) === index,
  );
  return [...rewritten(RULES, sentence, flags, context), ...kept];
}
