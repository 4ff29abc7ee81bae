import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { localeFor, type Language } from '../../lambda/locales/index.js';
import type { Lexicon, Rewrite } from '../../lambda/locales/lexicon.js';
import { toolingOf } from '../../lambda/locales/tooling/index.js';
import {
  dictionaryFile,
  MARK,
  OPTIONAL,
  type ListedRewrite,
  type Phrase,
} from '../../lambda/understanding/reading/dictionary.js';
import { stepsOf, type Step } from '../../lambda/understanding/reading/wordings.js';
import { ALWAYS } from '../../lambda/understanding/rules/arrange.js';
import { phraseTablesOf, type Row } from './phrase-tables.js';

interface Beginning {
  alone?: unknown;
  bySecondWord?: Record<string, Phrase<unknown>[]>;
}

function formsOf({ words, isOptional }: Step): readonly string[] {
  return isOptional ? [OPTIONAL, ...words] : words;
}

/** Files what follows a first word under each word that can come second. */
function add(beginning: Beginning, meaning: unknown, [second, ...rest]: readonly Step[]): void {
  if (!second) return void (beginning.alone ??= meaning);
  // With no prototype, so that "constructor" is a word like any other.
  const bySecondWord = (beginning.bySecondWord ??= Object.create(null) as Record<string, Phrase<unknown>[]>);
  for (const word of second.words) (bySecondWord[word] ??= []).push([meaning, ...rest.map(formsOf)]);
  if (second.isOptional) add(beginning, meaning, rest);
}

function byFirstWord(rows: readonly Row<unknown>[], { spelling, endings }: Lexicon): Map<string, Beginning> {
  const beginnings = new Map<string, Beginning>();
  function file(meaning: unknown, [first, ...rest]: readonly Step[]): void {
    for (const word of first?.words ?? []) {
      const beginning = beginnings.get(word) ?? {};
      beginnings.set(word, beginning);
      add(beginning, meaning, rest);
    }
    if (first?.isOptional) file(meaning, rest);
  }
  for (const [phrases, meaning] of rows)
    for (const phrase of spelling(phrases).split('|')) file(meaning, stepsOf(phrase, endings));
  return beginnings;
}

function needsOf([pattern]: Rewrite): string[][] {
  return pattern
    .split(' ')
    .filter((step) => !/^[<=]?!|[?*^$]$/.test(step))
    .map((step) => step.replace(/^[<=]|:[^|]*/g, '').split('|'));
}

/** Each rewrite is filed under the marks of one step: that which the fewest sentences are likely to meet. */
function byMark(rewrites: readonly Rewrite[]): Map<string, ListedRewrite[]> {
  const kindsIn = (need: readonly string[]): number => need.filter((mark) => !mark.startsWith('"')).length;
  const filed = new Map<string, ListedRewrite[]>();
  rewrites.forEach((rewrite, order) => {
    const [rarest = [ALWAYS], ...needs] = needsOf(rewrite).sort((a, b) => kindsIn(a) - kindsIn(b));
    for (const mark of new Set(rarest))
      filed.set(MARK + mark, [...(filed.get(MARK + mark) ?? []), { order, needs, rewrite }]);
  });
  return filed;
}

/** Compiles a language's vocabulary into the file that `dictionaryOf` reads. */
export function writeDictionary(language: Language, bundle: string): void {
  const [{ phrases }, { vocabulary }] = [localeFor(language), toolingOf(language)];
  const articles = new Map<string, object>();
  const file = (part: string, byHeadword: ReadonlyMap<string, unknown>): void => {
    for (const [headword, value] of byHeadword) articles.set(headword, { ...articles.get(headword), [part]: value });
  };
  for (const [table, rows] of Object.entries(phraseTablesOf(vocabulary, phrases)))
    file(table, byFirstWord(rows, phrases.lexicon));
  file('rewrites', byMark(vocabulary.rewrites));

  const lines = [...articles.keys()].sort().map((word) => `${word}\t${JSON.stringify(articles.get(word))}\n`);
  const target = join(bundle, dictionaryFile(language));
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, lines.join(''));
}
