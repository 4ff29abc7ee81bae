import { namedIn, type Credit } from '../domain/acts.js';
import { isCountry, REST_OF_WORLD } from '../domain/countries.js';
import { EXPLAINERS } from '../domain/explainers.js';
import { unique } from '../domain/lists.js';
import { fold, idOf } from '../domain/text.js';
import { TOP_MARK } from '../domain/votes.js';
import type { Slot } from './heard.js';
import type { SlotName } from './intents.js';
import type { Context } from './meaning.js';
import { readTopics } from './planning/explain.js';
import { SURE } from './reading/certainty.js';
import { exactName, guessName, nameSign, type Setting } from './reading/names.js';
import { signsIn, tokensOf } from './reading/tokens.js';
import { wordsOf } from './reading/words.js';
import { fullYear } from './rules/time.js';
import { countrySign, exactly, has, is, isHarmless, sign, signsOf, yearSign, type Sign } from './sign.js';

/** The concepts behind the ids of each released slot type. A type whose id is a number has a function. */
// prettier-ignore
const KEYWORDS: Readonly<Partial<Record<SlotName, Readonly<Record<string, string>>>>> = {
  relativeYear: {
    THIS: 'calendar:0', NEXT: 'calendar:1', TONIGHT: 'tonight', FIRST: 'earliest', LATEST: 'latest', UPCOMING: 'next noun:contest', SAME: 'then',
    BEFORE: 'earlier noun:year', AFTER: 'later noun:year', EARLIER: 'earlier', LATER: 'later', EVER: 'ever', IN_TOTAL: 'overall',
  },
  place: { WINNER: 'winner', LAST: 'last', SECOND_LAST: 'place:-2' },
  round: { FINAL: 'round:final', SEMI: 'round:semi', SEMI_1: 'round:semi1', SEMI_2: 'round:semi2' },
  voteKind: { JURY: 'half:jury', PUBLIC: 'half:televote' },
  feat: {
    WIN: 'place:1', SECOND: 'place:2', THIRD: 'place:3', TOP_3: 'top number:3', TOP_5: 'top number:5', TOP_10: 'top number:10', LAST: 'place:-1',
    NUL: 'points:0', APPEAR: 'takePart', FINAL: 'fate:final', MISS: 'fate:eliminated', HOST: 'host', BEST: 'most:quality noun:result',
    WORST: 'least:quality noun:result', POINTS: 'noun:points', TWELVES: 'get points:12',
  },
  occasion: { FIRST: 'earliest', LAST: 'latest' },
  extent: { MOST: 'most:amount', FEWEST: 'least:amount', NEVER: 'never' },
  holder: { CITY: 'noun:city', ARTIST: 'noun:artist', LANGUAGE: 'noun:language' },
  record: {
    HIGHEST_SCORE: 'most:height noun:points', LOWEST_WINNING_SCORE: 'least:height noun:points winner', BIGGEST_MARGIN: 'most:size margin',
    CLOSEST_FINISH: 'least:size margin', LONGEST_WAIT: 'most:length wait and ask:what most:length gap place:1', BACK_TO_BACK: 'place:1 streak',
    REPEAT_WINNERS: 'ask:which noun:artist place:1 atLeast number:2 times', WINNING_LANGUAGES: 'ask:which noun:language most:amount place:1',
    HOME_WINS: 'ever place:1 role:host', BIGGEST_FIELD: 'ask:when most:amount noun:country', CONTEST_COUNT: 'ask:many noun:contest',
    DISQUALIFIED: 'ask:who ever fate:disqualified',
  },
  detail: { HOST: 'host', PRESENTERS: 'noun:presenter', SLOGAN: 'noun:slogan', VENUE: 'noun:venue' },
  change: { DEBUT: 'role:debutant', RETURN: 'comeBack', ABSENCE: 'role:withdrawn absent' },
  side: { BEFORE: 'before', AFTER: 'after' },
  standing: { AHEAD: 'ahead', BEHIND: 'behind' },
  level: { easy: 'level:easy', medium: 'level:medium', hard: 'level:hard' },
  option: { A: 'option:0', B: 'option:1', C: 'option:2', HIGHER: 'more:height', LOWER: 'less:height' },
};

