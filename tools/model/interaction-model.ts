import type { Catalogue } from '../../lambda/domain/catalogue.js';
import { COUNTRIES } from '../../lambda/domain/countries.js';
import { unique } from '../../lambda/domain/lists.js';
import { entriesOf } from '../../lambda/domain/winners.js';
import type { Locale } from '../../lambda/locales/index.js';
import type { Lexicon, Vocabulary } from '../../lambda/locales/lexicon.js';
import type { Phrasebook } from '../../lambda/locales/phrasebook.js';
import type { SampleBook } from '../../lambda/locales/samples/sample-book.js';
import { toolingOf } from '../../lambda/locales/tooling/index.js';
import type { Platform } from '../../lambda/locales/tooling/tooling.js';
import { CONTROL_INTENTS } from '../../lambda/understanding/frames.js';
import {
  AFTER_PLAYER,
  BUILT_IN_INTENTS,
  intentForOpener,
  isCustomIntent,
  NAME_FIRST,
  SENTENCE_SLOT,
  SLOT_TYPES,
  type SlotName,
} from '../../lambda/understanding/intents.js';
import { wordingsOf } from '../../lambda/understanding/reading/wordings.js';
import { wordsOf } from '../../lambda/understanding/reading/words.js';
import { builtInPhrases } from '../recognition/built-ins.js';
import type { InteractionModel, ModelIntent } from './model.js';
import { expand } from './patterns.js';
import { slotTypes } from './slot-types.js';

/** Intents are scarce, and so a debut needs no new one. */
const ENTRIES_FOR_AN_OPENER = 12;

/** For each intent, the words that open its sentences. The first is the one that the function puts back. */
function openersOf(book: SampleBook, { names }: Phrasebook, catalogue: Catalogue): string[][] {
  const words = book.openers.trim().split(/\s+/);
  const countries = COUNTRIES.filter((code) => entriesOf(catalogue, code).length >= ENTRIES_FOR_AN_OPENER).map(
    (code) => {
      const { name, aliases } = names.countries[code];
      const all = [name, ...aliases].map((each) => each.toLowerCase()).filter((each) => /^[\p{L} .-]+$/u.test(each));
      return unique([
        ...all.filter((each) => book.countryOpeners(each, code).length > 0),
        ...all.flatMap((each) => book.countryOpeners(each, code)),
      ]);
    },
  );
  return [...words.map((group) => group.split('/')), ...countries.filter((group) => group.length > 0)];
}

function sentenceIntent(openers: readonly string[], lexicon: Lexicon): ModelIntent {
  const samples = unique(openers).map((opener) => `${opener} {${SENTENCE_SLOT.name}}`);
  const first = wordsOf(openers[0] ?? '', lexicon).map(({ text }) => text);
  return { name: intentForOpener(first.join(' ')), slots: [SENTENCE_SLOT], samples };
}

