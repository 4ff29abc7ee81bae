import { has, is, sign, without, type Draft } from '../sign.js';

/** "The year that Fairytale won", "since Lena", "als der ESC in Dublin war": a question within the question. */
export interface Clause {
  readonly relation: 'in' | 'before' | 'after' | 'since' | 'until';
  /** Years on or back, for "the year after ABBA". */
  readonly shift: number;
  /** "Who sang for Spain after Chanel" counts from her entries, whether or not they won. */
  readonly isSuccession: boolean;
  readonly inner: Draft;
  /** The sentence without it, and with a sign of no years in its place. */
  readonly outer: Draft;
}

const SUBJECT = 'country|name';
const WHERE = 'city|heldIn';
const VERB = 'place|winner|host|held|takePart|sing|role|points|fate';
const SAYS_WHAT = `${VERB}|fare|give|noun|perform|write|get|slot|comeBack|ask:where`;

/** It runs through its subject and its verb, in either order, and through whatever narrows those. */
function endOf(signs: Draft, start: number): number {
  let [hasSubject, hasVerb, end] = [false, false, start];
  for (let at = start; at < signs.length; at++) {
    const each = signs[at];
    const narrows =
      is(each, 'pick|half') ||
      (is(each, 'span') && is(signs[start], 'pick')) ||
      (is(each, 'years') && hasSubject && hasVerb && is(signs[start - 1], 'during')) ||
      (is(signs[at - 1], 'for|with') && is(each, SUBJECT));
    if (is(each, WHERE) && !(hasSubject && is(signs[at - 1], 'years'))) [hasSubject, hasVerb] = [true, true];
    else if (is(each, SUBJECT) && !hasSubject) hasSubject = true;
    else if (is(each, VERB) && (!hasVerb || is(each, 'held|host'))) hasVerb = true;
    else if (is(each, 'in|for|with|of|from|that|get|finish|noun:contest|to')) continue;
    else if (!narrows) break;
    end = at + 1;
  }
  return hasSubject ? end : start;
}

function clauseAt(signs: Draft, at: number): Clause | undefined {
  const marker = signs[at];
  if (!is(marker, 'before|after|since|until|during|as|ask:when|noun:year|pick')) return undefined;
  const isRelative = is(marker, 'before|after|since|until');
  const isAsked = is(signs[at - 1], 'ask');
  const isPlain =
    is(marker, 'during|as') ||
    (is(marker, 'ask:when|noun:year') &&
      !isAsked &&
      has(
        signs.filter((each) => each !== marker),
        'ask',
      ));
  const asksWhen =
    has(signs, 'ask:when|ask:long') ||
    signs.some((each, index) => is(each, 'noun:year') && is(signs[index - 1], 'ask'));
  const isOccasion = is(marker, 'pick') && has(signs.slice(0, at), SAYS_WHAT) && !asksWhen;
  if (!marker || !(isRelative || isPlain || isOccasion)) return undefined;

  const start = isOccasion ? at : at + 1;
  let end = endOf(signs, start);
  const rest = (): Draft => [...signs.slice(0, at), ...signs.slice(end)];
  // In "wer hat nach Nicole gewonnen" the verb is the question's own.
  if (isRelative && !has(without(rest(), 'noun:year'), SAYS_WHAT) && is(signs[start], 'name')) end = start + 1;
  const inner = signs.slice(start, end);
  const isWhole = has(inner, `${VERB}|${WHERE}`) || (has(inner, 'name') && !isOccasion && !is(marker, 'as'));
  const isSuccession =
    is(marker, 'before|after') &&
    !has(inner, VERB) &&
    !is(signs[at - 1], 'noun:year') &&
    has(rest(), 'ask:who|ask:whom|ask:what|ask:which') &&
    has(rest(), 'sing|send|takePart') &&
    has(rest(), has(inner, 'name:song') ? 'country|name:artist' : 'country') &&
    !has(rest(), 'years|place|winner');
  const isRivalry =
    is(marker, 'before|after') &&
    !isSuccession &&
    !has(inner, VERB) &&
    !has(rest(), 'place|pick|winner|for|host|most|least') &&
    !is(signs[at - 1], 'noun:year');
  if (
    !isWhole ||
    isRivalry ||
    !has(rest(), `${SAYS_WHAT}|country`) ||
    (isOccasion && !has(inner, VERB) && !has(inner, WHERE))
  )
    return undefined;
  if (isOccasion && !has(rest(), 'ask')) return undefined;

  const isNextYear =
    is(marker, 'before|after') && is(signs[at - 1], 'noun:year') && !is(signs[at - 2], 'ask:which|ask:what|ask:whom');
  const from =
    isNextYear || (is(signs[at - 1], 'noun:year') && !isRelative && !is(signs[at - 2], 'ask:which|ask:what|ask:whom'))
      ? at - 1
      : at;
  return {
    relation: isRelative && !isNextYear ? (marker.kind as Clause['relation']) : 'in',
    shift: isNextYear ? (is(marker, 'before') ? -1 : 1) : 0,
    isSuccession,
    inner,
    outer: [...signs.slice(0, from), sign('years', { list: [] }), ...signs.slice(end)],
  };
}

export function clauseIn(signs: Draft): Clause | undefined {
  for (let at = 0; at < signs.length; at++) {
    const clause = clauseAt(signs, at);
    if (clause) return clause;
  }
  return undefined;
}
