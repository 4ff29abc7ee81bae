import { availableParallelism, cpus } from 'node:os';
import { tolerateClosedPipes } from '../closed-pipe.js';

export interface Row {
  readonly cells: readonly string[];
  /** What must hold, and whether it does. A row without one is for information. */
  readonly target?: readonly [words: string, isMet: boolean];
}

export const QUIET = { AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true' };

/** To three figures. */
export function figure(value: number, unit = ''): string {
  const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(3));
  return `${rounded.toLocaleString('en-GB', { maximumFractionDigits: 4 })} ${unit}`.trim();
}

export function printMachine(): void {
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`);
}

/** Prints Markdown for docs/performance.md. A target that is missed fails the command. */
export function printTable(headings: readonly string[], rows: readonly Row[]): void {
  const lines = rows.map(({ cells, target }) => [
    ...cells,
    target ? `${target[0]}: ${target[1] ? 'met' : '**missed**'}` : '',
  ]);
  const header = [...headings, 'Target'];
  console.log(
    ['', ...[header, header.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`)].join('\n'),
  );
  if (rows.some(({ target }) => target && !target[1])) process.exitCode = 1;
}

export function runCommand(main: () => Promise<void>): void {
  Object.assign(process.env, QUIET);
  tolerateClosedPipes();
  main().catch((error: unknown) => {
    console.error(error);
    process.exit(1);
  });
}
