import { App } from 'aws-cdk-lib';
import { defineStacks } from '../../infra/stacks.js';
import { checkedSettings } from '../../infra/stages.js';
import { recordedSkillIds } from './records.js';

const app = new App();
const context = (key: string): string | undefined => app.node.tryGetContext(key) as string | undefined;

try {
  const settings = checkedSettings(context('stage'));
  defineStacks(app, settings, context('skillId') ?? recordedSkillIds(settings.stage)[0]);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
