import { namedIn, type Credit } from '../../domain/acts.js';
import { FIRST_YEAR, type Entry } from '../../domain/contest.js';
import { isCountry, type Country } from '../../domain/countries.js';
import type { Round } from '../../domain/query/query.js';
import type { Level } from '../../domain/quiz/levels.js';
import { MISS, type AboutShow, type Context, type Meaning, type Play, type QuizSettings } from '../meaning.js';
import { has, is, without, yearsOf, type Draft, type Sign } from '../sign.js';
import { Bag } from './bag.js';
import { yearsHosted } from './conditions.js';
import { withClauseResolved } from './facts.js';

const POLITE = 'setup|ask:whether|noun:contest|held|whatAbout|about';

function takeCountry(bag: Bag): Country | undefined {
  const named = bag.all('country|heldIn').find(({ list, not }) => list?.length === 1 && !not);
  if (named) bag.use(named);
  const code = named?.list?.[0];
  return isCountry(code) ? code : undefined;
}

function takeDecade(bag: Bag): number | undefined {
  const span = bag.all('span').find(({ min = 1, max }) => min % 10 === 0 && max === min + 9);
  if (span) bag.use(span);
  return span?.min;
}

function takeYear(bag: Bag): number | undefined {
  const year = bag.all('years').find(({ list, not }) => list?.length === 1 && !not);
  if (year) bag.use(year);
  return yearsOf(year)[0];
}

function defined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

function aboutShow(kind: AboutShow['kind'], bag: Bag): Meaning {
  bag.takeAll('remind|cancel|live|play|before|next|ask:when|on');
  return defined({ kind, year: takeYear(bag), round: bag.take('round')?.id as Round | undefined });
}

function quiz(bag: Bag): QuizSettings {
  bag.takeAll('quiz|play|players|noun:artist|next|over');
  const year = takeYear(bag);
  // One contest cannot fill a game, so a year stands for its decade.
  const decade = year ? year - (year % 10) : takeDecade(bag);
  const [players, level, country] = [
    bag.take('number|having')?.min,
    bag.take('level')?.id as Level | undefined,
    takeCountry(bag),
  ];
  bag.takeAll(POLITE);
  const isThemeLost = bag.unused().length > 0 || undefined;
  bag.use(...bag.unused());
  return defined<QuizSettings>({ kind: 'quiz', players, level, decade, country, isThemeLost });
}

/** "Just me" and "we are done" ask for no quiz, unless one has been spoken of. */
function quizIfMeant(bag: Bag, { quiz: question, isAfterQuiz, onYes }: Context): Meaning {
  const settings = quiz(bag);
  const isOnlyMe = settings.players === 1 && bag.has('only');
  const isSpokenOf = bag.has('quiz|level|play') || question !== undefined || isAfterQuiz || onYes?.kind === 'quiz';
  return isSpokenOf || !(isOnlyMe || settings.isThemeLost) ? settings : MISS;
}

function play(bag: Bag, draft: Draft, context: Context): Meaning {
  bag.takeAll('play|winner|place:1|noun:song|noun:year|they|them|he|before|ask:how|ask:what');
  const name = bag.take('name:song') ?? bag.take('name:artist');
  // "Euphoria by ABBA" leaves the artist unused.
  const entriesOf = ({ id, list }: Sign): readonly Entry[] =>
    namedIn(context.catalogue, id as Credit).get(list?.[0] ?? '')?.entries ?? [];
  bag.use(
    ...bag.all('name').filter((other) => name && entriesOf(other).some((entry) => entriesOf(name).includes(entry))),
  );
  const city = bag.has('years') ? undefined : bag.take('city');
  const hosted = city ? yearsHosted(city, context) : [];
  if (hosted.length > 1) return { kind: 'incomplete', missing: 'year', draft: without(draft, 'city') };
  const isShuffled = bag.takeAll('shuffle').length > 0;
  const pick = bag.take('pick:1|pick:-1');
  const year = takeYear(bag) ?? hosted[0];
  if (!name && bag.has('unknown')) {
    const heard = bag
      .takeAll('unknown')
      .map(({ words }) => words)
      .join(' ');
    return { kind: 'incomplete', missing: 'song', draft: without(draft, 'unknown'), heard };
  }
  const isAll = !name && !pick && year === undefined && bag.has('all|plural|ever');
  return defined<Play>({
    kind: 'play',
    mode: isShuffled ? 'shuffled' : isAll ? 'all' : 'one',
    act: name && { of: name.id as 'song' | 'artist', id: name.list?.[0] ?? '' },
    year,
    country: takeCountry(bag),
    decade: takeDecade(bag),
    pick: pick && (is(pick, 'pick:1') ? 'top' : 'bottom'),
  });
}

function commandIn(bag: Bag, draft: Draft, context: Context): Meaning | undefined {
  if (bag.has('remind')) return aboutShow(bag.has('cancel|not') ? 'cancelReminder' : 'remind', (bag.take('not'), bag));
  // "We are three" sets up a quiz, and "we are Italy" does not.
  const isWhoWeAre = bag.has('players') && bag.has('country') && !bag.has('quiz|level|number');
  if (bag.has('quiz|players|level') && !isWhoWeAre) return quizIfMeant(bag, context);
  const isOfShow = bag.has('round|noun:contest') && !bag.has('winner|noun:song|name|country');
  if (bag.has('live') || (bag.has('play') && isOfShow)) return aboutShow('live', bag);
  if (bag.has('play')) return play(bag, draft, context);
  if (!bag.take('home|players')) return undefined;
  const country = takeCountry(bag);
  if (country) return { kind: 'home', country };
  const heard = bag
    .takeAll('unknown')
    .map(({ words }) => words)
    .join(' ');
  return { kind: 'incomplete', missing: 'country', draft: without(draft, 'unknown'), ...(heard && { heard }) };
}

export const COMMAND = 'remind|quiz|players|level|live|play|home';

/** Playing, the quiz, reminders and the listener's country. */
export function planCommand(asked: Draft, context: Context): Meaning {
  const draft = has(asked, 'play') ? withClauseResolved(asked, context) : asked;
  if ('kind' in draft) return draft;
  const bag = new Bag(draft);
  const meaning = commandIn(bag, draft, context) ?? MISS;
  bag.takeAll(POLITE);
  const unused = bag.unused().map(({ words }) => words || '?');
  return unused.length > 0 ? { kind: 'unsure', unused } : meaning;
}

/** "Play 1944" is a song, and a bare "play" may be followed by a title of everyday words. */
export function mayHideTitle(meaning: Meaning): boolean {
  return (
    meaning.kind === 'play' && !meaning.act && (meaning.year ?? 0) < FIRST_YEAR && !meaning.country && !meaning.decade
  );
}
