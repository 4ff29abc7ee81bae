import { capture, run } from '../../../tools/deploy/programs.js';
import { ROOT } from '../../../tools/paths.js';

// A checkout whose two programs only fail.
jest.mock('../../../tools/paths.js', () => ({
  ROOT: jest.requireActual('../../support/folders.js').folderOf({
    'node_modules/aws-cdk/bin/cdk': 'process.exit(1);',
    'node_modules/ask-cli/dist/bin/ask.js': `console.error('  "message": "No such vendor",'); process.exit(1);`,
  }),
}));

it('fails when a program does', async () => {
  await expect(run('cdk', ['deploy'], ROOT)).rejects.toThrow('"cdk deploy" failed');
  await expect(capture('ask', ['smapi', 'list'])).rejects.toThrow('"ask smapi list" failed: No such vendor');
});
