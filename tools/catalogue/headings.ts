import { unique } from '../../lambda/domain/lists.js';
import { fold } from '../../lambda/domain/text.js';
import { withoutMarks } from './web-text.js';

interface Headed {
  readonly name: string;
  readonly aliases: readonly string[];
}

const LONGEST_HEADING = 100;
const SYNONYMS = {
  place: 'rank ranking position pos placing placement platz platzierung rang',
  points: 'point pts score total votes vote punkte gesamt',
  semi: 'sf semifinal halbfinale',
  final: 'gf grand finale finals',
  televote: 'tele televotes televoting public publikum',
  jury: 'juries',
  order: 'running draw ro startnummer',
  code: 'id iso iso2 iso3',
};
const MEANT = new Map(
  Object.entries(SYNONYMS).flatMap(([word, others]) => others.split(' ').map((other) => [other, word] as const)),
);

function folded(heading: string): string {
  return fold(withoutMarks(heading.slice(0, LONGEST_HEADING).normalize('NFKC')).replace('(s)', 's'));
}

export const headingKey = (heading: string): string => folded(heading).replaceAll(' ', '');

/** The same for "final_points", "Points (Final)" and "ptsGF". */
export function wordsOf(heading: string): string[] {
  const spaced = folded(heading.slice(0, LONGEST_HEADING).replace(/(?<=[a-z])(?=[A-Z])/g, ' '));
  const plain = spaced.replace(/\bsemi final/, 'semi').replace(/\br o\b/, 'ro');
  const words = unique(plain.split(' ').map((word) => MEANT.get(word) ?? word));
  const isHalf = words.includes('jury') || words.includes('televote');
  return words.filter((word) => !/^(in|the|of|im)$/.test(word) && !(isHalf && word === 'points')).sort();
}

/** A heading such as "to_country_id". It stands for its column only if no other does. */
export const isCode = (heading: string): boolean => wordsOf(heading).includes('code');

export function columnFinder<Column extends Headed>(
  columns: readonly Column[],
): (heading: string) => Column | undefined {
  // A country's code does as well as its name, but a song's does not.
  const wordKey = (heading: string): string => String(wordsOf(heading)).replace(/^code,(?=country|from|to$)/, '');
  const [exact, loose] = [headingKey, wordKey].map(
    (keyOf) =>
      new Map(columns.toReversed().flatMap((one) => [one.name, ...one.aliases].map((name) => [keyOf(name), one]))),
  );
  return (heading) => exact?.get(headingKey(heading)) ?? loose?.get(wordKey(heading));
}
