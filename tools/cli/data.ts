import { InvalidArgumentError, Option, type Command } from 'commander';
import type * as Actions from './data-actions.js';
import { roundOption, tableCommand, type TableOptions } from './table-options.js';

const actions = (): Promise<typeof Actions> => import('./data-actions.js');

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

export function addDataCommands(program: Command): void {
  const data = program.command('data').description('check and publish contest data, with no deploy');
  const folderCommand = (name: 'check' | 'diff' | 'publish', description: string): void => {
    tableCommand(data, `${name} <dir>`, description)
      .option('--drop-votes', 'take the published votes away from a year with new entries and no new votes')
      .action(async (dir: string, options: Actions.FolderFlags) => (await actions())[name](dir, options));
  };
  folderCommand('check', 'list every fault in a data folder; needs no table');
  folderCommand('diff', 'show what publishing a data folder would change');
  folderCommand('publish', 'show what changes and what Alexa will say, ask, then publish');

  tableCommand(
    data,
    'import <file>',
    'merge a line-up, running order, scoreboard or votes into a year; - is standard input',
  )
    .requiredOption('--year <year>', 'the contest')
    .addOption(roundOption('the show that its places, points and order are of; a line-up needs none'))
    .option('--lineup-complete', 'also say that no more entries will come')
    .addOption(new Option('--kind <kind>', 'whose points they are').choices(['total', 'jury', 'televote']))
    .addOption(new Option('--televotes <file>', "the public's votes, where FILE has the juries'").conflicts('kind'))
    .addOption(new Option('--rows <side>', 'what the rows of a matrix are').choices(['givers', 'receivers']))
    .option('--sheet <name>', 'which sheet of a workbook')
    .option('--drop-votes', "take away the final's published votes, which new points would contradict")
    .option('--force', 'accept a country that is drawn in another show, or a year far ahead')
    .action(async (file: string, options: Actions.ImportFlags) => (await actions()).importTable(file, options));
  tableCommand(data, 'result <year>', 'announce a winner before there is a scoreboard')
    .requiredOption('--winner <country>', 'its code or name')
    .option('--artist <name>', 'default: from the published line-up')
    .option('--song <title>', 'default: from the published line-up')
    .option('--points <number>', "the winner's total")
    .option('--force', 'accept a winner that is known not to be in the final, or a year far ahead')
    .action(async (year: string, options: Actions.ResultFlags) => (await actions()).result(year, options));
  tableCommand(data, 'qualifiers <year> <countries...>', 'say who went through; the rest of that semi-final are out')
    .addOption(new Option('--semi <number>', 'which semi-final').choices(['1', '2']).makeOptionMandatory())
    .option('--force', 'accept a country that is not drawn in that semi-final')
    .action(async (year: string, countries: string[], options: Actions.QualifiersFlags) =>
      (await actions()).qualifiers(year, countries, options),
    );
  tableCommand(
    data,
    'undo',
    'take back the last change made by a data, audio or live command, but no stage mark',
  ).action(async (options: TableOptions) => (await actions()).undo(options));
  tableCommand(data, 'history', 'list the changes, newest first')
    .option('--limit <count>', 'how many', positive, 20)
    .action(async (options: TableOptions & { limit: number }) => (await actions()).history(options));
  tableCommand(data, 'export <dir>', 'write everything published as a data folder').action(
    async (dir: string, options: TableOptions) => (await actions()).exportTo(dir, options),
  );
  tableCommand(
    data,
    'seed',
    'publish the shipped data wherever you have not published over it, as a deploy does',
  ).action(async (options: TableOptions) => (await actions()).seed(options));
}
