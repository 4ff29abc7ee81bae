import fc from 'fast-check';
import { startContainer } from '../../lambda/container.js';
import { allEntries } from '../../lambda/domain/catalogue.js';
import { localeFor } from '../../lambda/locales/index.js';
import { intentForOpener } from '../../lambda/understanding/intents.js';
import type { Context } from '../../lambda/understanding/meaning.js';
import { toolingOf } from '../../lambda/locales/tooling/index.js';
import { wordingsOf } from '../../lambda/understanding/reading/wordings.js';
import { understand } from '../../lambda/understanding/understand.js';
import { SNAPSHOT } from '../../tools/paths.js';
import type { Said } from '../../tools/simulator/requests.js';
import type { Simulator } from '../../tools/simulator/simulator.js';
import { testWordsOf } from '../languages/index.js';
import { FUZZ, NO_TIME_LIMIT } from '../support/fuzz.js';
import { intent, startSkill, TODAY } from '../support/skill.js';
import { catalogue, contextFor, corpusOf, LANGUAGES, sentence } from './hearing.js';

/** Far above any honest reading, even on a busy machine. */
const HANG_MS = 3000;

const lines: string[] = [];
let skill: Simulator;
let listeners = 0;
beforeAll(async () => {
  const createHandler = (env) => startContainer(env, SNAPSHOT, (line) => void lines.push(line));
  skill = await startSkill({ createHandler, env: { LOG_LEVEL: 'info' } });
});
afterAll(() => skill.close());

/** A new listener with a screen says each sentence. The handler catches what is thrown, so only its log shows a crash. */
function converse(
  locale: string,
  sentences: readonly (string | ReturnType<typeof intent>)[],
  isLaunched = false,
): Promise<Said> {
  return skill.withEcho(`listener ${listeners++}`, async (echo) => {
    echo.set({ locale, now: TODAY, device: 'screen' });
    let said = isLaunched ? await echo.inSession({ type: 'LaunchRequest' }) : undefined;
    lines.length = 0;
    for (const words of sentences)
      said = await echo.inSession(
        typeof words === 'string' ? intent(intentForOpener('alexa'), { sentence: words }) : words,
      );
    expect(
      lines
        .map((line) => JSON.parse(line))
        .filter(({ Errors }) => Errors > 0)
        .map(({ fault }) => fault),
    ).toEqual([]);
    return said!;
  });
}

