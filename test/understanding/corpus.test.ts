import { understand } from '../../lambda/understanding/understand.js';
import { contextFor, corpusOf, hear, LANGUAGES } from './hearing.js';

// The sentences are samples of the model that had one for each wording, filled with real values. Kinds are model-labelled.
it.each(LANGUAGES)('understands the %s sentences that a released model had samples for', (language, tag) => {
  const lines = corpusOf(language);
  const faults = lines.flatMap(([expected, sentence]) => {
    const heard = hear(sentence, tag);
    const meaning = understand(heard, contextFor(tag));
    const kind = meaning.kind === 'control' && meaning.control === 'outOfScope' ? 'out of scope' : meaning.kind;
    return kind === expected ? [] : `${sentence}: ${kind} by ${heard.intent}, not ${expected}`;
  });
  expect(lines.length).toBeGreaterThan(400);
  expect(faults).toEqual([]);
});
