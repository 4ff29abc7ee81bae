import { isCountry } from '../../domain/countries.js';
import { narrowest, type Explainer } from '../../domain/explainers.js';
import type { Context, Explain } from '../meaning.js';
import { phraseAt } from '../reading/phrases.js';
import { tokenAt } from '../reading/tokens.js';
import type { Word } from '../reading/words.js';
import { has, is, isHarmless, sign, yearsOf, type Draft, type Sign } from '../sign.js';

/** The topics that a sentence names, as signs, and the signs of its other words. */
export function readTopics(words: readonly Word[], { phrases }: Context): Sign[] {
  const signs: Sign[] = [];
  for (let at = 0; at < words.length;) {
    const topic = phraseAt('topics', words, at, phrases.lexicon);
    const token = tokenAt(words, at, phrases);
    const isTopic = topic !== undefined && at + topic.length >= token.to;
    signs.push(...(isTopic ? (topic.value === 'aside' ? [] : [sign('topic', { id: topic.value })]) : token.signs));
    at = isTopic ? at + topic.length : token.to;
  }
  return signs;
}

const HARMLESS_HERE =
  'ask|why|about|setup|whatAbout|not|never|or|they|them|noun:country|noun:song|noun:artist|noun:contest|noun:points|noun:year|noun:language|' +
  'noun:member|round|half|fare|held|live|between|gap|earlier|before|since|tonight|give|vote|topic|home|earliest|perform|absent|role:withdrawn|comeBack|winner|place:1|fate:qualified|fate:automatic';
const TAKES_COUNTRY: readonly Explainer[] = [
  'ELIGIBILITY',
  'BIG_FIVE',
  'WATCH',
  'BOYCOTT_2026',
  'AUSTRALIA',
  'RUSSIA',
  'OWN_COUNTRY',
];
const TAKES_YEAR: readonly Explainer[] = ['VOTING', 'WATCH', 'BOYCOTT_2026', 'CANCELLED_2020', 'RUSSIA'];
/** "Who was" and "how many were" ask what happened. These few answer that too. */
const OF_THE_PAST: readonly Explainer[] = [
  'CONTEST',
  'NAMES',
  'VOTING_HISTORY',
  'YOUNGEST_WINNER',
  'OLDEST_WINNER',
  'CANCELLED_2020',
  'BOYCOTT_2026',
  'BIG_FIVE',
  'EBU',
  'DOUZE_POINTS',
  'THEME_MUSIC',
  'RUSSIA',
];

/** How the contest works. A keyword is not enough: every other word of the sentence must belong in such a question. */
export function planExplain(signs: Draft): Explain | undefined {
  const topic = narrowest(signs.flatMap((each) => (is(each, 'topic') ? [each.id as Explainer] : [])));
  const countries = signs.flatMap((each) => (is(each, 'country|heldIn') ? (each.list ?? []) : []));
  const years = signs.flatMap(yearsOf);
  const country = countries.length === 1 && isCountry(countries[0]) ? countries[0] : undefined;
  if (signs.some((each) => !isHarmless(each) && !is(each, `${HARMLESS_HERE}|country|heldIn|years`)) || years.length > 1)
    return undefined;
  const about = { ...(country && { country }), ...(years[0] && { year: years[0] }), draft: signs };
  if (!topic) {
    if (!has(signs, 'why') && !(country && has(signs, 'ask:what') && has(signs, 'is') && has(signs, 'fare')))
      return undefined;
    if (
      has(signs, 'winner|place|noun:points|give|vote|round|half|fate|noun:song|noun:language|sing') &&
      (country || !has(signs, 'not'))
    )
      return undefined;
    if (has(signs, 'not|never|absent')) return { kind: 'absence', ...about };
    return country ? { kind: 'explain', ...about } : undefined;
  }
  const isOfThePast =
    has(signs, 'did|past|has') && has(signs, 'ask:who|ask:which|ask:many|ask:often|ask:whether|ask:when');
  if (
    isOfThePast &&
    !OF_THE_PAST.includes(topic) &&
    !has(signs, topic === 'SEMI_FINALS' ? 'topic:CONTEST|topic:VOTING_HISTORY' : 'topic:CONTEST')
  )
    return undefined;
  if (has(signs, 'winner|place') && has(signs, 'ask:who|ask:which') && !['TIES', 'VOTING', 'PRIZE'].includes(topic))
    return undefined;
  if ((countries.length > 0 && !TAKES_COUNTRY.includes(topic)) || (years.length > 0 && !TAKES_YEAR.includes(topic)))
    return undefined;
  return { kind: topic === 'BOYCOTT_2026' && country ? 'absence' : 'explain', topic, ...about };
}
