import type { Semi } from '../../lambda/domain/contest.js';
import { headingKey } from './headings.js';

const SEMI = '(sf|s|semi|semifinal|halbfinale|hf)';
const nth = (n: number, ordinals: string): RegExp =>
  new RegExp(`^((${n}|${ordinals})${SEMI}?|${SEMI}(${n}|${ordinals}))$`);

const ROUNDS = [
  ['final', /^(f|gf|(the)?(grand)?finale?)$/],
  ['1', nth(1, '1st|first|one|erstes')],
  ['2', nth(2, '2nd|second|two|zweites')],
  ['SF', /^(sf|semi|semifinal|halbfinale)$/],
] as const;

/** The show that a cell names: "grand-final", "first-semi-final", "SF2", "1.0". */
export function roundNamed(cell: string): Semi | 'final' | undefined {
  const key = /^[\d.,e+]+$/i.test(cell) ? String(Number(cell.replace(',', '.'))) : headingKey(cell);
  return ROUNDS.find(([, names]) => names.test(key))?.[0];
}

export function semiNamed(cell: string): Semi | undefined {
  const round = roundNamed(cell);
  return round === 'final' ? undefined : round;
}
