import { inProcess } from '../command.js';
import { folderOf } from '../folders.js';
import type { Steps } from '../world.js';

/** Steps that run the command against the scenario's table. */
export const operatorSteps: Steps = (step, world) => {
  let [folder, printed] = ['', ''];

  step(/^the operator has a spreadsheet saved as (\S+):$/, (name, text) => {
    folder = folderOf({ [name]: `${text}\n` });
  });
  step(/^the operator (runs|is refused) "(.*)"$/, async (outcome, command) => {
    const args = command.match(/'[^']*'|\S+/g).map((word) => (word === 'FOLDER' ? folder : word.replaceAll("'", '')));
    const { code, out, err } = await inProcess(world.toChange().embedded.env, ...args);
    printed = out + err;
    expect({ code, err }).toMatchObject({ code: outcome === 'runs' ? 0 : 1 });
  });
  step(/^the operator reads "(.*)"$/, (text) => expect(printed).toContain(text));
  step(/^ten seconds pass$/, () => {
    const later = Date.now() + 10_000;
    jest.spyOn(Date, 'now').mockReturnValue(later);
  });
};
