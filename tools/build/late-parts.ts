import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { ROOT } from '../paths.js';
import { functionsOf } from './stand-ins.js';

/**
 * Parsing is most of a cold start, so what few first requests need is built into files of their own. A part is listed
 * by its doors, which are files under `lambda/`, and takes along all that only they import. It is loaded when a door's
 * function is first called, and other files may import nothing else from a door.
 */
export const LATE_PARTS: Readonly<Record<string, readonly string[]>> = {
  conversation: [
    'dialogue/conversation',
    'dialogue/explainers',
    'dialogue/facts/overviews',
    'dialogue/home',
    'dialogue/season/schedule',
    'dialogue/season/stage',
    'dialogue/season/welcome',
    'dialogue/spoilers/bearing',
    'dialogue/spoilers/requests',
    'understanding/follow-up',
    'understanding/planning/explain',
  ],
  figures: [
    'dialogue/facts/entries',
    'dialogue/facts/measures',
    'dialogue/facts/votes',
    'understanding/planning/votes/plan',
  ],
  names: ['domain/acts', 'understanding/reading/names'],
  party: ['dialogue/party/host', 'dialogue/party/belonging'],
  'party-words': ['understanding/party/read', 'understanding/quiz-players'],
  playback: [
    'dialogue/playback/events',
    'dialogue/playback/listen',
    'dialogue/playback/play',
    'dialogue/playback/transport',
  ],
  previews: ['previews/deezer'],
  quiz: [
    'dialogue/quiz/between',
    'dialogue/quiz/during',
    'dialogue/quiz/saved',
    'dialogue/quiz/setup',
    'understanding/options',
  ],
  reminders: ['dialogue/reminders', 'understanding/reminders/timing'],
  screens: ['alexa/apl/render', 'dialogue/screens/view-of'],
};

const pathOf = (door: string): string => join(ROOT, 'lambda', `${door}.ts`);
export const PART_OF = new Map(
  Object.entries(LATE_PARTS).flatMap(([part, doors]) => doors.map((door) => [pathOf(door), part])),
);

/** By name, so that two of one name fail the build: `export *` would drop both. */
async function reExported(door: string): Promise<string> {
  return `export { ${(await functionsOf(door)).join(', ')} } from ${JSON.stringify(door)};`;
}

/** The entry `late:NAME` is a part. `core` is the function's own entry. */
export function lateParts(core: string): Plugin {
  return {
    name: 'late-parts',
    setup(build) {
      build.onResolve({ filter: /^late:/ }, ({ path }) => ({ path: path.slice('late:'.length), namespace: 'part' }));
      // With the core imported by every part, esbuild keeps it in one file, and not in one for each set of its users.
      build.onLoad({ filter: /./, namespace: 'part' }, async ({ path: part }) => {
        const doors = await Promise.all((LATE_PARTS[part] ?? []).map(pathOf).map(reExported));
        return { resolveDir: ROOT, contents: [`import ${JSON.stringify(core)};`, ...doors].join('\n') };
      });
    },
  };
}