describe.each(LANGUAGES)('in %s', (language, tag) => {
  const { lexicon, names } = localeFor(tag).phrases;
  const { vocabulary } = toolingOf(language);
  const anyOf = (items: readonly string[]) => fc.noBias(fc.nat(items.length - 1)).map((at) => items[at]);
  const wordingOf = (tables: readonly string[]) =>
    fc.oneof(...tables.map((all) => anyOf(wordingsOf(all, lexicon.endings))));
  const phrase = fc.oneof(
    { weight: 10, arbitrary: wordingOf(vocabulary.entries.map(([all]) => all)) },
    { weight: 1, arbitrary: wordingOf([...Object.values(vocabulary.controls), ...Object.values(vocabulary.topics)]) },
    { weight: 2, arbitrary: anyOf(Object.values(names.countries).map(({ name }) => name)) },
    { weight: 1, arbitrary: anyOf(allEntries(catalogue).flatMap(({ artist, song }) => [artist, song])) },
    { weight: 1, arbitrary: anyOf([...Object.values(names.cities), ...Object.values(names.languages)].flat()) },
    {
      weight: 2,
      arbitrary: anyOf('0 1 2 3 12 69 758 1955 1956 1969 1996 2004 2016 2020 2024 2026 2027 2040 99999999'.split(' ')),
    },
  );
  const sensible = anyOf(corpusOf(language).map(([, words]) => words));
  // Pure salad is nearly always declined. A good question with a phrase or two more reaches the evaluator and the wording.
  const varied = fc
    .tuple(sensible, fc.nat(12), fc.nat(1), fc.array(phrase, { minLength: 1, maxLength: 2 }))
    .map(([words, at, dropped, more]) =>
      words
        .split(' ')
        .toSpliced(at, dropped, ...more)
        .join(' '),
    );
  const salad = fc.array(phrase, { minLength: 1, maxLength: 8 }).map((phrases) => phrases.join(' '));
  const noise = fc.oneof(
    fc.string(),
    fc.string({ unit: 'binary' }),
    anyOf(['__proto__', 'constructor', 'toString valueOf']),
  );
  const anything = fc.oneof({ weight: 4, arbitrary: varied }, { weight: 3, arbitrary: salad }, noise);
  const talk = fc.array(fc.oneof(sensible, phrase, anything), { maxLength: 2 });

  it(
    'the parser reads anything, and soon',
    () => {
      const reads = fc.property(talk, anything, (earlier, words) => {
        let context: Context = contextFor(tag);
        for (const each of [...earlier, words]) {
          const started = performance.now();
          const meaning = understand(sentence(each), context);
          expect(performance.now() - started).toBeLessThan(HANG_MS);
          if (meaning.kind === 'fact') context = { ...context, last: meaning.draft, awaiting: undefined };
          if (meaning.kind === 'incomplete') context = { ...context, awaiting: { ...meaning, kind: 'part' } };
        }
      });
      fc.assert(reads, { ...FUZZ, numRuns: FUZZ.numRuns * 2 });
    },
    NO_TIME_LIMIT,
  );

  it(
    'the handler gives a valid response to anything, after any talk',
    async () => {
      const answers = fc.asyncProperty(talk, anything, async (earlier, words) => {
        const { text } = await converse(tag, [...earlier, words], earlier.length > 0);
        if (!/undefined|NaN|Infinity|object/.test(words)) expect(text).not.toMatch(/undefined|\bNaN\b|\[object/);
      });
      await fc.assert(answers, { ...FUZZ, numRuns: Math.ceil(FUZZ.numRuns / 2) });
    },
    NO_TIME_LIMIT,
  );

  const { question, condition, withName } = testWordsOf(language);

  it.each([
    ['10,000 characters', `${question}${' hm'.repeat(3400)}`],
    ['50 conditions', `${question} ${Array.from({ length: 50 }, (_, n) => `${condition} ${1957 + n}`).join(' ')}`],
    [
      '50 conditions that are short enough to be read',
      `${question} ${Array.from({ length: 50 }, (_, n) => 1975 + n).join(' ')}`,
    ],
  ])('a sentence of %s is declined', async (_what, words) => {
    expect((await converse(tag, [question])).outcome).toBe('answered');
    expect((await converse(tag, [words])).outcome).toBe('declined');
  });

  const MARKED = ['<audio src="zqx"/>', 'zqx & zqx', '"zqx" \'zqx\'', '</speak><b>zqx', '${zqx}', '&lt;zqx&gt;'];

  it.each(MARKED)('%s stays text in speech, on screens and on cards', async (marked) => {
    let echoed = 0;
    // The parser drops punctuation, but a typed slot is repeated as it came.
    for (const words of [
      ...withName.map((each) => each.replace('#', () => marked)),
      intent('EntryIntent', { song: marked }),
    ]) {
      const { text, response } = await converse(tag, [words]);
      const { outputSpeech, reprompt, card, directives } = response.response;
      expect(JSON.stringify([outputSpeech, reprompt, card, directives])).not.toMatch(
        /<audio|<b>zqx|<zqx|zqx & |<\/speak>[^"]/,
      );
      // A screen would evaluate this.
      expect(JSON.stringify(directives ?? [])).not.toContain('${zqx');
      echoed += Number(text.includes('zqx'));
    }
    expect(echoed).toBeGreaterThan(0);
  });

  it('the log never holds the sentence', async () => {
    await converse(tag, [question, ...withName.map((words) => words.replace('#', 'zqx')), 'zqx '.repeat(3000)]);
    expect(lines).toHaveLength(withName.length + 2);
    expect(lines.join('')).not.toMatch(new RegExp(`zqx|${question}`));
  });
});
