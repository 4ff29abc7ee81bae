import { LANGUAGES } from '../../lambda/locales/index.js';
import { toolingOf } from '../../lambda/locales/tooling/index.js';
import { tolerateClosedPipes } from '../closed-pipe.js';
import { conceptsMissing, coverageOf } from './coverage.js';

function line(label: string, cells: readonly (string | number | undefined)[]): string {
  return label.padEnd(26) + cells.map((cell) => String(cell).padStart(12)).join('');
}

tolerateClosedPipes();
const columns = LANGUAGES.map(coverageOf);
console.log(line('', LANGUAGES));
for (const label of Object.keys(columns[0] ?? {}))
  console.log(
    line(
      label,
      columns.map((column) => column[label]),
    ),
  );
console.log('\nConcepts with no phrase');
for (const language of LANGUAGES)
  console.log(`  ${language}: ${conceptsMissing(toolingOf(language).vocabulary).join(', ') || 'none'}`);
