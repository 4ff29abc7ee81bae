import { seasonAt } from '../domain/season.js';
import { interpret } from './interpret.js';
import { control, type Context, type Meaning } from './meaning.js';
import { mayHideTitle } from './planning/commands.js';
import { readTopics } from './planning/explain.js';
import { SURE } from './reading/certainty.js';
import { misheardIn, namesIn } from './reading/names.js';
import { controlIn, signsIn, tokensOf, type Token } from './reading/tokens.js';
import { wordsOf, type Word } from './reading/words.js';
import { reminderIn } from './reminders/read.js';
import { choiceIn, optionIn } from './replies.js';
import { arranged } from './rules/arrange.js';
import { reduced } from './rules/reduce.js';
import { has, is, sign, without, type Draft } from './sign.js';
import { spoilersIn } from './spoilers.js';

/** One way to read a sentence. */
export interface Reading {
  readonly words: readonly Word[];
  readonly concepts: Draft;
  readonly meaning: Meaning;
  /** Of a request to the party, what the words mean otherwise. */
  readonly withoutParty?: Meaning;
}

function isSettled({ kind }: Meaning): boolean {
  return kind !== 'unsure' && kind !== 'incomplete';
}

function readingOf(words: readonly Word[], tokens: readonly Token[], context: Context): Reading {
  const concepts = arranged(signsIn(tokens), context.phrases.lexicon);
  const option = context.quiz && optionIn(concepts, context.quiz, context);
  const meaning: Meaning =
    option === undefined ? (choiceIn(concepts, context) ?? interpret(concepts, context)) : { kind: 'answer', option };
  return { words, concepts, meaning };
}

/** "Who sang Hold Me Now" is all everyday words, and reads as a question about the song under discussion. */
function mayHideName({ meaning, concepts }: Reading, tokens: readonly Token[]): boolean {
  if (!isSettled(meaning) || mayHideTitle(meaning)) return true;
  const isAboutFocus =
    meaning.kind === 'fact' &&
    has(concepts, 'sing|write') &&
    !has(concepts, 'country|adjective|we|us|they|he|place|winner|group');
  return isAboutFocus && tokens.length > 3;
}

/** A title that is made of words which the lexicon knows. */
function withHiddenName(plain: Reading, tokens: readonly Token[], context: Context): Reading | undefined {
  const { words, meaning } = plain;
  const isPlain = ({ from, to }: Token): boolean =>
    tokens
      .filter((token) => token.from < to && token.to > from)
      .every(({ signs }) =>
        signs.every((each) => is(each, 'the|a|that|thing|noun:song|they|them|he|winner|all|play|shuffle|plural|again')),
      );
  const isAnswered = meaning.kind === 'fact' || meaning.kind === 'schedule';
  for (const name of namesIn(words, tokens, context, true).slice(0, 3)) {
    if (
      (isSettled(meaning) && (isPlain(name) || (name.to - name.from === 1 && isAnswered))) ||
      (name.from === 0 && name.to < words.length && name.to === 1)
    )
      continue;
    // "N'a pas" sounds like Napa.
    const covered = signsIn(tokens.filter(({ from, to }) => from >= name.from && to <= name.to));
    if (has(name.signs, 'name:artist') && has(covered, 'not')) continue;
    // One everyday word is a name only as the object of "sang" or "play", or alone.
    const before = tokens.findLast(({ to, signs }) => to <= name.from && signs.length > 0)?.signs ?? [];
    const isSmallWord =
      has(tokens.find(({ from }) => from === name.from)?.signs ?? [], 'number|ask|always') ||
      (name.to - name.from === 1 && isPlain(name));
    const isOneWord =
      covered.filter((each) => !is(each, 'the|a|plural|always')).length <= 1 && name.to - name.from <= 2;
    if (
      isOneWord &&
      words.length > name.to - name.from &&
      !has(before, isSmallWord ? 'sing|write|play' : 'sing|write|play|did|has|is|answer|ask:who|and|whatAbout')
    )
      continue;
    const reading = readingOf(words, tokensOf(words, context.phrases, [name]), context);
    const fits =
      reading.meaning.kind !== 'fact' ||
      has(reading.concepts, 'sing|write|fare|finish|get|noun|place|ask:when|about') ||
      words.length === name.to - name.from;
    if (isSettled(reading.meaning) && fits) return reading;
  }
  return undefined;
}

function withMisheardName(
  named: Reading,
  tokens: readonly Token[],
  names: readonly Token[],
  context: Context,
): Reading {
  const { words } = named;
  const misheard = misheardIn(words, tokens, context);
  if (!misheard) return named;
  const guesses = misheard.signs.flatMap(({ name, ...guessed }) => {
    const reading = readingOf(
      words,
      tokensOf(words, context.phrases, [...names, { ...misheard, signs: [guessed] }]),
      context,
    );
    return isSettled(reading.meaning) ? [{ name, reading, guessed }] : [];
  });
  const [only] = guesses.length === 1 ? guesses : [];
  // A yes or a no would be heard as said of whoever was meant, so a doubtful name is asked about first.
  const isVerdict =
    only?.reading.meaning.kind === 'fact' &&
    only.reading.meaning.query.form === 'exists' &&
    is(only.guessed, 'name:artist');
  if (only && misheard.likeness >= SURE && (!isVerdict || misheard.isBeyondDoubt)) return only.reading;
  const asking: Meaning = isVerdict
    ? {
        kind: 'incomplete',
        missing: 'artist',
        draft: without(reduced(named.concepts, context), 'unknown'),
        heard: only.guessed.words,
      }
    : named.meaning;
  if (asking.kind !== 'incomplete' || guesses.length === 0) return named;
  const options = guesses.flatMap(({ name, reading, guessed }) => {
    const draft = reduced(reading.concepts, context);
    return [{ name, draft, ...(is(guessed, 'country') && { isCountry: true }) }];
  });
  return { ...named, meaning: { ...asking, guesses: options } };
}

