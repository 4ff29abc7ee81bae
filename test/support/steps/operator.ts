import { join } from 'node:path';
import { commandLine, MOMENTS, type Command } from '../../../tools/simulator/season/moments.js';
import { inProcess } from '../command.js';
import { folderOf } from '../folders.js';
import type { Steps } from '../world.js';

/** A command of the invented season as the operator would give it, with its table in a file. */
export function seasonArguments(command: Command, at: string): string[] {
  const words = [...commandLine(command).split(' '), '--yes', '--now', at];
  if (command.run !== 'data import') return words;
  const path = join(folderOf({ [command.file]: command.csv }), command.file);
  return words.map((word) => (word === command.file ? path : word));
}

/** Steps that run the command against the scenario's table. */
export const operatorSteps: Steps = (step, world) => {
  let [folder, printed] = ['', ''];

  async function run(args: string[], expected = 0) {
    const { code, out, err } = await inProcess(world.toChange().embedded.env, ...args);
    printed = out + err;
    expect({ code, err }).toEqual({ code: expected, err: code === expected ? err : '' });
  }

  step(/^the operator has a spreadsheet saved as (\S+):$/, (name, text) => {
    folder = folderOf({ [name]: `${text}\n` });
  });
  step(/^the operator (runs|is refused) "(.*)"$/, async (outcome, command) => {
    const args = command.match(/'[^']*'|\S+/g).map((word) => (word === 'FOLDER' ? folder : word.replaceAll("'", '')));
    await run(args, outcome === 'runs' ? 0 : 1);
  });
  step(/^the operator runs the commands of the moment (\w+)$/, async (wanted) => {
    const { at, commands } = MOMENTS.find(({ name }) => name === wanted)!;
    for (const command of commands) await run(seasonArguments(command, at));
    world.settings.now = at;
  });
  step(/^the operator reads "(.*)"$/, (text) => expect(printed).toContain(text));
  step(/^ten seconds pass$/, () => {
    const later = Date.now() + 10_000;
    jest.spyOn(Date, 'now').mockReturnValue(later);
  });
};
