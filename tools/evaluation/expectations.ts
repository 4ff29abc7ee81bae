import { isCountry } from '../../lambda/domain/countries.js';
import { fold } from '../../lambda/domain/text.js';
import { inWords, ordinalInWords } from '../../lambda/locales/de/numbers.js';
import { count, ordinal, times } from '../../lambda/locales/en/grammar.js';
import type { Locale } from '../../lambda/locales/index.js';

/** What each kind of answer sounds like, in either language, once folded. */
const KINDS: Readonly<Record<string, RegExp>> = {
  yes: /^(?:yes|ja)\b/,
  no: /^(?:no|nein)\b/,
  never: /\b(?:never|nobody|none|no (?:country|act|song)|has not|did not|nie|niemand|keine?s?|nicht)\b|not hosted yet/,
  cancelled: /cancelled|abgesagt/,
  absent: /did not take part|never taken part|nicht teilgenommen|nie am esc teilgenommen/,
  'not-qualified': /did not qualify|nicht furs finale qualifiziert|im halbfinale aus/,
  qualified: /\bqualified (?:in|automatically)|sich \d+ qualifiziert|direkt furs finale/,
  disqualified: /disqualified|disqualifiziert/,
  last: /and last\b|und letzten platz/,
  unknown:
    /not been announced|dont (?:know|have)|no result yet|no known place|not known|no other place is known|hasnt happened|(?:noch )?nicht bekannt|noch nicht|noch kein|wei?ss ich nicht/,
  'before-first': /no contest in|keinen grand prix/,
  'no-points': /no points|nul points|\b0 (?:points|punkte)|keine punkte|null punkte/,
  refuse: /cant help|nicht helfen/,
};

function hasWord(answer: string, ...wordings: string[]): boolean {
  return wordings.some((wording) => new RegExp(`(?:^| )${wording}(?: |$)`).test(answer));
}

function holds(alternative: string, answer: string, { language, phrases }: Locale): boolean {
  const [kind, value] = [alternative.slice(0, 1), alternative.slice(2)];
  const n = Number(value);
  switch (kind) {
    case 'c':
      return (isCountry(value) || value === 'ROW') && answer.includes(fold(phrases.names.countries[value].name));
    case 'n':
      return hasWord(
        answer,
        `${value.replace('.', ' ?')}(?:st|nd|rd|th)?`,
        ...(!Number.isInteger(n)
          ? []
          : language === 'en'
            ? [count(n), times(n), ordinal(n)]
            : [n === 1 ? 'ein(?:e[mnr]?|mal)?' : `${fold(inWords(n))}(?:mal)?`]),
      );
    case 'p':
      return language === 'en'
        ? hasWord(answer, ordinal(n), ...(n === 1 ? ['won', 'win'] : []))
        : hasWord(
            answer,
            `${n} (?:und letzten )?platz`,
            `(?:platz|startnummer) ${n}`,
            `${fold(ordinalInWords(n))}en`,
            ...(n === 1 ? ['gewonnen', 'sieg'] : []),
          );
    case 't':
      return answer.includes(fold(value));
    default:
      return KINDS[value]?.test(answer) ?? false;
  }
}

/** Every item must hold, by one of its alternatives. The format is in docs/evaluation.md. */
export function meets(expected: readonly string[], answer: string, locale: Locale): boolean {
  return expected.every((item) => item.split('|').some((alternative) => holds(alternative, fold(answer), locale)));
}
