import type { Lack } from '../../domain/query/boards.js';
import { stretchOf } from '../ranking-parts.js';
import type { Answers } from '../restating.js';
import { say, words, type Speech } from '../speech.js';
import { figure } from './figures.js';
import { leaders, runnersUp } from './leaders.js';
import { groupItem, howMany, rowItem } from './lists.js';
import { count, times, year } from './numbers.js';
import { found, never, occasions, thatWas } from './occasions.js';
import { yearList } from './subjects.js';
import { verdict } from './verdicts.js';

export const LACKS: Readonly<Record<Lack, string>> = {
  scoreboard: 'das vollständige Ergebnis',
  halves: 'getrennte Punkte von Jury und Publikum',
  votes: 'die einzelnen Wertungen',
  order: 'die Startreihenfolge',
  field: 'das ganze Teilnehmerfeld',
  people: 'diese Namen',
  language: 'die Sprache aller Lieder',
};

function missingYears(all: readonly number[]): Speech {
  const stretch = stretchOf(all);
  if (!stretch) return yearList(all);
  const [from, to] = [year(stretch.from), year(stretch.to)];
  return stretch.isWhole
    ? words`die Jahre ${from} bis ${to}`
    : words`${count(all.length)} Wettbewerbe zwischen ${from} und ${to}`;
}

function timesOrNever(total: number): Speech {
  return total === 0 ? ['nie'] : times(total);
}

export const answers: Answers = {
  yes: say`Ja.`,
  no: say`Nein.`,
  onlyInFirstYear: (first) => say`Ja, aber nur ${year(first)} selbst.`,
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
  currentRun: ({ value = 0, from = 0 }) => say`Die laufende Serie begann ${year(from)} und steht bei ${count(value)}.`,
  wholly: (total) =>
    total === 0
      ? say`Keines der Lieder war ganz in dieser Sprache.`
      : say`Davon ${total === 1 ? 'war ein Lied' : words`waren ${count(total)} Lieder`} ganz in dieser Sprache.`,
  byHalf: (jury, viewers) =>
    say`Seit getrennt gewertet wird, kamen die Punkte ${timesOrNever(jury)} von einer Jury und ${timesOrNever(viewers)} vom Publikum.`,
  leftOut: ({ lack, years: all }) =>
    say`Für ${missingYears(all)} ${['halves', 'votes', 'people'].includes(lack) ? 'fehlen' : 'fehlt'} mir ${LACKS[lack]}.`,
  scoringChanged: say`Das Punktesystem hat sich aber mehrmals geändert, die Jahre sind also schwer vergleichbar.`,
};
