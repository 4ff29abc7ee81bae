import { remembered } from '../../domain/remembered.js';
import type { Lexicon } from '../../locales/lexicon.js';
import type { PartyWords } from '../../locales/party.js';
import type { Context } from '../meaning.js';
import { phraseAt } from '../reading/phrases.js';
import type { Word } from '../reading/words.js';

/** "Anna, Sweden, eight" has none of the party's words. */
const SHORTEST_MARK = 4;
const SMALL: readonly (keyof PartyWords)[] = ['to', 'from', 'we', 'filler'];

const formsOfHas = remembered(({ party }: Lexicon) => new Set(party.has.split('|')));

/** French "a" holds a country, and "à" gives it points. Only the word as it was written tells them apart. */
export function isHas(text: string, lexicon: Lexicon): boolean {
  return formsOfHas(lexicon).has(text.toLowerCase());
}

function hasPartyWord(words: readonly Word[], lexicon: Lexicon): boolean {
  return words.some(
    ({ text }, at) => !SMALL.includes(phraseAt('party', words, at, lexicon)?.value ?? 'filler') || isHas(text, lexicon),
  );
}

/** Spares most questions a second reading. */
export function mayBeOfParty(words: readonly Word[], { awaiting, phrases }: Context): boolean {
  const isLong = words.filter(({ key }) => key !== phrases.lexicon.and).length > SHORTEST_MARK;
  return awaiting?.kind === 'party' || !isLong || hasPartyWord(words, phrases.lexicon);
}
