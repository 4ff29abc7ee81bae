import type { Context } from '../../meaning.js';
import { has, is, PARTY, type Draft, type Sign } from '../../sign.js';
import type { Bag } from '../bag.js';

export type Side = 'giver' | 'receiver';

export const GIVING = 'give|vote';
export const OF_THE_RECEIVER = 'winner|place|role|host|language|fate';

/** "The Swedish jury" gives points, but "Sweden's jury points" are points that it got. */
function ownsHalf(signs: Draft, at: number): boolean {
  const [party, half, next] = signs.slice(at);
  return (
    is(party, 'country') &&
    is(half, 'half') &&
    (party?.form === 'adjective' ||
      has(signs, `${GIVING}|points:12|friend`) ||
      (is(next, 'for') && has(signs, 'ask:who|ask:whether')) ||
      is(signs[at - 1], 'from'))
  );
}

const SIDE = `${PARTY}|winner|host`;

/** Whether a question is about who gave what, and not about an entry's total. */
export function isAboutVotes(signs: Draft): boolean {
  const parties = signs.filter((each) => is(each, SIDE));
  const giver = signs.some((each, at) => is(each, 'country|them') && is(signs[at - 1], 'from'));
  if (
    has(signs, 'friend|eachOther|points:12') ||
    signs.some((each, at) => ownsHalf(signs, at) || each.list?.includes('ROW'))
  )
    return true;
  if (
    has(signs, 'get') &&
    has(signs, 'ask:who|ask:which') &&
    signs.some((each, at) => is(each, 'country') && is(signs[at - 1], 'get')) &&
    has(signs, 'points')
  )
    return true;
  if (has(signs, GIVING)) {
    const isAsked = has(signs, 'ask:which|ask:many') && !has(signs, 'noun:points');
    const isHalfAlone =
      has(signs, 'half') &&
      parties.length <= 1 &&
      !isAsked &&
      !has(signs, 'points|ask:who|ask:which') &&
      !signs.some((each, at) => is(each, 'country') && is(signs[at - 2], 'half') && is(signs[at - 1], 'in|from|of'));
    return !isHalfAlone;
  }
  // "From which country did France get the most points"
  if (
    has(signs, 'get') &&
    has(signs, 'noun:points|points') &&
    parties.length > 0 &&
    is(signs[0], 'from') &&
    is(signs[1], 'ask:which') &&
    is(signs[2], 'noun:country|half')
  )
    return true;
  const isOfPoints = has(signs, 'noun:points|points|anyPoints') || has(signs, 'ask:what|ask:many');
  if (
    has(signs, 'from') &&
    has(signs, 'ask:whom|ask:where|ask:who|ask:many') &&
    has(signs, 'noun:points|points|anyPoints') &&
    signs.some(
      (each, at) =>
        is(each, 'from') &&
        (is(signs[at + 1], 'ask') ||
          !is(signs[at + 1], `half|country|years|span|name|${OF_THE_RECEIVER}|noun|number|pick`)),
    )
  )
    return true;
  return (
    giver &&
    isOfPoints &&
    ((parties.length > 1 && has(signs, 'noun:points|points|anyPoints|get')) ||
      (has(signs, 'get') && has(signs, 'ask:who|ask:which') && has(signs, 'noun:points|points|anyPoints')))
  );
}

function markedSide(bag: Bag, party: Sign): Side | undefined {
  if (is(party, 'name')) return 'receiver';
  const mark = bag.beside(party, -1);
  if (party.list?.includes('ROW') || is(mark, 'from|by') || ownsHalf(bag.signs, bag.signs.indexOf(party)))
    return 'giver';
  if (mark && is(mark, 'in|of') && is(bag.beside(mark, -1), 'half')) return 'giver';
  if (is(mark, 'to|for|vote') && !is(bag.beside(party, 1), 'half')) return 'receiver';
  if (party.form === 'adjective' && is(bag.beside(party, 1), 'noun:song|noun:artist')) return 'receiver';
  return (party.form === 'object' || is(party, 'them')) && bag.has('give') ? 'receiver' : undefined;
}

/** The side of the one country in a question that marks none: the question word takes the other. */
function sideAlone(bag: Bag, party: Sign, { phrases }: Context): Side {
  const ask = bag.find('ask');
  const mark = ask && bag.beside(ask, -1);
  if (bag.has('friend') || is(mark, 'from') || (is(mark, 'in') && bag.has('noun:country') && bag.has('get')))
    return 'receiver';
  if (is(mark, 'to|for')) return 'giver';
  const verb = bag.find(GIVING) ?? bag.find('get');
  const isAskedOf = is(ask, 'ask:who|ask:which') || (is(ask, 'ask:many|ask:whether') && bag.has('noun:country|half'));
  if (!verb)
    return is(ask, 'ask:many|ask:often|ask:when|ask:whether') && party.form !== 'adjective'
      ? 'receiver'
      : bag.has('from')
        ? 'receiver'
        : 'giver';
  const isSubject = phrases.lexicon.rolesByOrder ? bag.isBefore(party, verb) : !isAskedOf && party.form !== 'adjective';
  return isSubject === is(verb, GIVING) ? 'giver' : 'receiver';
}

/** Who gave and who received, from prepositions, case and the order of the words. */
export function sidesOf(bag: Bag, context: Context): Partial<Record<Side, Sign>> {
  const sides: Partial<Record<Side, Sign>> = {};
  const parties = bag.all(PARTY).filter(({ not }) => !not);
  const unmarked = parties.filter((party) => {
    const side = markedSide(bag, party);
    if (side && !sides[side]) sides[side] = party;
    return !side || sides[side] !== party;
  });
  const order: Side[] = bag.has(GIVING) ? ['giver', 'receiver'] : ['receiver', 'giver'];
  const isReceiverNamed = bag.has('winner|host') && !bag.has('as');
  for (const party of unmarked) {
    const side =
      parties.length === 1 && !isReceiverNamed
        ? sideAlone(bag, party, context)
        : parties.length === 1
          ? 'giver'
          : order.find((each) => !sides[each]);
    if (side) sides[side] = party;
  }
  return sides;
}
