import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DefineStepFunction } from 'jest-cucumber';
import { moveHead, readHead, type Head } from '../../tools/catalogue/ledger.js';
import { publishFolder } from '../../tools/catalogue/publish.js';
import type { Simulator } from '../../tools/simulator/simulator.js';
import type { Said } from '../../tools/simulator/requests.js';
import type { EchoSettings, VirtualEcho } from '../../tools/simulator/virtual-echo.js';
import { startSkill, TODAY } from './skill.js';

type Step = (pattern: RegExp, run: Parameters<DefineStepFunction>[1]) => void;
export type Steps = (step: Step, world: World) => void;

/** What the steps of one scenario share: a new listener, and the last thing that Alexa said. */
export class World {
  settings: EchoSettings = {};
  said!: Said;
  private user = '';
  private scenarios = 0;
  private running?: Simulator;
  private seeded?: Head;
  private isChanged = false;
  private isTableClosed = false;
  private env: Record<string, string> = {};

  async begin() {
    if (this.isTableClosed) await this.end();
    if (this.isChanged) await this.reset();
    if (!this.running) {
      this.running = await startSkill();
      const { versions, change, shipped, undoable } = (await readHead(this.running.embedded.table))!;
      this.seeded = { versions, change, shipped, undoable };
    }
    this.user = `listener ${++this.scenarios}`;
    this.settings = { locale: 'en-GB', now: TODAY };
  }

  async end() {
    await this.running?.close();
    this.running = undefined;
    this.isChanged = this.isTableClosed = false;
    this.env = {};
  }

  /** The head alone says what is published and what the history is, so putting it back undoes everything. */
  private async reset() {
    const { table } = this.running!.embedded;
    await moveHead(table, await readHead(table), this.seeded!);
    this.running!.coldStart();
    this.isChanged = false;
    this.env = {};
  }

  closeTable() {
    this.isTableClosed = true;
    return this.running!.embedded.close();
  }

  /** For a step that changes the table or the container. The next scenario gets the shipped data and a cold one. */
  toChange(): Simulator {
    this.isChanged = true;
    return this.running!;
  }

  /** Starts a container with more variables. */
  configure(env: Record<string, string>) {
    this.toChange().coldStart(Object.assign(this.env, env));
  }

  onEcho<T>(use: (echo: VirtualEcho) => T | Promise<T>) {
    return this.running!.withEcho(this.user, (echo) => {
      echo.set(this.settings);
      return use(echo);
    });
  }

  async say(text: string) {
    this.said = await this.onEcho((echo) => echo.say(text));
  }

  /** Publishes CSV files, by name, and starts a container that has not seen the old data. */
  async publish(files: Record<string, string>) {
    const folder = mkdtempSync(join(tmpdir(), 'eurovision-'));
    try {
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
      await publishFolder(this.toChange().embedded.table, folder);
      this.configure({});
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}
