import { join } from 'node:path';
import type { LambdaHandler } from './alexa/skill.js';
import { startContainer, type Environment } from './container.js';

/** A container of its own, with other settings than the process has. The simulator uses it. */
export function createHandler(env: Environment): LambdaHandler {
  return startContainer(env, join(__dirname, 'snapshot'));
}

export const handler = createHandler(process.env);
