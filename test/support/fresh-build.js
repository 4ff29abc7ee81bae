const { execSync } = require('node:child_process');
const { readdirSync, statSync } = require('node:fs');
const { join } = require('node:path');

const ROOT = join(__dirname, '..', '..');
const COMPILED = ['data', 'lambda/locales', 'lambda/store', 'tools/build'];

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name));

// Even from source the skill reads its data and dictionaries from the build, and an old one would pass for the new.
module.exports = () => {
  const builtAt = changedAt('dist/lambda/index.js');
  if (COMPILED.flatMap(filesIn).some((path) => changedAt(path) > builtAt))
    execSync('npm run build', { cwd: ROOT, stdio: 'inherit' });
};
