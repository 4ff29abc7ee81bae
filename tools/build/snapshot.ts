import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Edition } from '../../lambda/domain/contest.js';
import { inFormat1 } from '../../lambda/store/format-1.js';
import { packVotes } from '../../lambda/store/packed-votes.js';
import { decodeEdition, isYearPart, versionOf, type PartName } from '../../lambda/store/parts.js';
import { SNAPSHOT_INDEX, type SnapshotIndex } from '../../lambda/store/snapshot.js';

/** One letter beyond Latin-1 would make V8 hold, and parse, the whole text at two bytes a letter. */
function asciiJson(value: unknown): Uint8Array {
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return Buffer.from(JSON.stringify(value).replace(/[\u0080-\uffff]/g, escaped));
}

/** Writes parts in the form that `openSnapshot` opens. */
export function writeSnapshot(parts: ReadonlyMap<PartName, string>, target: string): void {
  mkdirSync(target, { recursive: true });
  for (const [name, text] of parts) if (!isYearPart(name)) writeFileSync(join(target, name), text);

  const years = [...parts].filter(([name]) => isYearPart(name));
  const editions = years.map(([, text]) => decodeEdition(() => text));
  function writeField<Field extends keyof Edition>(
    field: Field,
    encode: (value: Edition[Field]) => Uint8Array,
  ): number[] {
    const chunks = editions.map((edition) => encode(edition[field]));
    writeFileSync(join(target, field), Buffer.concat(chunks));
    let end = 0;
    return chunks.map(({ length }) => (end += length));
  }

  const index: SnapshotIndex = {
    versions: Object.fromEntries([...parts].map(([name, text]) => [name, versionOf(text)])),
    format1Versions: Object.fromEntries(years.map(([name, text]) => [name, versionOf(inFormat1(text))])),
    years: years.map(([name]) => name),
    ends: {
      contest: writeField('contest', asciiJson),
      entries: writeField('entries', asciiJson),
      votes: writeField('votes', packVotes),
      semiVotes: writeField('semiVotes', packVotes),
      details: writeField('details', asciiJson),
    },
  };
  writeFileSync(join(target, SNAPSHOT_INDEX), JSON.stringify(index));
}
