import { isCountry } from '../domain/countries.js';
import { followedUp, isFollowUp } from './follow-up.js';
import { control, MISS, type Context, type Meaning } from './meaning.js';
import { COMMAND, planCommand } from './planning/commands.js';
import { planExplain } from './planning/explain.js';
import { planFact } from './planning/facts.js';
import { reduced } from './rules/reduce.js';
import { countrySign, has, is, isHarmless, sign, signsOf, TIME, without, type Draft, type Sign } from './sign.js';

/** No question has so many parts, and an answer could not restate them. */
const MOST_CONDITIONS = 16;

/** "We" is the listener's country. Nothing while that is not known. */
function withHome(signs: Draft, { home }: Context): Draft | undefined {
  if (!has(signs, 'we|us')) return signs;
  const country = (each: Sign): Sign => ({
    ...countrySign(home ?? ''),
    words: each.words,
    ...(is(each, 'us') && { form: 'object' }),
  });
  // In "where did we come in our semi" the second is only an owner.
  const isOwner = (each: Sign, at: number): boolean =>
    is(each, 'we') && is(signs[at + 1], 'noun|round|role|most|least|only|number') && has(signs.slice(0, at), 'we|us');
  return (
    home && signs.map((each, at) => (isOwner(each, at) ? sign('their') : is(each, 'we|us') ? country(each) : each))
  );
}

/** A draft that stands on its own, as a meaning. */
export function planned(draft: Draft, context: Context): Meaning {
  if (has(draft, 'topic|why')) return planExplain(draft) ?? MISS;
  // "I was born in 1985, who won" tells of no country.
  if (has(draft, 'home') && has(draft, 'ask') && !has(draft, 'country'))
    return planned(without(draft, 'home'), context);
  return has(draft, COMMAND) ? planCommand(draft, context) : planFact(draft, context);
}

/** A bare year or name, with nothing before it, asks for the most likely thing. */
function standingAlone(draft: Draft): Draft {
  const rest = without(draft, 'whatAbout|those');
  if (has(rest, 'round') && !has(rest, 'ask') && rest.some((each) => is(each, 'years') && each.id === 'next'))
    return [...signsOf('ask:when is'), ...rest];
  const isOnlyTime =
    !has(rest, 'ask') &&
    has(rest, `${TIME}|city|half|round`) &&
    without(rest, `${TIME}|city|half|round|noun:contest`).every((each) => isHarmless(each) && !is(each, 'takePart'));
  return isOnlyTime ? [...signsOf('ask:who place:1'), ...rest] : rest;
}

function completed(draft: Draft, context: Context): Meaning | undefined {
  const { awaiting } = context;
  if (awaiting?.kind !== 'part') return undefined;
  const [part, ...others] = draft.filter((each) => !isHarmless(each) && !is(each, 'whatAbout|answer|home'));
  if (!part || others.length > 0) return undefined;
  if (awaiting.missing === 'home') {
    const [country] = part.list ?? [];
    if (!isCountry(country)) return undefined;
    return has(draft, 'home')
      ? { kind: 'home', country, next: awaiting.draft }
      : interpret(awaiting.draft, { ...context, home: country, awaiting: undefined });
  }
  if (!is(part, awaiting.missing === 'year' ? TIME : awaiting.missing === 'place' ? 'place' : 'country|name|city'))
    return undefined;
  const pronoun = awaiting.draft.find((each) => is(each, 'they|them|he'));
  return planned(
    pronoun ? awaiting.draft.map((each) => (each === pronoun ? part : each)) : [...awaiting.draft, part],
    context,
  );
}

/** "Who won in 1974 and who came second" is two questions. */
function inParts(draft: Draft): [Draft, Draft?] {
  const at = draft.findIndex(
    (each, index) =>
      index > 1 &&
      is(each, 'and') &&
      is(draft[index + 1], 'ask|from|with|for|in') &&
      draft.slice(index + 1, index + 3).some((next) => is(next, 'ask')),
  );
  if (at < 0) return [draft];
  const [first, second] = [draft.slice(0, at), draft.slice(at)];
  const time = has(first, TIME) ? [] : second.filter((each) => is(each, TIME));
  return [[...first, ...time, ...second.filter((each) => is(each, 'did|past|plural'))], second];
}

/** What concepts mean, in the light of the conversation. Both doors lead here. */
export function interpret(concepts: Draft, context: Context): Meaning {
  if (concepts.filter((each) => !isHarmless(each)).length > 2 * MOST_CONDITIONS) return MISS;
  if (has(concepts, 'offTopic')) return control('outOfScope');
  const signs = withHome(concepts, context);
  if (!signs) return { kind: 'needsHome', draft: concepts };
  const parts = reduced(signs, context);
  if (has(parts, 'offTopic')) return control('outOfScope');
  const [draft, next] = inParts(parts);
  const meaning = draft.filter((each) => !isHarmless(each)).length > MOST_CONDITIONS ? MISS : resolved(draft, context);
  if (!next) return meaning;
  return meaning.kind === 'fact'
    ? { ...meaning, next }
    : meaning.kind === 'unsure'
      ? { ...meaning, draft: undefined }
      : meaning;
}

/** A draft as a reply, a follow-up or a question of its own. */
export function resolved(draft: Draft, context: Context): Meaning {
  const { last } = context;
  if (draft.length === 1 && has(draft, 'all')) return { kind: 'play', mode: 'all' };
  if (draft.every((each) => isHarmless(each) && !is(each, 'ever|overall'))) return MISS;
  const reply = completed(draft, context);
  if (reply) return reply;
  if (!last || has(draft, COMMAND) || !isFollowUp(draft))
    return planned(standingAlone(without(draft, 'answer')), context);
  if (has(last, 'topic|why') && has(draft, 'country')) {
    const isOfWatching = has(last, 'topic:WATCH');
    return planned(
      [
        ...(isOfWatching
          ? without(last, 'country|heldIn')
          : [...signsOf('why'), ...last.filter((each) => is(each, 'not|absent'))]),
        ...without(draft, 'whatAbout'),
      ],
      context,
    );
  }
  const varied = has(last, 'topic|why') ? MISS : planned(followedUp(last, without(draft, 'answer'), context), context);
  if (varied.kind !== 'unsure' || has(draft, 'those|unknown|unkept')) return varied;
  return planned(standingAlone(without(draft, 'answer')), context);
}
