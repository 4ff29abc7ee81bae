import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { LANGUAGES } from '../../lambda/locales/index.js';
import { readFolder } from '../catalogue/read-folder.js';
import { BUILT_LOCK, BUILT_PAGE, LAMBDA_BUNDLE, PRONUNCIATIONS, ROOT, SHIPPED_DATA, SNAPSHOT } from '../paths.js';
import { writeDictionary } from './dictionary.js';
import { writePronunciations } from './pronunciations.js';
import { writeSnapshot } from './snapshot.js';

const LOCK = join(ROOT, 'package-lock.json');

const FOR_NODE: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  // Turns import() into require(), which starts faster than Node's ES module loader.
  supported: { 'dynamic-import': false },
};

const FOR_LAMBDA: BuildOptions = { ...FOR_NODE, minify: true, mainFields: ['module', 'main'], outdir: LAMBDA_BUNDLE };

/** Files of their own, which a cold start parses only if it needs them. Each is named as its importer names it. */
const ON_DEMAND = [
  { in: 'lambda/store/sdk-send.ts', out: 'sdk-send' },
  { in: 'lambda/alexa/clients.ts', out: 'clients' },
  { in: 'lambda/alexa/apl/render.ts', out: 'apl/render' },
  ...LANGUAGES.map((language) => ({
    in: `lambda/locales/${language}/index.ts`,
    out: `${language}/index`,
  })),
];

const FOR_BROWSER: BuildOptions = {
  absWorkingDir: ROOT,
  entryPoints: ['*.html', '*.css', 'main.ts', 'screen.ts'].map((name) => `tools/simulator/page/${name}`),
  bundle: true,
  target: 'es2022',
  logLevel: 'warning',
  loader: { '.html': 'copy' },
  external: ['/fonts/*', '/artwork/*'],
  outdir: BUILT_PAGE,
};

/** esbuild leaves accents in patterns and tagged templates, and one of them makes V8 read the whole file more slowly. */
function escapeAccents(file: string): void {
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escaped));
}

async function buildAll(): Promise<void> {
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  writeSnapshot(readFolder(SHIPPED_DATA), SNAPSHOT);
  writePronunciations(PRONUNCIATIONS, LANGUAGES, LAMBDA_BUNDLE);
  for (const language of LANGUAGES) writeDictionary(language, LAMBDA_BUNDLE);
  if (existsSync(LOCK)) cpSync(LOCK, BUILT_LOCK);
  await Promise.all([
    build({
      ...FOR_LAMBDA,
      entryPoints: ['lambda/index.ts'],
      alias: { 'ask-sdk-model': './lambda/alexa/late-clients.ts' },
      external: ON_DEMAND.map(({ out }) => `./${out}.js`),
    }),
    build({ ...FOR_LAMBDA, entryPoints: ON_DEMAND }),
    build({ ...FOR_NODE, entryPoints: ['tools/cli/main.ts'], packages: 'external', outdir: 'dist/cli' }),
    build(FOR_BROWSER),
  ]);
  for (const name of ['index', ...ON_DEMAND.map(({ out }) => out)]) escapeAccents(join(LAMBDA_BUNDLE, `${name}.js`));
}

buildAll().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
