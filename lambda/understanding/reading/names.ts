import { hasWon, type Credit, type Named } from '../../domain/acts.js';
import { allContests, derived } from '../../domain/catalogue.js';
import { fold } from '../../domain/text.js';
import type { Context } from '../meaning.js';
import { has, is, sign, type Sign } from '../sign.js';
import { SURE } from './certainty.js';
import { countryIndex, indexOf, isWellKnown } from './name-index.js';
import { signsIn, type Token } from './tokens.js';
import { textOf, type Word } from './words.js';

const LONGEST_NAME = 11;
const MOST_GUESSES = 3;
const MOST_NAMES = 4;

interface Candidate {
  readonly of: Credit;
  readonly named: Named;
}

/** What is known of the sentence around a name. */
export interface Setting {
  /** The kinds of name that fit, the likeliest first. */
  readonly credits: readonly Credit[];
  readonly years: readonly number[];
  readonly countries: readonly string[];
  /** It says "we", or names a group or two countries, which leaves little room for a song. */
  readonly isOfOthers?: boolean;
}

function settingOf(signs: readonly Sign[], preferred?: Credit): Setting {
  const isAsked = has(signs, 'ask:who') && !has(signs, 'or|more');
  const job = signs.find((each) => is(each, 'noun:conductor|noun:commentator|noun:spokesperson|noun:presenter'))?.id;
  const role = has(signs, 'write|noun:writer') ? 'writer' : (job as Credit | undefined);
  // "Who sang Rosa" names a song, and "who won when Rosa sang" a singer.
  const isOfSong = isAsked && !has(signs, 'place|winner|beat|before|after');
  const acts: Credit[] = preferred === 'song' || (!preferred && isOfSong) ? ['song', 'artist'] : ['artist', 'song'];
  const presenter: Credit[] = has(signs, 'host') ? ['presenter'] : [];
  return {
    credits: role && !isAsked && !preferred ? [role, ...acts] : [...acts, ...presenter, role ?? 'writer'],
    years: signs.flatMap(({ kind, min }) => (kind === 'number' && min !== undefined && min > 1950 ? [min] : [])),
    isOfOthers: has(signs, 'we|us|group|name') || signs.filter((each) => is(each, 'country')).length > 1,
    countries: signs.flatMap(({ kind, list = [] }) => (kind === 'country' ? list : [])),
  };
}

export function nameSign({ of, named }: Candidate, words: string): Sign {
  return sign('name', { id: of, list: [named.id], words });
}

/** Waterloo is a singer too, but whoever says the name means the song that won, unless the year says otherwise. */
function likeliest(candidates: readonly Candidate[], { years }: Setting): Candidate | undefined {
  const [first] = candidates;
  if (first?.of !== 'artist' && first?.of !== 'song') return first;
  const inYear = candidates.filter(({ named }) => named.entries.some(({ year }) => years.includes(year)));
  return inYear[0] ?? candidates.find(({ named }) => hasWon(named)) ?? first;
}

/** Writers and the other people are looked through only if no act has the name, as few questions need them. */
export function exactName(text: string, setting: Setting, { catalogue, phrases }: Context): Candidate | undefined {
  const found: Candidate[] = [];
  for (const of of setting.credits) {
    if (found.length > 0 && of !== 'artist' && of !== 'song') break;
    const index = indexOf(catalogue, phrases, of);
    const whole = index.find(text);
    // "Lenas Sieg"
    const matches =
      whole.length > 0 || text.length < 5 || !text.endsWith('s') || of === 'song'
        ? whole
        : index.find(text.slice(0, -1));
    const verbatim = matches.filter(({ spellings }) => spellings.some((each) => fold(each) === fold(text)));
    found.push(...(verbatim.length > 0 ? verbatim : matches).map((named) => ({ of, named })));
  }
  return likeliest(found, setting);
}

const citiesIn = derived(
  (catalogue) => new Map(allContests(catalogue).flatMap(({ city }) => (city ? [[fold(city), city] as const] : []))),
);

/** A city that was published after the lexicon was written. */
function publishedCity(text: string, { catalogue }: Context): Sign | undefined {
  const city = citiesIn(catalogue).get(fold(text));
  return city === undefined ? undefined : sign('city', { list: [city], words: text });
}

/** One common word may be a title by chance: "with a miracle". So the rest of the sentence must not speak against it. */
function isChance(
  { of, named }: Candidate,
  { years, countries, isOfOthers }: Setting,
  before: Token | undefined,
): boolean {
  if (has(before?.signs ?? [], hasWon(named) || of !== 'song' ? 'a' : 'a|to')) return true;
  const fits = ({ year, country }: Named['entries'][number]): boolean =>
    (years.length !== 1 || years.includes(year)) && (countries.length === 0 || countries.includes(country));
  return of === 'song' && !hasWon(named) && (isOfOthers === true || !named.entries.some(fits));
}

function isUnknown({ signs }: Token): boolean {
  return signs[0]?.kind === 'unknown';
}

