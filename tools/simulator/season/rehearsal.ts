import type { Catalogue } from '../../../lambda/domain/catalogue.js';
import type { Table } from '../../../lambda/store/dynamo.js';
import type { Edit } from '../../catalogue/edit.js';
import { editFromTable } from '../../catalogue/import/import-table.js';
import { moveHead, readHead, type StoredHead } from '../../catalogue/ledger.js';
import { publishParts, setStageMark } from '../../catalogue/publish.js';
import { openPublished } from '../../catalogue/published.js';
import { editFromQualifiers } from '../../catalogue/qualifiers.js';
import { editFromResult } from '../../catalogue/result.js';
import { markFor, stageAt } from '../../catalogue/stage.js';
import type { EmbeddedTable } from '../embedded-table.js';
import { Refusal } from '../loopback.js';
import { commandLine, MOMENTS, YEAR, type Command, type MomentName } from './moments.js';

function editOf(command: Exclude<Command, { run: 'live now' }>, base: Catalogue): Edit {
  switch (command.run) {
    case 'data import':
      return editFromTable({ file: command.file, bytes: Buffer.from(command.csv) }, base, { ...command, year: YEAR });
    case 'data qualifiers':
      return editFromQualifiers({ year: YEAR, round: `semi${command.semi}`, countries: command.countries }, base);
    case 'data result':
      return editFromResult({ year: YEAR, country: command.winner }, base);
  }
}

/** Not by way of the command line, which would take its table from the environment. */
async function run(table: Table, command: Command, now: number): Promise<void> {
  const base = await openPublished(table);
  const { catalogue } = base;
  if (command.run === 'live now') {
    const { cue } = command;
    await setStageMark(table, cue === 'clear' ? undefined : markFor(cue, stageAt(catalogue, now), catalogue, now));
  } else {
    await publishParts(table, base, editOf(command, catalogue).parts, `rehearsal, ${command.run}`);
  }
}

/** The head alone says what is published and what the history is, so putting it back undoes all since. */
async function restore(table: Table, head: StoredHead | undefined): Promise<void> {
  if (!head) return;
  const { versions, change, shipped, undoable } = head;
  await moveHead(table, await readHead(table), { versions, change, shipped, undoable });
}

/** Takes a simulator's own table to any moment of the invented season, and back to how it was. */
export class Rehearsal {
  private reached = -1;
  private before?: StoredHead;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly embedded: EmbeddedTable,
    private readonly onChange: () => void,
  ) {}

  get moment(): MomentName | undefined {
    return MOMENTS[this.reached]?.name;
  }

  /** With no moment, the rehearsal ends. Moves are made one at a time, and one that fails changes nothing. */
  goTo(moment: MomentName | undefined): Promise<void> {
    const done = this.queue.then(() => this.move(MOMENTS.findIndex(({ name }) => name === moment)));
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async move(wanted: number): Promise<void> {
    const { table } = this.embedded;
    const head = await readHead(table);
    if (this.reached < 0) this.before = head;
    const isBack = wanted < this.reached;
    if (isBack) await restore(table, this.before);
    try {
      for (const { at, commands } of MOMENTS.slice(isBack ? 0 : this.reached + 1, wanted + 1)) {
        for (const command of commands) {
          await run(table, command, Date.parse(at)).catch(async (error: Error) => {
            await restore(table, head);
            throw new Refusal(409, `"${commandLine(command)}" does not fit what is published. ${error.message}`);
          });
        }
      }
      this.reached = wanted;
    } finally {
      this.onChange();
    }
  }
}
