import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The path of a file that the build wrote. This code runs from within the bundle, from the command's bundle and from the source. */
export function inBundle(file: string, folder = __dirname): string {
  const found = [join(folder, file), join(folder, 'dist', 'lambda', file)].find(existsSync);
  if (!found && dirname(folder) === folder) throw new Error(`${file} is missing from the bundle. Run "npm run build".`);
  return found ?? inBundle(file, dirname(folder));
}
