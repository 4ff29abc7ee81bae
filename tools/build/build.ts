import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { LANGUAGES } from '../../lambda/locales/index.js';
import { readFolder } from '../catalogue/read-folder.js';
import { BUILT_LOCK, BUILT_PAGE, LAMBDA_BUNDLE, PRONUNCIATIONS, ROOT, SHIPPED_DATA, SNAPSHOT } from '../paths.js';
import { writeDictionary } from './dictionary.js';
import { writeLambdaCode } from './lambda-code.js';
import { writePronunciations } from './pronunciations.js';
import { writeSnapshot } from './snapshot.js';

const LOCK = join(ROOT, 'package-lock.json');

const FOR_COMMAND: BuildOptions = {
  absWorkingDir: ROOT,
  entryPoints: ['tools/cli/main.ts'],
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  // Turns import() into require(), which starts faster than Node's ES module loader.
  supported: { 'dynamic-import': false },
  outdir: 'dist/cli',
};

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

async function buildAll(): Promise<void> {
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  writeSnapshot(readFolder(SHIPPED_DATA), SNAPSHOT);
  writePronunciations(PRONUNCIATIONS, LANGUAGES, LAMBDA_BUNDLE);
  for (const language of LANGUAGES) writeDictionary(language, LAMBDA_BUNDLE);
  if (existsSync(LOCK)) cpSync(LOCK, BUILT_LOCK);
  await Promise.all([writeLambdaCode(), build(FOR_COMMAND), build(FOR_BROWSER)]);
}

buildAll().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