function numbered(name: SlotName, id: string): string | undefined {
  const [, kind, digits] = /^(?:(AGO|BEFORE|AFTER)_)?(-?\d{1,4})$/.exec(id) ?? [];
  const n = Number(digits);
  if (digits === undefined) return undefined;
  if (kind)
    return kind === 'AGO' ? `calendar:${-n}` : `number:${n} noun:year ${kind === 'BEFORE' ? 'earlier' : 'later'}`;
  const concepts = {
    decade: `decade:${n}`,
    place: `ordinal:${n}`,
    score: `points:${n}`,
    players: `number:${n} players`,
    top: n < 0 ? `bottom number:${-n}` : `top number:${n}`,
  };
  return (concepts as Partial<Record<SlotName, string>>)[name];
}

/** The words of a slot, through the lexicon. */
function read({ heard }: Slot, { phrases }: Context): Sign[] {
  const signs = signsIn(tokensOf(wordsOf(heard, phrases.lexicon), phrases));
  return signs.length > 0 ? signs : [sign('unknown', { words: heard })];
}

/** The id that Alexa would have given to a number that it left as words or digits (TEXT-5). */
function idOfNumber(name: SlotName, words: readonly Sign[]): string | undefined {
  const [number, ...others] = words.filter((each) => is(each, 'number|points'));
  const rest = words.filter((each) => each !== number && !isHarmless(each));
  const n = others.length > 0 ? undefined : (number?.min ?? (has(words, 'a|single') ? 1 : undefined));
  const isWith = (spec: string): boolean => rest.every((each) => is(each, spec));
  if (n === undefined) return undefined;
  switch (name) {
    case 'place':
      return number && isWith('noun:place|noun:number') ? String(n) : undefined;
    case 'top':
      return number && rest.length === 0 ? String(n) : undefined;
    case 'score':
      return isWith('noun:points') ? String(n) : undefined;
    case 'players':
      return isWith('players') ? String(n) : undefined;
    case 'feat':
      return n === TOP_MARK && isWith('noun:points') ? 'TWELVES' : undefined;
    case 'round':
      return has(rest, 'round:semi') && rest.length === 1 ? `SEMI_${n}` : undefined;
    case 'relativeYear': {
      if (rest.length !== 2 || !has(rest, 'noun:year')) return undefined;
      const way = has(rest, 'ago') || is(words[0], 'before') ? 'AGO' : has(rest, 'earlier|before') ? 'BEFORE' : 'AFTER';
      return isWith('noun:year|ago|earlier|before|later') ? `${way}_${n}` : undefined;
    }
    default:
      return undefined;
  }
}

function keywordSigns(name: SlotName, slot: Slot, context: Context): Sign[] {
  const table = KEYWORDS[name] ?? {};
  const ids = slot.ids.length === 1 ? slot.ids : [idOfNumber(name, read(slot, context)) ?? slot.ids].flat();
  const known = ids.flatMap((id) => (Object.hasOwn(table, id) ? table[id] : numbered(name, id)) ?? []);
  // Of several partial matches, only the words themselves can say which was meant (SLOT-10).
  const signs =
    known.length === 1 ? signsOf(known[0] ?? '').map((each) => ({ ...each, words: slot.heard })) : read(slot, context);
  if (name === 'side' && fold(slot.heard) && has(read(slot, context), 'since')) return signsOf('since');
  // "Of" keeps a place from being read as an occasion of whatever the next slot holds.
  if (name === 'place') return [...signs, ...signsOf('of')];
  return name === 'players' && !has(signs, 'players') ? [...signs, ...signsOf('players')] : signs;
}

/** Reads "1974", "74", "0074", a date such as "2010-XX-XX", and words (SLOT-3, SLOT-5, TEXT-5). */
function yearSigns(slot: Slot, context: Context): Sign[] {
  const digits = /^(?:([1-9]\d{3})(?:-[\dXW-]+)?|(?:00)?(\d\d))$/.exec(slot.heard);
  const [spoken, ...more] =
    digits || !/^[a-zäöüß][\p{L} -]*$|^\d\d? \d\d$|^\d$/iu.test(slot.heard) ? [] : read(slot, context);
  const number = digits
    ? Number(digits[1] ?? digits[2])
    : more.length === 0 && is(spoken, 'number')
      ? spoken?.min
      : undefined;
  // A bare "two" is an answer or a number of players.
  if (number !== undefined && number < 10 && !digits && spoken?.id !== 'short')
    return [sign('number', { ...exactly(number), words: slot.heard })];
  const year =
    number === undefined ? undefined : number >= 1000 ? number : fullYear(number, context.catalogue, context.now);
  return [
    year === undefined ? sign('unknown', { id: 'year', words: slot.heard }) : { ...yearSign(year), words: slot.heard },
  ];
}

