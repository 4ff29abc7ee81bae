import { Command, Option } from 'commander';
import { tolerateClosedPipes } from '../closed-pipe.js';
import { deploy } from './deploy.js';

const program = new Command('npm run deploy --')
  .description('Deploy the skill, its stack and its data.')
  .option('--stage <name>', 'a stage of settings.ts')
  .option('--profile <name>', "the ask CLI's profile (AWS_PROFILE chooses the AWS one)")
  .option('--dry-run', 'check the settings and the package, and list the steps')
  .option('--skill-id <id>', 'deploy into this existing skill')
  .addOption(new Option('--new-skill', 'register a skill despite a namesake or a deleted one').conflicts('skillId'))
  .option('--package-only', 'only write the package with its endpoint, for a plain "ask deploy"')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(deploy);

// Without "--", npm keeps a flag for itself, and what was meant as a dry run or a beta would go to production.
for (const { long = '' } of program.options) {
  if (process.env[`npm_config_${long.slice(2).replaceAll('-', '_')}`]) {
    program.error(`npm took ${long} for itself. Put "--" before it: npm run deploy -- ${long}`);
  }
}

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
tolerateClosedPipes();
program.parseAsync().catch((error: Error) => {
  console.error(`\n${error.message}`);
  process.exitCode = 1;
});
