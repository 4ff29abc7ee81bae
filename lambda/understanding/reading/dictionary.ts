import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Explainer } from '../../domain/explainers.js';
import { remembered } from '../../domain/remembered.js';
import { inBundle } from '../../locales/in-bundle.js';
import type { Concept, Control, Lexicon, Rewrite, SpoilerClauses } from '../../locales/lexicon.js';
import type { PartyWords } from '../../locales/party.js';
import type { ReminderConcept } from '../../locales/reminder-words.js';
import type { Sign } from '../sign.js';

/** What a phrase means in each table. */
export interface Meanings {
  readonly concepts: readonly (Concept | Omit<Sign, 'words'>)[];
  readonly openings: readonly Concept[];
  readonly controls: Control;
  readonly topics: Explainer | 'aside';
  readonly spoilers: keyof SpoilerClauses | 'setting';
  readonly party: keyof PartyWords;
  readonly reminders: readonly ReminderConcept[];
}

/** Among the forms of a word, it says that the word may be left out. */
export const OPTIONAL = '?';

/** A phrase's meaning, and the forms of each word after its second. */
export type Phrase<Meaning> = readonly [meaning: Meaning, ...rest: (readonly string[])[]];

/** The phrases of one table that begin with one word. */
export interface Beginning<Meaning> {
  readonly alone?: Meaning;
  readonly bySecondWord?: Readonly<Record<string, readonly Phrase<Meaning>[]>>;
}

export interface ListedRewrite {
  readonly order: number;
  /** For each step that must find a sign, the kinds and quoted words that it may be. */
  readonly needs: readonly (readonly string[])[];
  readonly rewrite: Rewrite;
}

/** All that a language has under a word, or under a mark of a sign after `MARK`. */
export type Article = { readonly [Table in keyof Meanings]?: Beginning<Meanings[Table]> } & {
  readonly rewrites?: readonly ListedRewrite[];
};

export const MARK = '#';

/** Each line is a headword, a tab and its article as JSON, in the order of the headwords. */
export function dictionaryFile(language: string): string {
  return join('dictionaries', `${language}.tsv`);
}

const NOTHING: Article = {};

function articleIn(lines: Buffer, wanted: string): Article {
  let [low, high] = [0, lines.length];
  while (low < high) {
    const start = lines.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
    const tab = lines.indexOf('\t', start);
    const end = lines.indexOf('\n', tab);
    const headword = lines.toString('utf8', start, tab);
    if (headword === wanted) return JSON.parse(lines.toString('utf8', tab, end)) as Article;
    if (headword < wanted) low = end + 1;
    else high = start;
  }
  return NOTHING;
}

/** The file is read whole, but only the articles of the words that are heard are parsed. */
export const dictionaryOf = remembered(({ language }: Lexicon): ((headword: string) => Article) => {
  const lines = readFileSync(inBundle(dictionaryFile(language)));
  return remembered((headword: string) => articleIn(lines, headword));
});
