import { groupBy } from '../../lambda/domain/lists.js';
import type { Column } from './files.js';
import { Findings, type Place } from './findings.js';

/** Lets a check speak of a row without knowing which file and line it came from. */
export class Report {
  readonly findings = new Findings();
  private readonly places = new Map<object, Place>();

  locate<Row extends object>(row: Row, place: Place): Row {
    this.places.set(row, place);
    return row;
  }

  /** Puts a row that was made from another in that one's place. */
  locateAs<Row extends object>(row: Row, source: object | undefined): Row {
    const place = source && this.places.get(source);
    if (place) this.places.set(row, place);
    return row;
  }

  /** False for a row that was published before. */
  isFromFile(row: object): boolean {
    return this.places.has(row);
  }

  fault(row: object, column: Column, cause: string): void {
    this.findings.fault(this.placeOf(row, column), cause);
  }

  warn(row: object, column: Column, cause: string): void {
    this.findings.warn(this.placeOf(row, column), cause);
  }

  /** Points from one message to another row: " (line 4)". */
  pointTo(row: object): string {
    const line = this.places.get(row)?.line;
    return line ? ` (line ${line})` : '';
  }

  /** Faults every row that has the name of an earlier one, and gives the rest. */
  withoutDoubles<Row extends object>(rows: readonly Row[], column: Column, nameOf: (row: Row) => string): Row[] {
    return [...groupBy(rows, nameOf)].map(([name, [first, ...again]]) => {
      for (const row of again) this.fault(row, column, `${name} is there twice${this.pointTo(first)}.`);
      return first;
    });
  }

  private placeOf(row: object, column: Column): Place {
    const place = this.places.get(row);
    return place ? { ...place, column: column.name } : { file: 'With the published data' };
  }
}
