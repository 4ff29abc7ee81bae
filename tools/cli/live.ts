import type { Command } from 'commander';
import type * as Actions from './live-actions.js';
import type { StageFlags } from './stage-actions.js';
import { roundOption, tableCommand, type TableOptions } from './table-options.js';

const actions = (): Promise<typeof Actions> => import('./live-actions.js');

const MODES = {
  on: 'play the streams now, whatever the schedule says',
  off: 'let nobody join or reconnect',
  auto: 'follow the schedule again',
} as const;

export function addLiveCommands(program: Command): void {
  const live = program.command('live').description('say what is on stage and manage the live streams, with no deploy');
  tableCommand(live, 'status', 'show the mode, the window, the streams and what is on stage').action(
    async (options: TableOptions) => (await actions()).status(options),
  );
  tableCommand(live, 'now <what...>', 'say what is on stage: a country, its number, next, voting or clear')
    .addOption(roundOption("which show (default: this evening's)"))
    .action(async (words: string[], options: StageFlags) => (await import('./stage-actions.js')).mark(words, options));
  tableCommand(live, 'add [territory] [name] [url]', "add a territory's stream, or a backup for it")
    .option('--priority <number>', 'lowest first, and ahead of its equals (default: after the others)')
    .option('--example <name>', 'add a shipped example in place of the three arguments: bbc-radio-2')
    .action(async (territory?: string, name?: string, url?: string, flags?: Actions.AddFlags, command?: Command) => {
      const stream = territory && name && url ? { territory, name, url } : undefined;
      if (flags?.example ? territory : !stream)
        command?.error('error: give a territory, a name and a URL, or --example');
      await (await actions()).add(stream, flags ?? {});
    });
  tableCommand(
    live,
    'remove <territory> [url]',
    "remove one stream, by its URL or name, or all of a territory's",
  ).action(async (territory: string, which: string | undefined, options: TableOptions) =>
    (await actions()).remove(territory, which, options),
  );
  for (const mode of ['on', 'off', 'auto'] as const) {
    tableCommand(live, mode, MODES[mode]).action(async (options: TableOptions) =>
      (await actions()).setMode(mode, options),
    );
  }
}