const COUNTRY_MARKS: Readonly<Partial<Record<SlotName, string>>> = {
  giver: 'from',
  receiver: 'to',
  host: 'in',
  otherCountry: 'and',
};

/** A name that the model does not hold can arrive in any slot that fits the sentence, so every kind is tried. */
function namedSigns(name: SlotName, slot: Slot, context: Context, years: readonly number[]): Sign[] {
  const { heard, ids } = slot;
  const of = name === 'artist' || name === 'song' ? name : undefined;
  const codes = unique(ids.filter((id) => isCountry(id) || id === REST_OF_WORLD));
  if (!of && codes.length === 1 && ids.length === 1) return [{ ...countrySign(codes[0] ?? ''), words: heard }];
  const credits: Credit[] = of === 'song' ? ['song', 'artist'] : ['artist', 'song'];
  const setting: Setting = { credits, years, countries: [] };
  const resolved = of ? ids.flatMap((id) => namedIn(context.catalogue, of).get(id) ?? []) : [];
  const spelt =
    of &&
    (exactName(heard, years.length > 0 ? { ...setting, credits: [of] } : setting, context) ??
      exactName(heard, setting, context));
  const act = spelt ?? (of && resolved.length === 1 && resolved[0] ? { of, named: resolved[0] } : undefined);
  const plain = read(slot, context).filter((each) => !is(each, 'the|dative'));
  const isPlace =
    plain.length === 1 &&
    is(plain[0], of ? 'country|city' : 'country|adjective|city|we|us|they|them|he|their|group|that');
  // "Island" is a band too, and in German a country.
  if (
    act &&
    !(
      isPlace &&
      of === 'artist' &&
      !act.named.entries.some(({ year }) => years.includes(year)) &&
      idOf(heard) !== '' &&
      !act.named.entries.some(({ place }) => place === 1)
    )
  )
    return [nameSign(act, heard)];
  if (isPlace)
    return is(plain[0], 'that')
      ? signsOf('they')
      : plain.map((each) => (is(each, 'adjective') ? { ...each, kind: 'country' } : each));
  if (ids.includes('THEY')) return signsOf('they');
  const city =
    name === 'city' &&
    ids.length === 1 &&
    Object.keys(context.phrases.names.cities).find((each) => idOf(each) === ids[0]);
  if (city) return [sign('city', { list: [city], words: heard })];
  const other = of ? undefined : exactName(heard, setting, context);
  if (other) return [nameSign(other, heard)];
  const guess = guessName(heard, setting, context, true);
  const [only] = guess.signs.length === 1 && guess.likeness >= SURE ? guess.signs : [];
  return [
    only
      ? sign(only.kind, { id: only.id, list: only.list, words: heard })
      : sign('unknown', { id: of ?? (name === 'city' ? 'city' : 'country'), words: heard }),
  ];
}

/** What one slot of a typed intent says. Words that mean nothing to us become a sign too, so that they are owned up to. */
export function slotSigns(name: SlotName, slot: Slot, context: Context, years: readonly number[]): Sign[] {
  switch (name) {
    case 'year':
      return yearSigns(slot, context);
    case 'country':
    case 'otherCountry':
    case 'giver':
    case 'receiver':
    case 'host':
    case 'artist':
    case 'song':
    case 'city': {
      const signs = namedSigns(name, slot, context, years);
      // In "who did Sweden give their twelve points to", recognition may take "their" for the receiver.
      if (has(signs, 'their')) return name === 'receiver' ? [] : signsOf('they');
      return [...signsOf(COUNTRY_MARKS[name] ?? ''), ...signs];
    }
    case 'topic':
    case 'otherTopic': {
      const [topic, ...others] = EXPLAINERS.filter((each) => slot.ids.includes(each));
      return topic && others.length === 0
        ? [sign('topic', { id: topic })]
        : readTopics(wordsOf(slot.heard, context.phrases.lexicon), context);
    }
    case 'language': {
      const [id] = slot.ids.filter((each) => Object.hasOwn(context.phrases.names.languages, each));
      const signs = id ? [sign('language', { list: [id], words: slot.heard })] : read(slot, context);
      return signs.map((each) =>
        is(each, 'adjective') && each.id ? sign('language', { list: [each.id], words: each.words }) : each,
      );
    }
    default:
      return keywordSigns(name, slot, context);
  }
}
