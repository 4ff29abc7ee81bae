import { hasWon, namedIn, type Credit, type Named } from '../../domain/acts.js';
import { derived, type Catalogue } from '../../domain/catalogue.js';
import type { Voter } from '../../domain/countries.js';
import { unique } from '../../domain/lists.js';
import { remembered } from '../../domain/remembered.js';
import { fold } from '../../domain/text.js';
import type { Lexicon } from '../../locales/lexicon.js';
import type { Phrasebook } from '../../locales/phrasebook.js';
import { spokenFormsOf } from '../../locales/spoken-forms.js';
import { WORTH_ASKING } from './certainty.js';
import { formsOf, likeness, type Forms } from './likeness.js';

/** The acts' own, which are often left out or run into a preposition: "la chanson des Fatals Picards". */
const ARTICLES = ['the', 'les'];

export interface Guess<Value> {
  readonly values: readonly Value[];
  readonly likeness: number;
}

/** Spaces are left out, because a recogniser divides a foreign name where it likes. */
function keyOf(name: string, { and, spelling }: Lexicon): string {
  const words = fold(name).split(' ');
  return spelling(words.filter((word) => word !== 'and' && word !== and).join(''));
}

/** Each run of a sentence's words is looked up in several indexes. */
const heardKeys = remembered((lexicon: Lexicon) => remembered((heard: string) => keyOf(heard, lexicon), 100));

function file<Value>(byKey: Map<string, Value[]>, key: string, value: Value): void {
  const known = byKey.get(key);
  if (!known) byKey.set(key, [value]);
  else if (!known.includes(value)) known.push(value);
}

/** Finds values by name: exactly, by spelling and sound, or by one word of several. Each way is prepared on first use. */
export class NameIndex<Value> {
  private readonly exact = new Map<string, Value[]>();
  private readonly withoutArticle = new Map<string, Value[]>();
  private readonly spelt: [name: string, value: Value][] = [];
  private forms?: [Forms, Value[]][];

  private readonly keyOf: (heard: string) => string;

  constructor(private readonly phrases: Phrasebook) {
    this.keyOf = heardKeys(phrases.lexicon);
  }

  add(name: string, value: Value): void {
    const key = keyOf(name, this.phrases.lexicon);
    file(this.exact, key, value);
    const article = ARTICLES.find((each) => key.startsWith(each));
    if (article) file(this.withoutArticle, key.slice(article.length), value);
    this.spelt.push([name, value]);
  }

  /** An article counts only where it tells two names apart, as it does "Together" and "Die Together". */
  find(heard: string): readonly Value[] {
    const key = this.keyOf(heard);
    if (key === '') return [];
    return this.exact.get(key) ?? this.withoutArticle.get(key) ?? [];
  }

  guess(heard: string): Guess<Value> {
    const { sounds } = this.phrases.lexicon;
    const wanted = formsOf(this.keyOf(heard), sounds);
    this.forms ??= [...this.exact].map(([key, values]) => [formsOf(key, sounds), values]);
    let best: Guess<Value> = { values: [], likeness: WORTH_ASKING };
    for (const [forms, values] of this.forms) {
      const each = likeness(forms, wanted, WORTH_ASKING);
      if (each > best.likeness) best = { values, likeness: each };
      else if (each === best.likeness) best = { values: unique([...best.values, ...values]), likeness: each };
    }
    return best;
  }

  /** "Rybak", "Conchita" */
  withWord(heard: string): Value[] {
    const word = fold(heard);
    const initials = word.slice(1, 3);
    const holds = (name: string): boolean => name.includes(initials) && ` ${fold(name)} `.includes(` ${word} `);
    return unique(this.spelt.flatMap(([name, value]) => (holds(name) ? [value] : [])));
  }
}

/** Every spelling of a name, and the ways in which it is said. The interaction model lists the same. */
export function spellingsOf({ spellings }: Named, { names }: Phrasebook): string[] {
  return [...spellings, ...spellings.flatMap((spelling) => spokenFormsOf(names.spokenForms, spelling))];
}

const indexes = derived(() => remembered<Phrasebook, Map<Credit, NameIndex<Named>>>(() => new Map()));

export function indexOf(catalogue: Catalogue, phrases: Phrasebook, of: Credit): NameIndex<Named> {
  const known = indexes(catalogue)(phrases);
  let index = known.get(of);
  if (index) return index;
  known.set(of, (index = new NameIndex(phrases)));
  for (const named of namedIn(catalogue, of).values())
    for (const spelling of spellingsOf(named, phrases)) index.add(spelling, named);
  return index;
}

export const countryIndex = remembered((phrases: Phrasebook): NameIndex<Voter> => {
  const index = new NameIndex<Voter>(phrases);
  for (const [code, { name, aliases }] of Object.entries(phrases.names.countries))
    for (const each of [name, ...aliases]) index.add(each, code as Voter);
  return index;
});

/** Of several who go by one word, the one that people mean: a winner, or someone with a long career. */
export function isWellKnown(named: Named): boolean {
  return hasWon(named) || named.entries.length > 4;
}
