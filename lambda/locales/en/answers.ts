import type { Lack } from '../../domain/query/boards.js';
import { stretchOf } from '../ranking-parts.js';
import type { Answers } from '../restating.js';
import { say, type Speech } from '../speech.js';
import { figure } from './figures.js';
import { count, list } from './grammar.js';
import { leaders, runnersUp } from './leaders.js';
import { groupItem, howMany, rowItem } from './lists.js';
import { found, never, occasions, thatWas } from './occasions.js';
import { verdict } from './verdicts.js';

export const LACKS: Readonly<Record<Lack, string>> = {
  scoreboard: 'the full scoreboard',
  halves: 'separate jury and public points',
  votes: 'the individual votes',
  order: 'the running order',
  field: 'the full line-up',
  people: 'those names',
  language: 'the language of every song',
};

function missingYears(all: readonly number[]): Speech {
  const stretch = stretchOf(all);
  if (!stretch) return list(all);
  const { from, to, isWhole } = stretch;
  return [isWhole ? `the years from ${from} to ${to}` : `${count(all.length)} contests between ${from} and ${to}`];
}

function countOrNone(total: number): string {
  return total === 0 ? 'none' : count(total);
}

export const answers: Answers = {
  yes: say`Yes.`,
  no: say`No.`,
  onlyInFirstYear: (first) => say`Yes, but only in ${first} itself.`,
  never,
  times: occasions,
  found,
  thatWas,
  counted: howMany,
  rowItem,
  groupItem,
  leaders,
  runnersUp,
  figure,
  verdict,
  currentRun: ({ value = 0, from }) => say`The current run began in ${from} and stands at ${count(value)}.`,
  wholly: (total) =>
    total === 0
      ? say`None was wholly in that language.`
      : say`Of those, ${count(total)} ${total === 1 ? 'was' : 'were'} wholly in that language.`,
  byHalf: (jury, viewers) =>
    say`Since juries and public have voted separately, ${countOrNone(jury)} came from juries and ${countOrNone(viewers)} from the public.`,
  leftOut: ({ lack, years: all }) => say`I don't have ${LACKS[lack]} for ${missingYears(all)}.`,
  scoringChanged: say`The scoring has changed over the years, so points are hard to compare.`,
};
