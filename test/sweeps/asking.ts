import { localeFor } from '../../lambda/locales/index.js';
import type { Country } from '../../lambda/domain/countries.js';
import type { Simulator } from '../../tools/simulator/simulator.js';
import { intent, startSkill, TODAY } from '../support/skill.js';

export const LOCALES = ['en-GB', 'de-DE'] as const;
export type Tag = (typeof LOCALES)[number];

export function nameOf(locale: Tag, country: string): string {
  return localeFor(locale).phrases.names.countries[country as Country].name;
}

export interface Asker {
  /** The speech for an intent as Alexa sends it, in a session of its own. */
  ask(locale: Tag, ...question: Parameters<typeof intent>): Promise<string>;
  /** The speech for spoken words, in a session of its own. */
  say(locale: Tag, text: string): Promise<string>;
}

/** One skill for a test file. Every response passes through the contract's checks. */
export function asker(): Asker {
  let skill: Simulator;
  let listeners = 0;
  beforeAll(async () => void (skill = await startSkill()));
  afterAll(() => skill.close());
  const onNewEcho: (
    locale: Tag,
    use: Parameters<typeof skill.withEcho<{ text: string }>>[1],
  ) => Promise<string> = async (locale, use) => {
    const said = await skill.withEcho(`listener ${++listeners}`, (echo) => {
      echo.set({ locale, now: TODAY });
      return use(echo);
    });
    return said.text;
  };
  return {
    ask: (locale, ...question) => onNewEcho(locale, (echo) => echo.inSession(intent(...question))),
    say: (locale, text) => onNewEcho(locale, (echo) => echo.say(text)),
  };
}

/** What an answer lacks, as lines that name the question. A sweep expects none. */
export function lacking(question: string, answer: string, expected: readonly (string | RegExp | false)[]): string[] {
  return expected
    .filter(
      (part) =>
        part !== false &&
        !(typeof part === 'string'
          ? [part, part.charAt(0).toUpperCase() + part.slice(1)].some((each) => answer.includes(each))
          : part.test(answer)),
    )
    .map((part) => `${question}: no "${String(part)}" in "${answer}"`);
}

const WORDS = {
  'en-GB': {
    times:
      'once,twice,three times,four times,five times,six times,seven times,eight times,nine times,ten times,eleven times,twelve times',
    ordinals: 'first,second,third,fourth,fifth,sixth,seventh,eighth,ninth,tenth',
  },
  'de-DE': {
    times: 'einmal,zweimal,dreimal,viermal,fünfmal,sechsmal,siebenmal,achtmal,neunmal,zehnmal,elfmal,zwölfmal',
    ordinals: 'ersten,zweiten,dritten,vierten,fünften,sechsten,siebten,achten,neunten,zehnten',
  },
};

export function times(locale: Tag, count: number): string {
  return WORDS[locale].times.split(',')[count - 1] ?? (locale === 'en-GB' ? `${count} times` : `${count}-mal`);
}

export function ordinal(locale: Tag, place: string): RegExp {
  const word = WORDS[locale].ordinals.split(',')[Number(place) - 1];
  return new RegExp(` ${word ?? `${place}(?:st|nd|rd|th|\\.)`}[ ,.]`);
}