function typedIntent(name: string, samples: readonly string[], { yearType }: Platform): ModelIntent {
  if (!isCustomIntent(name) && name !== NAME_FIRST.intent)
    throw new Error(`There are samples for ${name}, which the function does not know.`);
  const slots = unique(samples.flatMap((sample) => sample.match(/(?<=\{)\w+/g) ?? [])) as SlotName[];
  const typeOf = (slot: SlotName): string => (SLOT_TYPES[slot] === SLOT_TYPES.year ? yearType : SLOT_TYPES[slot]);
  return { name, slots: slots.map((slot) => ({ name: slot, type: typeOf(slot) })), samples };
}

/** The first of these slots, the first two, and so on. */
function runsOf(slots: readonly string[]): string {
  return slots.map((_, last) => `{${slots.slice(0, last + 1).join('} {')}}`).join('|');
}

/** A name or a year, then the parts of a question. The year may also stand after the name, among the parts, or last. */
function nameFirstSamples({ afterName }: SampleBook): string[] {
  if (!afterName) return [];
  const credited = afterName.by ? [`{song} ${afterName.by} {artist}`] : [];
  const names = [...NAME_FIRST.names.map((name) => `{${name}}`), ...credited].join('|');
  const [parts, early, late] = [NAME_FIRST.parts, NAME_FIRST.parts.slice(0, 3), NAME_FIRST.parts.slice(3)].map(runsOf);
  const inYear = `${afterName.inYear} {year}`;
  return expand(
    `(${names}) (${parts}) [{year}]
    (${names}) ${inYear} (${parts})
    (${names}) (${early}) ${inYear} (${late})
    {year} (${parts})
    {word}`,
    {},
  );
}

/** Up to three first names, each with the words that follow it. A mark or a country may come first instead. */
function playerFirstSamples(): string[] {
  const [first, second, [last]] = AFTER_PLAYER;
  const [few, two] = [runsOf(first.slice(0, 4)), runsOf(second.slice(0, 2))];
  return expand(
    `{player} (${runsOf(first)})
    {player} (${runsOf(first.slice(0, 6))}) {secondPlayer} [${runsOf(second)}]
    {player} (${few}) {secondPlayer} (${two}) {thirdPlayer} {${last}}
    ({mark}|{markWords}) (${few}) {secondPlayer}
    {country} {secondPlayer} (${two})`,
    {},
  );
}

/** Where several built-ins mean one thing, this one gets the samples. */
const WITHOUT_SAMPLES = ['AMAZON.CancelIntent', 'AMAZON.NavigateHomeIntent', 'AMAZON.StopIntent'];
const PLAINEST = 3;

/** A command's plainest wordings, and those that no opener would bring to the function. */
function commandSamples(
  intent: string,
  { controls }: Vocabulary,
  { endings }: Lexicon,
  { written }: SampleBook,
  openers: ReadonlySet<string>,
): string[] {
  if (!Object.hasOwn(CONTROL_INTENTS, intent) || WITHOUT_SAMPLES.includes(intent)) return [];
  const control = CONTROL_INTENTS[intent as keyof typeof CONTROL_INTENTS];
  const wordings = wordingsOf(controls[control], endings).map(written);
  const isOpened = ([first = '', ...rest]: string[]): boolean => rest.length > 0 && openers.has(first);
  const plainest = intent.startsWith('AMAZON.') ? 0 : PLAINEST;
  return unique(wordings.filter((wording, index) => index < plainest || !isOpened(wording.split(/[ -]/))));
}

export function interactionModel(
  { language, phrases }: Locale,
  invocationName: string,
  catalogue: Catalogue,
): InteractionModel {
  const { book, alexa, vocabulary } = toolingOf(language);
  const known = builtInPhrases(language);
  const openers = openersOf(book, phrases, catalogue);
  const commands = (name: string): string[] =>
    commandSamples(name, vocabulary, phrases.lexicon, book, new Set(openers.flat()));
  const intents = [
    ...BUILT_IN_INTENTS.filter((name) => name === 'AMAZON.FallbackIntent' || name in known).map((name) => ({
      name,
      samples: commands(name),
    })),
    ...Object.keys(CONTROL_INTENTS).flatMap((name) =>
      name.startsWith('AMAZON.') ? [] : typedIntent(name, commands(name), alexa),
    ),
    ...Object.entries(book.samples).map(([name, patterns]) =>
      typedIntent(
        name,
        [...expand(patterns, book.macros), ...(name === 'PartyIntent' ? playerFirstSamples() : [])],
        alexa,
      ),
    ),
    ...(book.afterName ? [typedIntent(NAME_FIRST.intent, nameFirstSamples(book), alexa)] : []),
    ...openers.map((group) => sentenceIntent(group, phrases.lexicon)),
  ];
  const types = slotTypes(catalogue, phrases, book);
  const modelConfiguration = alexa.hasFallbackSensitivity
    ? { fallbackIntentSensitivity: { level: 'MEDIUM' } }
    : undefined;
  return { interactionModel: { languageModel: { invocationName, modelConfiguration, intents, types } } };
}
