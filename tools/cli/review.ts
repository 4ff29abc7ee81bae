import { previewAnswers } from '../../lambda/dialogue/preview.js';
import type { Catalogue } from '../../lambda/domain/catalogue.js';
import { catalogueOf, isYearPart } from '../../lambda/store/parts.js';
import { describeChanges } from '../catalogue/diff.js';
import { shippedData, withParts, type NewParts, type Published } from '../catalogue/published.js';

const MOST_YEARS_PREVIEWED = 3;

export async function answersOf(catalogue: Catalogue, year: number, now: number): Promise<string[]> {
  try {
    const answers = await previewAnswers(catalogue, year, now);
    const lines = answers.flatMap(({ language, question, answer }) => [
      `  ${language}  ${question}`,
      `      ${answer}`,
    ]);
    return ['', `Alexa will say of ${year}:`, ...lines];
  } catch (error) {
    // The operator decides: this must not stand in the way of an undo.
    return ['', `Alexa will FAIL to answer about ${year}: ${(error as Error).message}`];
  }
}

/** What changes, and what Alexa will then say of the latest years among it. */
export async function review(base: Published, parts: NewParts, now: number): Promise<string[]> {
  const after = catalogueOf(withParts(base.parts, parts, shippedData().parts));
  const years = [...parts.keys()].filter(isYearPart).sort().slice(-MOST_YEARS_PREVIEWED);
  const answers = await Promise.all(years.map((year) => answersOf(after, Number(year), now)));
  return [...describeChanges(parts.keys(), base.catalogue, after), ...answers.flat(), ''];
}
