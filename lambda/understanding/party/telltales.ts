import { remembered } from '../../domain/remembered.js';
import type { Lexicon } from '../../locales/lexicon.js';
import type { PartyWords } from '../../locales/party.js';
import type { Context, Meaning } from '../meaning.js';
import { phraseAt } from '../reading/phrases.js';
import type { Word } from '../reading/words.js';
import type { Reading } from '../sentence.js';
import { has, is } from '../sign.js';

/** "Anna, Sweden, eight" has none of the party's words. */
const SHORTEST_MARK = 4;
const SMALL: readonly (keyof PartyWords)[] = ['to', 'from', 'we', 'filler'];

/** Questions about the results are full of these. They are the party's only beside a player, "we" or a word of its own. */
const OF_RESULTS: readonly (keyof PartyWords)[] = ['to', 'from', 'filler', 'won', 'top', 'bottom', 'points', 'them'];

export const alsoNames = remembered(({ party, spelling }: Lexicon) => new Set(spelling(party.names).split('|')));
const formsOfHas = remembered(({ party }: Lexicon) => new Set(party.has.split('|')));

/** French "a" holds a country, and "à" gives it points. Only the word as it was written tells them apart. */
export function isHas(text: string, lexicon: Lexicon): boolean {
  return formsOfHas(lexicon).has(text.toLowerCase());
}

/** A question with "we" in it is planned only once the listener's country is known. */
export function isOfResults({ kind }: Meaning): boolean {
  return kind === 'fact' || kind === 'needsHome';
}

function hasPartyWord(words: readonly Word[], lexicon: Lexicon): boolean {
  return words.some(
    ({ text }, at) => !SMALL.includes(phraseAt('party', words, at, lexicon)?.value ?? 'filler') || isHas(text, lexicon),
  );
}

function isOfResultsAlone({ words, concepts, meaning }: Reading, lexicon: Lexicon): boolean {
  if (meaning.kind !== 'fact' || !has(concepts, 'ask') || has(concepts, 'we|us|name|unknown')) return false;
  // "Who has Sweden" may be the sweepstake's, and "who has won" is not.
  const isAuxiliary = has(concepts, 'place|most|least|winner|noun:points');
  return words.every(({ text, key }, at) => {
    const word = isHas(text, lexicon) ? 'has' : (phraseAt('party', words, at, lexicon)?.value ?? 'filler');
    return (word === 'has' ? isAuxiliary : OF_RESULTS.includes(word)) && !alsoNames(lexicon).has(key);
  });
}

/** Spares most questions a second reading. */
export function mayBeOfParty(reading: Reading, { awaiting, phrases: { lexicon } }: Context): boolean {
  if (awaiting?.kind === 'party') return true;
  if (isOfResultsAlone(reading, lexicon)) return false;
  const { words, concepts } = reading;
  // "It was for Malta, not for Greece" has none of the party's words.
  if (has(concepts, 'not') && concepts.filter((each) => is(each, 'country')).length === 2) return true;
  return words.filter(({ key }) => key !== lexicon.and).length <= SHORTEST_MARK || hasPartyWord(words, lexicon);
}
