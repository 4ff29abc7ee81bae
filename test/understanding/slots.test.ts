import type { Heard, Slot } from '../../lambda/understanding/heard.js';
import {
  type AFTER_PLAYER,
  INTENTS,
  type NAME_FIRST,
  type PLAYER_SLOTS,
  type SlotName,
} from '../../lambda/understanding/intents.js';
import type { Fact, Meaning } from '../../lambda/understanding/meaning.js';
import { sentenceOfSlots } from '../../lambda/understanding/party/typed.js';
import { understand } from '../../lambda/understanding/understand.js';
import { readModel } from '../../tools/model/model.js';
import { testWordsOf } from '../languages/index.js';
import { contextFor, gist, hear, LANGUAGES } from './hearing.js';

type PartySlot =
  (typeof PLAYER_SLOTS)[number] | 'mark' | 'markWords' | 'partyWords' | (typeof AFTER_PLAYER)[number][number];

/** The id, and the words in English and German. None is what its intent assumes when the slot is empty. */
const VALUES: Record<
  Exclude<SlotName, 'sentence' | 'word' | 'person' | PartySlot | (typeof NAME_FIRST.parts)[number]>,
  [id: string, en: string, de?: string]
> = {
  year: ['', '2017'],
  country: ['NO', 'norway', 'norwegen'],
  otherCountry: ['FR', 'france', 'frankreich'],
  host: ['PT', 'portugal'],
  giver: ['ES', 'spain', 'spanien'],
  receiver: ['SE', 'sweden', 'schweden'],
  artist: ['loreen', 'loreen'],
  song: ['euphoria', 'euphoria'],
  city: ['dublin', 'dublin'],
  relativeYear: ['AGO_5', 'five years ago', 'vor fünf jahren'],
  decade: ['1990', 'nineties', 'neunziger'],
  place: ['3', 'third', 'dritter'],
  top: ['5', 'top five', 'top fünf'],
  round: ['SEMI_2', 'second semi final', 'zweite halbfinale'],
  voteKind: ['JURY', 'jury'],
  score: ['10', 'ten points', 'zehn punkte'],
  feat: ['NUL', 'nul points', 'null punkte'],
  occasion: ['FIRST', 'first', 'zum ersten mal'],
  extent: ['FEWEST', 'fewest', 'wenigsten'],
  holder: ['LANGUAGE', 'language', 'sprache'],
  record: ['HIGHEST_SCORE', 'highest score', 'höchste punktzahl'],
  detail: ['SLOGAN', 'slogan', 'motto'],
  side: ['AFTER', 'after', 'nach'],
  change: ['DEBUT', 'debuted', 'neu dabei'],
  topic: ['VOTING', 'voting', 'abstimmung'],
  otherTopic: ['TIES', 'tie', 'gleichstand'],
  standing: ['AHEAD', 'ahead of', 'vor'],
  offTopic: ['', 'tickets'],
  players: ['3', 'three players', 'drei spieler'],
  level: ['hard', 'hard', 'schwer'],
  option: ['B', 'b'],
  language: ['French', 'french', 'französisch'],
};

/** Euphoria is by Loreen, and ties are a part of the voting. */
const IMPLIES: Partial<Record<SlotName, SlotName>> = { song: 'artist', otherTopic: 'topic' };

function isOwnedUpTo(meaning: Meaning): boolean {
  return (
    meaning.kind === 'unsure' ||
    meaning.kind === 'incomplete' ||
    (meaning.kind === 'control' && meaning.control === 'outOfScope')
  );
}

/** No slot, each one, and each two. */
function companiesOf<T>(slots: readonly T[]): T[][] {
  return [[], ...slots.flatMap((slot, at) => [[slot], ...slots.slice(at + 1).map((other) => [slot, other])])];
}

// Only these languages' released models have had all of the slots.
describe.each([
  ['en', 'en-GB'],
  ['de', 'de-DE'],
] as const)('in %s', (language, tag) => {
  const start = contextFor(tag);
  const earlier = understand(hear(testWordsOf(language).earlier, tag), start) as Fact;

  function meaningOf(intent: string, names: readonly SlotName[]): Meaning {
    const slotOf = (name: SlotName): Slot => {
      const [id, en, de = en] = VALUES[name];
      return { heard: { en, de }[language], ids: id ? [id] : [] };
    };
    const heard: Heard = { intent, slots: Object.fromEntries(names.map((name) => [name, slotOf(name)])) };
    return understand(heard, intent === 'FollowUpIntent' ? { ...start, last: earlier.draft } : start);
  }

  it.each(
    Object.entries<readonly SlotName[]>(INTENTS).filter(([name, slots]) => slots.length > 0 && name !== 'PartyIntent'),
  )('no slot of %s is silently ignored', (intent, slots) => {
    const ignored = slots.flatMap((slot) =>
      companiesOf(slots.filter((other) => other !== slot)).flatMap((company) => {
        if (company.some((other) => IMPLIES[other] === slot)) return [];
        const meaning = meaningOf(intent, [...company, slot]);
        const isIgnored = !isOwnedUpTo(meaning) && gist(meaning) === gist(meaningOf(intent, company));
        return isIgnored ? `${slot} beside [${company}]` : [];
      }),
    );
    expect(ignored).toEqual([]);
  });
});

it.each(LANGUAGES)('every slot of a party sample in %s is put back into its sentence', (_language, tag) => {
  const { intents } = readModel(tag).interactionModel.languageModel;
  const { samples } = intents.find(({ name }) => name === 'PartyIntent')!;
  const lossy = samples.filter((sample) => {
    const names = sample.match(/(?<=\{)\w+/g) ?? [];
    const slots = Object.fromEntries(names.map((name) => [name, { heard: `<${name}>`, ids: [] }]));
    const sentence = sentenceOfSlots({ intent: 'PartyIntent', slots }, contextFor(tag).phrases.lexicon);
    return names.some((name) => !sentence.includes(`<${name}>`));
  });
  expect(samples).not.toEqual([]);
  expect(lossy).toEqual([]);
});
