import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, transform, type BuildOptions, type OutputFile, type TransformOptions } from 'esbuild';
import { LANGUAGES } from '../../lambda/locales/index.js';
import { LAMBDA_BUNDLE, ROOT } from '../paths.js';
import { LATE_PARTS, lateParts, PART_OF } from './late-parts.js';
import { standIns } from './stand-ins.js';

const CORE = join(ROOT, 'lambda', 'index.ts');
const LATE_TOPICS = 'late-topics';

const OUTPUT = {
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  minify: true,
  // require() starts faster than Node's ES module loader, and V8 skims a `function` where it parses an arrow in full.
  supported: { 'dynamic-import': false, arrow: false },
} satisfies TransformOptions;

const BUNDLE = {
  ...OUTPUT,
  absWorkingDir: ROOT,
  bundle: true,
  mainFields: ['module', 'main'],
  outdir: LAMBDA_BUNDLE,
  write: false,
} satisfies BuildOptions;

/** They share no state with the rest. Each is named as its importer names it. */
const ON_THEIR_OWN = [
  { in: 'lambda/store/sdk-send.ts', out: 'sdk-send' },
  { in: 'lambda/alexa/clients.ts', out: 'clients' },
  ...LANGUAGES.flatMap((language) =>
    ['index', LATE_TOPICS].map((name) => ({ in: `lambda/locales/${language}/${name}.ts`, out: `${language}/${name}` })),
  ),
];

const TOPICS_OF = new Map(
  LANGUAGES.map((language) => [join(ROOT, 'lambda', 'locales', language, `${LATE_TOPICS}.ts`), LATE_TOPICS]),
);

/** esbuild leaves accents in patterns and tagged templates, and one of them makes V8 read the whole file more slowly. */
function write(path: string, code: string): void {
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code.replace(/[\u0080-\uffff]/g, escaped));
}

/** esbuild splits code only into ES modules, which are strict without saying so. */
async function writeAsCommonJs({ path, text }: OutputFile): Promise<void> {
  write(path, (await transform(text, { ...OUTPUT, format: 'cjs', banner: '"use strict";' })).code);
}

/** The function's code: a core, and files that a container parses only if it needs them. */
export async function writeLambdaCode(): Promise<void> {
  const [split, own] = await Promise.all([
    build({
      ...BUNDLE,
      entryPoints: [{ in: CORE, out: 'index' }, ...Object.keys(LATE_PARTS).map((out) => ({ in: `late:${out}`, out }))],
      splitting: true,
      format: 'esm',
      chunkNames: 'shared-[hash]',
      alias: { 'ask-sdk-model': './lambda/alexa/late-clients.ts' },
      external: ON_THEIR_OWN.map(({ out }) => `./${out}.js`),
      plugins: [lateParts(CORE), standIns(PART_OF)],
    }),
    build({ ...BUNDLE, entryPoints: ON_THEIR_OWN, plugins: [standIns(TOPICS_OF)] }),
  ]);
  await Promise.all(split.outputFiles.map(writeAsCommonJs));
  for (const { path, text } of own.outputFiles) write(path, text);
}
