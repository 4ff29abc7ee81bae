import { groupBy } from '../../lambda/domain/lists.js';

export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: string;
}

/** More than anyone would read. A file with this many is not a data file at all. */
const MOST_FAULTS = 1000;

const MOST_OF_A_COLUMN = 10;

export class BadDataError extends Error {
  override readonly name = 'BadDataError';

  /** `lines` are what is shown: what may have caused the faults, then enough of them. */
  constructor(
    readonly faults: readonly string[],
    lines = faults,
  ) {
    const count = faults.length === 1 ? '1 fault' : `${faults.length} faults`;
    const found = faults.length < MOST_FAULTS ? `It has ${count}` : `Checking stopped after ${count}`;
    super([`The data is refused, and nothing was changed. ${found}:`, ...lines].join('\n  '));
  }
}

/** A cell's text inside a message: short, and unable to steer the terminal. */
export function quoted(text: string): string {
  const shown = text.length > 80 ? `${text.slice(0, 77)}...` : text;
  return `"${shown.replace(/\p{Cc}/gu, '?')}"`;
}

function located({ file, line, column }: Place, cause: string): string {
  return `${[file, line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(', ')}: ${cause}`;
}

/** Gathers what is wrong with some data, so that one run reports it all. A warning does not stop a publish. */
export class Findings {
  readonly warnings: string[] = [];
  private readonly faults: { place: Place; cause: string }[] = [];

  private readonly leftOut: { place: Place; heading: string }[] = [];

  fault(place: Place, cause: string): void {
    if (this.faults.push({ place, cause }) >= MOST_FAULTS) this.refuseIfFaulty();
  }

  warn(place: Place, cause: string): void {
    if (this.warnings.length < MOST_FAULTS) this.warnings.push(located(place, cause));
  }

  /** A heading that is passed over may be why the rows are wrong, so a refusal names it first. */
  leaveOut(place: Place, heading: string): void {
    if (this.leftOut.length < MOST_FAULTS) this.leftOut.push({ place, heading });
    this.warn(place, `${heading} is not a column of this file, and is left out.`);
  }

  get isFaulty(): boolean {
    return this.faults.length > 0;
  }

  refuseIfFaulty(): void {
    if (this.isFaulty) throw this.refusal();
  }

  refusal(): BadDataError {
    const inOrder = this.faults.toSorted(
      ({ place: a }, { place: b }) =>
        Number(a.file > b.file) - Number(a.file < b.file) || (a.line ?? 0) - (b.line ?? 0),
    );
    const leftOut = [...groupBy(this.leftOut, ({ place }) => place.file).values()].map((own) =>
      located(own[0].place, `these headings are left out: ${own.map(({ heading }) => heading).join(', ')}.`),
    );
    // So many faults in one column are one mistake, and would scroll its cause away.
    const columns = groupBy(inOrder, ({ place: { file, column } }) => `${file} ${column}`);
    const long = [...columns.values()].filter((own) => own.length > 2 * MOST_OF_A_COLUMN);
    const hidden = new Set(long.flatMap((own) => own.slice(MOST_OF_A_COLUMN)));
    const more = long.map(([{ place }, ...rest]) =>
      located({ ...place, line: undefined }, `and ${rest.length + 1 - MOST_OF_A_COLUMN} more faults.`),
    );
    const lineOf = ({ place, cause }: (typeof inOrder)[number]): string => located(place, cause);
    const shown = inOrder.filter((fault) => !hidden.has(fault));
    return new BadDataError(inOrder.map(lineOf), [...leftOut, ...shown.map(lineOf), ...more]);
  }
}
