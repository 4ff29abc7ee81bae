import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import { pause } from '../../lambda/net/clock.js';
import { capture } from './programs.js';

const ENVIRONMENT_PROFILE = '__ENVIRONMENT_ASK_PROFILE__';

/** The profile that the ask CLI would choose (DEP-7). It is also the key of its state. */
export function askProfile(chosen?: string, env = process.env): string {
  const token = env.ASK_REFRESH_TOKEN || env.ASK_ACCESS_TOKEN;
  const fromEnvironment = env.AWS_ACCESS_KEY_ID && env.AWS_SECRET_ACCESS_KEY && env.ASK_VENDOR_ID && token;
  return chosen ?? (fromEnvironment ? ENVIRONMENT_PROFILE : env.ASK_DEFAULT_PROFILE || 'default');
}

async function smapi<T>(profile: string, args: readonly string[], schema: v.GenericSchema<unknown, T>): Promise<T> {
  if (profile !== ENVIRONMENT_PROFILE && !existsSync(join(homedir(), '.ask', 'cli_config'))) {
    throw new Error('The ask CLI is not signed in to an Amazon developer account. Run "npx ask configure".');
  }
  const printed = await capture('ask', ['smapi', ...args, '--profile', profile]);
  const reply = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), printed);
  if (!reply.success) throw new Error(`"ask smapi ${args[0]}" printed something unexpected: ${printed.trim()}`);
  return reply.output;
}

export interface ListedSkill {
  readonly id: string;
  readonly names: readonly string[];
}

const Page = v.object({
  skills: v.array(v.object({ skillId: v.string(), nameByLocale: v.optional(v.record(v.string(), v.string()), {}) })),
  nextToken: v.nullish(v.string()),
});

/** The developer account's skills. A published one is listed once for each of Amazon's stages. */
export async function listSkills(profile: string, token?: string): Promise<ListedSkill[]> {
  const page = await smapi(profile, ['list-skills-for-vendor', ...(token ? ['--next-token', token] : [])], Page);
  const skills = page.skills.map(({ skillId, nameByLocale }) => ({ id: skillId, names: Object.values(nameByLocale) }));
  return page.nextToken ? [...skills, ...(await listSkills(profile, page.nextToken))] : skills;
}

const Import = v.object({ status: v.string(), skill: v.optional(v.object({ skillId: v.optional(v.string()) })) });
const POLL_MS = 3000;
const POLLS = 100;

/** Whatever an import that Amazon has forgotten made is in the list of skills by now. */
function unlessForgotten(error: Error): undefined {
  if (!error.message.includes('status code 404')) throw error;
}

/** Waits for an import whose end the ask CLI did not see, and gives the skill that it made, if any. */
export async function skillOfImport(profile: string, importId: string): Promise<string | undefined> {
  for (let poll = 0; poll < POLLS; poll++) {
    const reply = await smapi(profile, ['get-import-status', '--import-id', importId], Import).catch(unlessForgotten);
    if (reply?.status !== 'IN_PROGRESS') return reply?.skill?.skillId;
    await pause(POLL_MS);
  }
  throw new Error(`Amazon is still at work on the earlier import ${importId}.`);
}

const Endpoint = v.object({ endpoint: v.optional(v.object({ uri: v.string() })) });
const Manifest = v.object({ manifest: v.object({ apis: v.object({ custom: v.optional(Endpoint) }) }) });

/** Where Alexa sends the development version's requests. */
export async function endpointOf(profile: string, skillId: string): Promise<string | undefined> {
  const args = ['get-skill-manifest', '--skill-id', skillId, '--stage', 'development'];
  return (await smapi(profile, args, Manifest)).manifest.apis.custom?.endpoint?.uri;
}
