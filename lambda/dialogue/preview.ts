import { winnersOf, type Catalogue } from '../domain/catalogue.js';
import { FINAL, inYear, queryOf, WON, type Filter } from '../domain/query/query.js';
import { seasonAt } from '../domain/season.js';
import { LOCALES, type Language } from '../locales/index.js';
import { plainText } from '../locales/speech.js';
import type { Phrasebook } from '../locales/phrasebook.js';
import { control, type Meaning } from '../understanding/meaning.js';
import { route } from './routes.js';
import type { Ports, Turn } from './turn.js';

export interface PreviewedAnswer {
  readonly language: Language;
  readonly question: string;
  readonly answer: string;
}

/** These questions need nothing from outside but a time zone, and do without that. */
const NO_PORTS = { timeZone: () => Promise.resolve(undefined) } as Ports;

type Question = readonly [name: keyof ReturnType<Phrasebook['conversation']['previewQuestions']>, meaning: Meaning];

/** The questions that show what has been published of a year so far. */
function questionsAbout(catalogue: Catalogue, year: number, now: number): Question[] {
  const edition = catalogue.edition(year);
  const season = seasonAt(catalogue, now);
  const fact = (...filters: Filter[]): Meaning => ({
    kind: 'fact',
    query: queryOf([inYear(year), ...filters]),
    draft: [],
  });
  const isLineup = edition !== undefined && edition.entries.length > 0 && winnersOf(edition).length === 0;
  const hasQualifiers = isLineup && edition.entries.some(({ qualified }) => qualified === 'no');
  const questions: (Question | false)[] = [
    ['winner', fact(WON)],
    isLineup ? ['field', fact()] : ['top', fact({ kind: 'place', board: FINAL, min: 1, max: 3 })],
    isLineup && ['finalists', fact({ kind: 'fate', fate: 'final' })],
    hasQualifiers && ['out', fact({ kind: 'fate', fate: 'eliminated' })],
    season.onNow?.contest.year === year && ['onStage', control('onStage')],
    ['contest', { kind: 'schedule', year }],
  ];
  return questions.filter((question) => question !== false);
}

/** What Alexa would say of a year, in each language, if this catalogue were published. */
export async function previewAnswers(catalogue: Catalogue, year: number, now: number): Promise<PreviewedAnswer[]> {
  const locales = LOCALES.filter((locale) => locale === LOCALES.find(({ language }) => language === locale.language));
  const previews = locales.flatMap((locale) => {
    const { phrases, language } = locale;
    const wording = phrases.conversation.previewQuestions(year);
    const questions = questionsAbout(catalogue, year, now).map(([name, meaning]) => [wording[name], meaning] as const);
    const device = { audio: false, screen: false };
    const turn: Turn = {
      now,
      seed: 0,
      locale,
      phrases,
      catalogue,
      isStale: false,
      device,
      ports: NO_PORTS,
      state: { musicHintGiven: true },
    };
    return questions.map(async ([question, meaning]) => ({
      language,
      question,
      answer: plainText((await route(turn, meaning)).speech),
    }));
  });
  return Promise.all(previews);
}
