import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { ROOT } from '../paths.js';

const isPlainFunction = (value: unknown): boolean => typeof value === 'function' && !/^class\b/.test(String(value));

export async function functionsOf(door: string): Promise<string[]> {
  const exported = (await import(pathToFileURL(door).href)) as object;
  return Object.entries(exported).flatMap(([name, value]) => (isPlainFunction(value) ? name : []));
}

/** Each function of a door, as one that loads its part first. */
async function standIn(door: string, part: string): Promise<string> {
  return [
    'export {};',
    'let loaded;',
    `const part = () => (loaded ??= require('./${part}.js'));`,
    ...(await functionsOf(door)).map((name) => `export const ${name} = (...all) => part().${name}(...all);`),
  ].join('\n');
}

/** Gives an importer of a door a stand-in for it. `partOf` names the file that each door is built into, by its path. */
export function standIns(partOf: ReadonlyMap<string, string>): Plugin {
  return {
    name: 'stand-ins',
    setup(build) {
      build.onResolve({ filter: /^\./, namespace: 'stand-in' }, ({ path }) => ({ path, external: true }));
      build.onResolve({ filter: /^\./, namespace: 'file' }, ({ path, importer }) => {
        const door = join(dirname(importer), path.replace(/\.js$/, '.ts'));
        const part = partOf.get(door);
        if (part === undefined || partOf.get(importer) === part) return undefined;
        return { path: relative(ROOT, door), namespace: 'stand-in', pluginData: part };
      });
      build.onLoad({ filter: /./, namespace: 'stand-in' }, async ({ path, pluginData }) => ({
        contents: await standIn(join(ROOT, path), pluginData as string),
      }));
    },
  };
}
