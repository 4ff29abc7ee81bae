import { performersOf } from '../../domain/acts.js';
import { winnersOf } from '../../domain/catalogue.js';
import type { Context } from '../meaning.js';
import { countrySign, sign, TIME, yearSign, type Sign } from '../sign.js';
import type { Bag } from './bag.js';
import type { Plan } from './plan.js';

/** The country under discussion. With only a year, that is its one winner. */
export function countryInFocus({ focus, playing, catalogue }: Context): Sign[] | undefined {
  const { year, country } = focus ?? playing ?? {};
  const edition = year === undefined ? undefined : catalogue.edition(year);
  const winners = edition ? winnersOf(edition) : [];
  const meant = country ?? (winners.length === 1 ? winners[0]?.country : undefined);
  return meant && [countrySign(meant), ...(!focus && year ? [yearSign(year)] : [])];
}

/** The country under discussion, or else a question back. */
export function needingCountry(context: Context): Plan {
  const subject = countryInFocus(context);
  return subject ? { implied: subject } : { missing: 'country' };
}

/** "Did he come back" is about the singer, and not the country. */
function artistInFocus({ focus, catalogue }: Context): Sign | undefined {
  const entry = catalogue.edition(focus?.year ?? 0)?.entries.find(({ country }) => country === focus?.country);
  const careers = entry && focus?.song ? performersOf(catalogue).filter(({ entries }) => entries.includes(entry)) : [];
  const longest = careers.toSorted((a, b) => b.entries.length - a.entries.length)[0];
  return longest && sign('name', { id: 'artist', list: [longest.id] });
}

/** "Their" in "which winners wrote their own song" needs nobody from outside the sentence. */
export function hasLoosePronoun(bag: Bag): boolean {
  const isOwnerMeant = bag.has('their') && !bag.has('ask:who|ask:which|ask:many|winner|role|anyone|a');
  return (bag.has('they|them|he') || isOwnerMeant) && !bag.has('country|name|noun:slot');
}

/** Puts whoever is under discussion in a pronoun's place, and "again" into years. */
export function pronounResolved(bag: Bag, context: Context): Plan {
  const year = context.focus?.year;
  const isOtherTime = bag.has('again|comeBack|earlier|later') && !bag.has(TIME);
  const isCareer = isOtherTime || (bag.has('ever|has|ask:often|pick|most|least|total|other') && !bag.has('years'));
  const isOfPerson = bag.has('he|comeBack') || (bag.has('again') && bag.has('sing|takePart'));
  const artist = isCareer && isOfPerson ? artistInFocus(context) : undefined;
  const subject = artist ? [artist] : countryInFocus(context);
  if (!subject) return { missing: 'country' };
  // "When did they perform" asks for the slot in that year.
  if (year && !isCareer && bag.has('perform') && bag.has('ask:when') && !bag.has(TIME))
    return { implied: [...subject, yearSign(year)] };
  if (!isOtherTime || year === undefined) return { implied: subject };
  const isAnyOtherYear = artist && bag.has('again') && !bag.has('comeBack|later');
  const span = sign('span', bag.has('earlier') ? { max: year - 1 } : { min: year + 1 });
  return { implied: [...subject, isAnyOtherYear ? { ...yearSign(year), not: 'not' } : span] };
}
