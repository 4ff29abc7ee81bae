import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { buildSync } from 'esbuild';
import { LAMBDA_BUNDLE, ROOT } from '../paths.js';
import { QUIET } from './report.js';
import type { Done, Order } from './programs/serve.js';

/** A file that exports `handler`, and its variables. */
export interface LambdaFunction {
  readonly file: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export interface Container {
  /** Sends the events one after another. */
  run(events: readonly string[], collectsGarbage?: boolean): Promise<Done>;
  logLines(): string[];
  stop(): void;
}

export const OUR_BUNDLE = join(LAMBDA_BUNDLE, 'index.js');

let folder: string | undefined;
let logs = 0;

/** Holds the compiled programs and the logs until this process ends. It is in the project, to find node_modules. */
export function scratch(name: string): string {
  if (!folder) {
    mkdirSync(join(ROOT, '.cache'), { recursive: true });
    const outdir = (folder = mkdtempSync(join(ROOT, '.cache', 'bench-')));
    process.on('exit', () => rmSync(outdir, { recursive: true, force: true }));
    process.on('SIGINT', () => process.exit(130));
    const entryPoints = [join(ROOT, 'tools', 'bench', 'programs', '*.ts')];
    // As in our bundle, import() does not start Node's ES module loader.
    const supported = { 'dynamic-import': false };
    buildSync({
      entryPoints,
      outdir,
      bundle: true,
      packages: 'external',
      platform: 'node',
      target: 'node20',
      supported,
    });
  }
  return join(folder, name);
}

function withLog<T>(start: (descriptor: number) => T): [started: T, file: string] {
  const file = scratch(`${++logs}.log`);
  const descriptor = openSync(file, 'a');
  const started = start(descriptor);
  closeSync(descriptor);
  return [started, file];
}

/** From the start of a process to its first response. */
export async function coldStart(
  { file, env }: LambdaFunction,
  event: string,
): Promise<{ ms: number; response: string }> {
  let began = 0;
  const [child] = withLog((log) => {
    began = performance.now();
    const args = [scratch('once.js'), file, event];
    return spawn(process.execPath, args, { env: { ...QUIET, ...env }, stdio: ['ignore', log, 'inherit', 'pipe'] });
  });
  let [ms, response] = [NaN, ''];
  (child.stdio[3] as Readable).setEncoding('utf8').on('data', (text: string) => {
    [ms, response] = [performance.now() - began, response + text];
  });
  await once(child, 'close');
  if (response === '') throw new Error(`${file} gave no response.`);
  return { ms, response };
}

export function startProcess({ file, env }: LambdaFunction): Container {
  const [child, logFile] = withLog((log) =>
    fork(scratch('serve.js'), [file], {
      env: { ...QUIET, ...env },
      execArgv: ['--expose-gc'],
      stdio: ['ignore', log, 'inherit', 'ipc'],
    }),
  );
  let waiting: { resolve: (done: Done) => void; reject: (error: Error) => void } | undefined;
  child.on('message', (done: Done) => waiting?.resolve(done));
  child.on('error', (error) => waiting?.reject(error));
  child.on('exit', () => waiting?.reject(new Error(`The process of ${file} ended.`)));
  return {
    run: (events, collectsGarbage) =>
      new Promise((resolve, reject) => {
        waiting = { resolve, reject };
        child.send({ events, collectsGarbage } satisfies Order);
      }),
    logLines: () => readFileSync(logFile, 'utf8').split('\n').filter(Boolean),
    stop: () => void child.kill(),
  };
}

/** Starts a process for each function, and stops them all whatever happens. */
export async function withProcesses<const Functions extends readonly LambdaFunction[], T>(
  functions: Functions,
  use: (containers: { [Index in keyof Functions]: Container }) => Promise<T>,
): Promise<T> {
  const containers = functions.map(startProcess);
  try {
    return await use(containers as { [Index in keyof Functions]: Container });
  } finally {
    for (const container of containers) container.stop();
  }
}
