import type { Catalogue, StageMark } from '../../lambda/domain/catalogue.js';
import type { ShowName } from '../../lambda/domain/schedule.js';
import { ENTRIES } from '../catalogue/files.js';
import { countryName } from '../catalogue/names.js';
import { setStageMark } from '../catalogue/publish.js';
import { roundName } from '../catalogue/rounds.js';
import { markFor, slotsOf, stageAt, type Cue } from '../catalogue/stage.js';
import { argument, HEARD_SOON, openTable, print, utc } from './operator.js';
import { answersOf } from './review.js';
import { nowOf, type TableOptions } from './table-options.js';
import { targetOf } from './target.js';

export interface StageFlags extends TableOptions {
  readonly round?: ShowName;
}

export function describeStage(catalogue: Catalogue): string {
  if (!catalogue.onStage) return 'Nothing is marked as on stage.';
  const { year, show, at, country } = catalogue.onStage;
  const [edition, when] = [catalogue.edition(year), `in ${roundName(show, year)}, as of ${utc(at)}`];
  if (!country || !edition) return `The voting is on ${when}.`;
  const slots = slotsOf(edition, show);
  const own = slots.find((one) => one.country === country);
  const next = own && slots.find(({ slot }) => slot > own.slot);
  const order = own ? `, song ${own.slot}. Next: ${next ? countryName(next.country) : 'the voting'}` : '';
  return `On stage ${when}: ${countryName(country)}${order}.`;
}

function cueOf(typed: string): Cue | 'clear' {
  const step = (['next', 'voting', 'clear'] as const).find((word) => word === typed.toLowerCase());
  if (step) return step;
  const slot = /^#?\d/.test(typed) ? argument('The number', ENTRIES.columns.runningOrder, typed) : undefined;
  return slot ?? argument('What is on stage', ENTRIES.columns.country, typed);
}

function wayBackTo(old: StageMark | undefined, mark: StageMark | undefined): string {
  if (!old || (mark && (old.year !== mark.year || old.show !== mark.show))) return 'clear';
  return old.country ?? 'voting';
}

/** It does not ask: a song lasts three minutes, and the next mark mends a wrong one. */
export async function mark(words: readonly string[], options: StageFlags): Promise<void> {
  const [cue, now] = [cueOf(words.join(' ')), nowOf(options)];
  const { table } = targetOf(options);
  const { catalogue } = await openTable(table);
  const onStage = cue === 'clear' ? undefined : markFor(cue, stageAt(catalogue, now, options.round), catalogue, now);
  if (!(await setStageMark(table, onStage))) return print([describeStage(catalogue), 'No changes.']);

  const after = { ...catalogue, onStage };
  print([
    ...(onStage ? [...(await answersOf(after, onStage.year, now)), ''] : []),
    describeStage(after),
    `${HEARD_SOON} "eurovision live now ${wayBackTo(catalogue.onStage, onStage)}" takes it back.`,
  ]);
}
