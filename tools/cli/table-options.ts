import { InvalidArgumentError, Option, type Command } from 'commander';
import { ISO_TIME_HINT, isIsoTime } from '../simulator/settings.js';

export interface TableOptions {
  readonly table?: string;
  readonly stage?: string;
  readonly yes?: boolean;
  readonly now?: string;
}

export function isoTime(text: string): string {
  if (!isIsoTime(text)) throw new InvalidArgumentError(`It ${ISO_TIME_HINT}.`);
  return text;
}

export function nowOf({ now }: TableOptions): number {
  return now === undefined ? Date.now() : Date.parse(now);
}

export function roundOption(description: string): Option {
  return new Option('--round <show>', description).choices(['final', 'semi1', 'semi2']);
}

/** Adds a subcommand that works on the table. All take the same options, so that a script can pass them to each. */
export function tableCommand(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .option('--table <name>', 'the DynamoDB table, reached by the standard AWS variables (default: the deployed one)')
    .option('--stage <name>', 'the deployed stage (default: the one in settings.ts)')
    .option('--now <iso>', 'act as at another moment, to rehearse; the change itself is real', isoTime)
    .option('-y, --yes', 'go ahead without asking');
}