/** The names that are spelt out in a sentence. Each holds a word that the lexicon lacks, unless `anywhere`. */
export function namesIn(words: readonly Word[], tokens: readonly Token[], context: Context, anywhere = false): Token[] {
  const setting = settingOf(signsIn(tokens));
  const needsName = (from: number, to: number): boolean =>
    anywhere ||
    tokens.some(
      (token) =>
        token.from >= from &&
        token.to <= to &&
        (isUnknown(token) ||
          (to - from > 1 && is(token.signs[0], 'unkept|offTopic') && token.to - token.from < to - from)),
    );
  const found: Token[] = [];
  for (let length = Math.min(LONGEST_NAME, words.length); length > 0; length--) {
    for (let from = 0; from + length <= words.length; from++) {
      const to = from + length;
      const isEdge = (word: Word | undefined): boolean => word?.key === context.phrases.lexicon.and;
      if (!needsName(from, to) || isEdge(words[from]) || isEdge(words[to - 1])) continue;
      if (!anywhere && found.some((name) => name.from < to && name.to > from)) continue;
      const text = textOf(words.slice(from, to));
      const name = exactName(text, setting, context);
      if (
        name &&
        length === 1 &&
        isChance(
          name,
          setting,
          tokens.find((token) => token.to === from),
        )
      )
        continue;
      const named = name ? nameSign(name, text) : anywhere || length > 2 ? undefined : publishedCity(text, context);
      if (named) found.push({ from, to, signs: [named] });
    }
  }
  return found.slice(0, MOST_NAMES);
}

export interface Guessed {
  readonly signs: readonly (Sign & { readonly name: string })[];
  readonly likeness: number;
  /** It sounds the same, or is a name that everyone knows. */
  readonly isBeyondDoubt?: boolean;
}

function beginsLike({ spellings }: Named, text: string): boolean {
  return spellings.some((each) => fold(each)[0] === fold(text)[0]);
}

/** What misheard words may be: a country, or with `acts` an artist, a song or a writer too. */
export function guessName(text: string, setting: Setting, context: Context, acts: boolean): Guessed {
  const { catalogue, phrases } = context;
  if (text.length < 4) return { signs: [], likeness: 0 };
  // One letter in a short word makes another word.
  const cautious = (likeness: number): number => (text.length < 6 ? Math.min(likeness, SURE - 0.01) : likeness);
  const country = countryIndex(phrases).guess(text);
  let best: Guessed = {
    likeness: country.values.length > 0 ? cautious(country.likeness) : 0,
    signs: country.values.map((code) => ({ ...sign('country', { list: [code], words: text }), name: code })),
  };
  const offer = (of: Credit, all: readonly Named[], likeness: number): void => {
    if (all.length === 0 || all.length > MOST_GUESSES || likeness <= best.likeness) return;
    best = {
      likeness,
      isBeyondDoubt: likeness === 1 || all.every(isWellKnown),
      signs: all.map((named) => ({ ...nameSign({ of, named }, text), name: named.name })),
    };
  };
  const credits = setting.credits.filter((of, index) => index === 0 || of === 'artist' || of === 'song');
  for (const of of acts && best.likeness < SURE ? credits : []) {
    const index = indexOf(catalogue, phrases, of);
    const { values, likeness } = index.guess(text);
    // Aitana is not Gaitana: a little-known name that begins otherwise is more likely somebody else's.
    const isStranger =
      of === 'artist' && likeness < 1 && !values.some((named) => isWellKnown(named) || beginsLike(named, text));
    offer(of, values, isStranger ? Math.min(likeness, SURE - 0.01) : cautious(likeness));
    if (best.likeness >= SURE || of === 'song') continue;
    const holders = index.withWord(text);
    const known = holders.filter(isWellKnown);
    offer(of, known.length === 1 ? known : holders, known.length === 1 ? SURE : SURE - 0.02);
  }
  return best;
}

export interface Misheard extends Guessed {
  readonly from: number;
  readonly to: number;
}

/** The best guess at the first run of unknown words. A small word beside it may belong to the name. */
export function misheardIn(words: readonly Word[], tokens: readonly Token[], context: Context): Misheard | undefined {
  const first = tokens.findIndex(isUnknown);
  const length = tokens.slice(first).findIndex((token) => !isUnknown(token));
  const last = length < 0 ? tokens.length - 1 : first + length - 1;
  const [before, start, end, after] = [tokens[first - 1], tokens[first], tokens[last], tokens[last + 1]];
  if (!start || !end || has(before?.signs ?? [], 'a')) return undefined;
  const signs = signsIn(tokens);
  const acts = !has(signs, 'name') && (!has(signs, 'country|adjective') || has(signs, 'give|vote|from|write|for'));
  const mayBelong = (token: Token | undefined): token is Token =>
    !!token && token.to - token.from === 1 && !has(token.signs, 'ask|did|is|has|country|number|sing|write|play');
  const runs = [
    [start.from, end.to],
    ...(mayBelong(before) ? [[before.from, end.to]] : []),
    ...(mayBelong(after) ? [[start.from, after.to]] : []),
  ];
  let best: Misheard | undefined;
  for (const [from = 0, to = 0] of runs) {
    const guess = guessName(textOf(words.slice(from, to)), settingOf(signs), context, acts);
    if (guess.likeness > (best?.likeness ?? 0)) best = { ...guess, from, to };
    if (guess.likeness > SURE) break;
  }
  return best;
}
