import { writeSync } from 'node:fs';
import { logLine } from './alexa/log.js';
import { alexaServices } from './alexa/services.js';
import { createSkill, type LambdaHandler } from './alexa/skill.js';
import { deezerPreviews } from './previews/deezer.js';
import { createCatalogueCache } from './store/catalogue-cache.js';
import { connectTable } from './store/connect.js';
import { listenerStores } from './store/listeners.js';
import { openSnapshot } from './store/snapshot.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Straight to the descriptor: `console.log` would load streams at a cold start, and Lambda would prefix the JSON. */
function writeLine(line: string): void {
  try {
    writeSync(1, line);
  } catch {
    // A full pipe must not cost the listener the answer.
  }
}

/** Wires up one container. `snapshotFolder` holds the build's copy of the data. */
export function startContainer(env: Environment, snapshotFolder: string, write = writeLine): LambdaHandler {
  const table = connectTable(env.TABLE_NAME ?? 'eurovision', env);
  const stage = env.STAGE ?? 'local';
  const deadlineFactor = Math.max(1, Number(env.DEADLINE_FACTOR) || 1);
  return createSkill(
    {
      catalogue: createCatalogueCache(table, openSnapshot(snapshotFolder), deadlineFactor),
      listener: listenerStores(table),
      services: alexaServices(),
      previews: env.PREVIEWS === 'deezer' ? deezerPreviews(env.DEEZER_URL) : undefined,
      artworkUrl: env.ARTWORK_URL?.replace(/\/+$/, '') || undefined,
      deadlineFactor,
    },
    {
      skillId: env.SKILL_ID,
      log: env.LOG_LEVEL === 'silent' ? () => undefined : (logged) => write(logLine(stage, logged)),
    },
  );
}
