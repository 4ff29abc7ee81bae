import type { Catalogue } from '../../lambda/domain/catalogue.js';
import { COUNTRIES } from '../../lambda/domain/countries.js';
import { unique } from '../../lambda/domain/lists.js';
import { entriesOf } from '../../lambda/domain/winners.js';
import { german } from '../../lambda/locales/de/samples/index.js';
import { english } from '../../lambda/locales/en/samples/index.js';
import type { Language, Locale } from '../../lambda/locales/index.js';
import type { Lexicon } from '../../lambda/locales/lexicon.js';
import type { Phrasebook } from '../../lambda/locales/phrasebook.js';
import type { SampleBook } from '../../lambda/locales/samples/sample-book.js';
import { CONTROL_INTENTS } from '../../lambda/understanding/frames.js';
import {
  BUILT_IN_INTENTS,
  intentForOpener,
  isCustomIntent,
  SENTENCE_SLOT,
  SLOT_TYPES,
  type SlotName,
} from '../../lambda/understanding/intents.js';
import { wordingsOf } from '../../lambda/understanding/reading/phrases.js';
import type { InteractionModel, ModelIntent } from './model.js';
import { expand } from './patterns.js';
import { slotTypes } from './slot-types.js';

export const SAMPLE_BOOKS: Readonly<Record<Language, SampleBook>> = { en: english, de: german };

/** Intents are scarce, and so a debut needs no new one. */
const ENTRIES_FOR_AN_OPENER = 12;

/** For each intent, the words that open its sentences. The first is the one that the function puts back. */
function openersOf(book: SampleBook, { names }: Phrasebook, catalogue: Catalogue): string[][] {
  const words = book.openers.trim().split(/\s+/);
  const countries = COUNTRIES.filter((code) => entriesOf(catalogue, code).length >= ENTRIES_FOR_AN_OPENER).map(
    (code) => {
      const { name, aliases } = names.countries[code];
      const all = [name, ...aliases].map((each) => each.toLowerCase()).filter((each) => /^[\p{L} .-]+$/u.test(each));
      return [...all, ...all.filter((each) => !/[.s]$/.test(each)).map(book.possessive)];
    },
  );
  return [...words.map((group) => group.split('/')), ...countries];
}

function sentenceIntent(openers: readonly string[]): ModelIntent {
  const samples = unique(openers).map((opener) => `${opener} {${SENTENCE_SLOT.name}}`);
  return { name: intentForOpener(openers[0] ?? ''), slots: [SENTENCE_SLOT], samples };
}

function typedIntent(name: string, samples: readonly string[]): ModelIntent {
  if (!isCustomIntent(name)) throw new Error(`There are samples for ${name}, which the function does not know.`);
  const slots = unique(samples.flatMap((sample) => sample.match(/(?<=\{)\w+/g) ?? [])) as SlotName[];
  return { name, slots: slots.map((slot) => ({ name: slot, type: SLOT_TYPES[slot] })), samples };
}

/** Where several built-ins mean one thing, this one gets the samples. */
const WITHOUT_SAMPLES = ['AMAZON.CancelIntent', 'AMAZON.NavigateHomeIntent', 'AMAZON.StopIntent'];
const PLAINEST = 3;

/** A command's plainest wordings, and those that no opener would bring to the function. */
function commandSamples(intent: string, { controls, endings }: Lexicon, openers: ReadonlySet<string>): string[] {
  if (!Object.hasOwn(CONTROL_INTENTS, intent) || WITHOUT_SAMPLES.includes(intent)) return [];
  const control = CONTROL_INTENTS[intent as keyof typeof CONTROL_INTENTS];
  const wordings = wordingsOf(controls[control], endings).map((wording) => wording.replace(/ (s|re)\b/g, "'$1"));
  const isOpened = ([first = '', ...rest]: string[]): boolean => rest.length > 0 && openers.has(first);
  const plainest = intent.startsWith('AMAZON.') ? 0 : PLAINEST;
  return unique(wordings.filter((wording, index) => index < plainest || !isOpened(wording.split(' '))));
}

export function interactionModel(
  { language, phrases }: Locale,
  invocationName: string,
  catalogue: Catalogue,
): InteractionModel {
  const book = SAMPLE_BOOKS[language];
  const openers = openersOf(book, phrases, catalogue);
  const commands = (name: string): string[] => commandSamples(name, phrases.lexicon, new Set(openers.flat()));
  const intents = [
    ...BUILT_IN_INTENTS.map((name) => ({ name, samples: commands(name) })),
    ...Object.keys(CONTROL_INTENTS).flatMap((name) =>
      name.startsWith('AMAZON.') ? [] : typedIntent(name, commands(name)),
    ),
    ...Object.entries(book.samples).map(([name, patterns]) => typedIntent(name, expand(patterns, book.macros))),
    ...openers.map(sentenceIntent),
  ];
  const types = slotTypes(catalogue, phrases, book);
  const modelConfiguration = { fallbackIntentSensitivity: { level: 'MEDIUM' } };
  return { interactionModel: { languageModel: { invocationName, modelConfiguration, intents, types } } };
}
