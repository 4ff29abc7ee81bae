import { runProgram } from '../../tools/cli/program.js';
import type { Run } from '../tools/cli/run.js';

/** Runs the command from source, with no terminal and no process of its own. One at a time. */
export async function inProcess(env: Record<string, string>, ...args: string[]): Promise<Run> {
  const printed = { out: '', err: '' };
  const { isTTY } = process.stdin;
  const replaced = [
    jest.replaceProperty(process, 'env', { ...process.env, ...env }),
    jest.spyOn(console, 'log').mockImplementation((line) => (printed.out += `${line}\n`)),
    jest.spyOn(console, 'error').mockImplementation((line) => (printed.err += `${line}\n`)),
    jest.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((printed.out += text))),
    jest.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((printed.err += text))),
  ];
  process.stdin.isTTY = false;
  try {
    await runProgram(args);
    return { code: Number(process.exitCode ?? 0), ...printed };
  } finally {
    process.exitCode = undefined;
    process.stdin.isTTY = isTTY;
    for (const each of replaced) void ('restore' in each ? each.restore() : each.mockRestore());
  }
}