function asExplainer(words: readonly Word[], context: Context): Reading | undefined {
  const concepts = arranged(readTopics(words, context), context.phrases.lexicon);
  if (!has(concepts, 'topic|why') && !(has(concepts, 'ask:what') && has(concepts, 'fare'))) return undefined;
  const meaning = interpret(has(concepts, 'topic|why') ? concepts : [...concepts, sign('why')], {
    ...context,
    last: undefined,
    awaiting: undefined,
  });
  return isSettled(meaning) && meaning.kind !== 'control' ? { words, concepts, meaning } : undefined;
}

/** A fact that is asked of nothing but the conversation, such as "what is the jury", may be a wish for an explanation. */
function mayAskHow({ meaning, concepts }: Reading): boolean {
  if (!isSettled(meaning) || (has(concepts, 'ask:how') && has(concepts, 'send'))) return true;
  // "What does the winner win" reads as a prediction.
  if (meaning.kind === 'control' && has(concepts, 'ask:what') && !has(concepts, 'offTopic')) return true;
  // Who organises it may be the broadcasters, and the rest of the world is a way to vote.
  if (meaning.kind === 'schedule' && has(concepts, 'ask:who') && has(concepts, 'present')) return true;
  if (has(concepts, 'ask:what') && !has(concepts, 'did|number') && concepts.some(({ list }) => list?.includes('ROW')))
    return true;
  const isOfStart =
    (has(concepts, 'ask:long') ||
      (has(concepts, 'ask:when|noun:year') && has(concepts, 'did') && has(concepts, 'held'))) &&
    !has(concepts, 'number|calendar|country|city|last');
  const isOfPresence = has(concepts, 'ask:what') && has(concepts, 'is') && has(concepts, 'fare');
  const isGeneral =
    isOfStart ||
    isOfPresence ||
    (has(concepts, 'is') &&
      !has(
        concepts,
        'did|past|number|calendar|next|most|least|ask:when|ask:where|ask:many|ask:which|we|us|country|tonight',
      ));
  return (
    (meaning.kind === 'fact' && isGeneral && !has(concepts, 'ask:who')) ||
    (meaning.kind === 'group' && meaning.group === 'bigFive' && !meaning.country) ||
    ((meaning.kind === 'live' || meaning.kind === 'play') && has(concepts, 'ask')) ||
    (meaning.kind === 'quiz' && meaning.isThemeLost === true)
  );
}

function isOfPlayersScore(concepts: Draft): boolean {
  return has(concepts, 'ask:many') && has(concepts, 'noun:points') && !has(concepts, 'get|give|past|number');
}

/** The first reading that accounts for every word. Names are looked for only when the lexicon alone cannot. */
export function readSentence(text: string, context: Context): Reading {
  const { phrases } = context;
  const words = wordsOf(text, phrases.lexicon);
  const tokens = tokensOf(words, phrases);
  const command = controlIn(words, tokens, phrases) ?? spoilersIn(words, context);
  // After a question about a running order, and with no show on, "who's next" goes on through that order.
  const isFollowUp =
    command === 'upNext' && context.last !== undefined && !seasonAt(context.catalogue, context.now).onNow;
  if (command && !isFollowUp) return { words, concepts: [], meaning: control(command) };

  const reminder = reminderIn(words, tokens, context);
  if (reminder) return { words, concepts: [sign('remind')], meaning: reminder };

  const plain = readingOf(words, tokens, context);
  // In a quiz, the Rosa of "how many points has Rosa" is a player and no singer.
  if (context.quiz && isOfPlayersScore(plain.concepts)) return plain;
  const explained = mayAskHow(plain) && !context.quiz ? asExplainer(words, context) : undefined;
  if (explained) return explained;
  const isStrange = has(plain.concepts, 'unknown') || (has(plain.concepts, 'unkept|offTopic') && words.length > 1);
  const names = isStrange ? namesIn(words, tokens, context) : [];
  const withNames = names.length > 0 ? tokensOf(words, phrases, names) : tokens;
  const named = names.length > 0 ? readingOf(words, withNames, context) : plain;
  if (has(named.concepts, 'unknown') && named.meaning.kind !== 'control') {
    // One half of a misheard name may be someone's whole name.
    const whole = names.length > 0 ? withMisheardName(plain, tokens, [], context) : plain;
    return isSettled(whole.meaning) ? whole : withMisheardName(named, withNames, names, context);
  }
  return (
    (names.length === 0 && (mayHideName(plain, tokens) || (context.quiz && plain.meaning.kind !== 'answer'))
      ? withHiddenName(plain, tokens, context)
      : undefined) ?? named
  );
}
