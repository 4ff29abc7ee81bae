import type { Country } from '../../domain/countries.js';
import { finalJustOver } from '../../domain/schedule.js';
import { isUndecided, seasonAt } from '../../domain/season.js';
import type { Context, Meaning } from '../meaning.js';
import { has, is, isHarmless, sign, TIME, without, yearSign, type Draft } from '../sign.js';
import type { Bag } from './bag.js';
import { isPresent } from './plan.js';

const OF_A_WAIT = 'ask|country|until|before|countdown|noun:song|noun:artist|noun:country|perform|more|next|held';

/** "How many songs until we are on", "when is Sweden on", while the show runs. */
export function songsUntilIn(draft: Draft, { catalogue, now }: Context): Meaning | undefined {
  if (!has(draft, 'until|before|countdown|ask:when') || has(draft, 'did|ever')) return undefined;
  const [country, other] = draft.filter((each) => is(each, 'country'));
  if (!country || other || country.list?.length !== 1) return undefined;
  if (!without(draft, OF_A_WAIT).every(isHarmless)) return undefined;
  const isCounted = has(draft, 'ask:many|ask:long|countdown') && has(draft, 'until|before|countdown');
  const isAskedLive =
    has(draft, 'ask:when') && has(draft, 'on|perform|sing') && seasonAt(catalogue, now).onNow !== undefined;
  return isCounted || isAskedLive ? { kind: 'songsUntil', country: country.list[0] as Country } : undefined;
}

/**
 * In contest week and the days after, the present tense means that contest, whatever year was discussed before.
 * "Who is the singer" names nobody, and so stays with the conversation.
 */
export function yearOfTheWeek(bag: Bag, { catalogue, now }: Context): number | undefined {
  const isNamed = bag.signs.some((each) => is(each, 'country') && each.words !== '');
  const isOfField = bag.has('slot|noun:slot|takePart|round') && !bag.has('country|name');
  if (!isPresent(bag) || !(isNamed || isOfField)) return undefined;
  const { contest, tonight, tomorrow, lastNight } = seasonAt(catalogue, now);
  // Once it is over, who is taking part is news of the next one.
  if (finalJustOver(catalogue, now))
    return bag.has('will|takePart|absent|comeBack|host|held') ? undefined : contest.year;
  return (tonight ?? tomorrow ?? lastNight) && contest.year;
}

/** While a show is on, a question in the present about points, qualifiers or the running order is about that show. */
export function inShowOfTheMoment(draft: Draft, { catalogue, now, focus, playing }: Context): Draft {
  const isOfScore = has(draft, 'noun:points|noun:place|noun:result|fare|finish|place');
  const isOfOrder = has(draft, 'slot|noun:slot|perform') || (has(draft, 'before|after') && has(draft, 'on|sing'));
  const isOfQualifiers =
    has(draft, 'fate:qualified|fate:eliminated') &&
    has(draft, 'ask:who|ask:which') &&
    !has(draft, 'most|least|never|always|having|streak|rate');
  if (
    !(isOfScore || isOfOrder || isOfQualifiers) ||
    has(draft, `${TIME}|name|ever|pick|mean|total|overall|ask:often|city`)
  )
    return draft;
  const season = seasonAt(catalogue, now);
  const { year } = season.contest;
  // Last year comes up in passing on the night. An earlier one was chosen, and stays under discussion.
  const isOfSemiOnAir = season.onNow && season.onNow.name !== 'final' && (focus?.year ?? year) >= year - 1;
  if (isOfQualifiers && isOfSemiOnAir) return [...draft, yearSign(year)];
  const isDiscussed = ((focus ?? playing)?.year ?? year) === year;
  const isInPresent = has(draft, 'is|present') && !has(draft, 'did|most|least');
  if (isOfOrder && season.tonight && !has(draft, 'round|country') && (isInPresent || isDiscussed))
    return [...draft, yearSign(year), sign('round', { id: season.tonight.name })];
  // German asks "wie viele Punkte haben wir" with the verb that also makes its perfect.
  const isOfNow = isInPresent || (!has(draft, 'past|has|most|least') && isDiscussed);
  return isOfScore && isOfNow && (isUndecided(season) || (season.onNow ?? season.lastNight)?.name === 'final')
    ? [...without(draft, 'has|present'), yearSign(year)]
    : draft;
}
