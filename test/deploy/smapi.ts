import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GetPolicyCommand, LambdaClient, type LambdaClientConfig } from '@aws-sdk/client-lambda';
import AdmZip from 'adm-zip';
import { listen } from './loopback.js';

const ACCESS_TOKEN = 'rehearsal-access';
const VENDOR = 'REHEARSAL';

/** Every endpoint in a manifest, wherever it stands. */
const urisIn = (manifest) => [...JSON.stringify(manifest).matchAll(/"uri":"(.*?)"/g)].map(([, uri]) => uri);

/** An empty Amazon developer account: the part of the Skill Management API that the ask CLI uses. */
export async function startSmapi(aws: LambdaClientConfig) {
  const skills = new Map<string, { manifest; enabled: boolean }>();
  const uploads = new Map<string, Buffer>();
  /** Each import's replies to come. The last one stays. */
  const imports = new Map<string, (() => object)[]>();
  const smapi = {
    skills,
    calls: 0,
    /** Makes an import slow, and runs each time the CLI asks after it. Its skill is listed only when it ends. */
    onPoll: undefined as (() => void) | undefined,
  };

  /** DEP-3. It reads the function's real policy, as Amazon does. */
  async function hasTrigger(arn: string, skillId: string) {
    const lambda = new LambdaClient({ ...aws, region: arn.split(':')[3] });
    const reply = await lambda.send(new GetPolicyCommand({ FunctionName: arn })).catch(() => undefined);
    return JSON.parse(reply?.Policy ?? '{}').Statement?.some(
      ({ Principal, Resource, Condition }) =>
        Principal.Service === 'alexa-appkit.amazon.com' &&
        Resource === arn &&
        Condition?.StringEquals['lambda:EventSourceToken'] === skillId,
    );
  }

  async function importPackage(location: string, skillId: string) {
    const zip = new AdmZip(uploads.get(location));
    const files = zip.getEntries().map(({ entryName }) => entryName);
    const { manifest } = JSON.parse(zip.readAsText('skill.json'));
    const needed = [
      ...Object.keys(manifest.publishingInformation.locales).map((name) => `interactionModels/custom/${name}.json`),
      ...[...JSON.stringify(manifest).matchAll(/"file:\/\/(.*?)"/g)].map(([, path]) => path),
    ];
    const errors = needed.filter((path) => !files.includes(path)).map((path) => `${path} is not in the package.`);
    for (const arn of new Set(urisIn(manifest))) {
      if (!(await hasTrigger(arn, skillId))) errors.push(`The trigger setting for the Lambda ${arn} is invalid.`);
    }

    const pending = () => {
      smapi.onPoll?.();
      return { status: 'IN_PROGRESS' };
    };
    const end = () => {
      if (errors.length > 0) return { status: 'FAILED', errors: errors.map((message) => ({ message })) };
      skills.set(skillId, { enabled: false, ...skills.get(skillId), manifest });
      return { status: 'SUCCEEDED', skill: { skillId, resources: [] } };
    };
    const id = randomUUID();
    imports.set(id, smapi.onPoll ? [pending, pending, end] : [end]);
    return [202, {}, { location: `/v1/skills/imports/${id}` }];
  }

  /** One skill a page, so that a client that does not follow `nextToken` misses some. */
  function listSkills(index: number) {
    const page = [...skills].slice(index, index + 1).map(([skillId, { manifest }]) => {
      const listings = Object.entries<{ name: string }>(manifest.publishingInformation.locales);
      return {
        skillId,
        stage: 'development',
        nameByLocale: Object.fromEntries(listings.map(([l, { name }]) => [l, name])),
      };
    });
    return [200, { skills: page, nextToken: index + 1 < skills.size ? String(index + 1) : undefined }];
  }

  const NOT_FOUND = [404, { message: 'Resource not found.' }];
  async function answer(route: string, query: URLSearchParams, body: Buffer) {
    const json = () => JSON.parse(body.toString());
    if (route === 'POST /v1/skills/uploads') return [201, { uploadUrl: `${server.url}/upload/${randomUUID()}` }];
    if (route === 'GET /v1/skills' && query.get('vendorId') === VENDOR)
      return listSkills(Number(query.get('nextToken')));
    if (route === 'POST /v1/skills/imports' && json().vendorId === VENDOR) {
      return importPackage(json().location, `amzn1.ask.skill.${randomUUID()}`);
    }
    const [, , , id, importId] = route.split('/');
    const replies = id === 'imports' && imports.get(importId);
    if (replies) return [200, (replies.length > 1 ? replies.shift() : replies[0])()];

    const skill = skills.get(id);
    switch (skill && route.replace(`/v1/skills/${id}`, '')) {
      case 'POST /imports':
        return importPackage(json().location, id);
      case 'GET /stages/development/manifest':
        return [200, { manifest: skill.manifest }];
      case 'GET /stages/development/enablement':
        return skill.enabled ? [204] : NOT_FOUND;
      case 'PUT /stages/development/enablement':
        skill.enabled = urisIn(skill.manifest).length > 0;
        return skill.enabled ? [204] : [409, { message: 'A skill with no endpoint cannot be enabled.' }];
      default:
        return NOT_FOUND;
    }
  }

  const server = await listen(async ({ method, url, headers }, body, response) => {
    smapi.calls++;
    const { pathname, searchParams, href } = new URL(url, server.url);
    const reply = ([status, content, more]) =>
      response.writeHead(status, { 'content-type': 'application/json', ...more }).end(JSON.stringify(content));
    if (pathname.toLowerCase() === '/auth/o2/token') {
      return reply([200, { access_token: ACCESS_TOKEN, refresh_token: 'r', token_type: 'bearer', expires_in: 3600 }]);
    }
    if (pathname.startsWith('/upload/')) return reply([200, uploads.set(href, body) && {}]);
    if (!headers.authorization?.endsWith(ACCESS_TOKEN))
      return reply([401, { message: 'Token is invalid or expired.' }]);
    return reply(await answer(`${method} ${pathname}`, searchParams, body));
  });

  return Object.assign(smapi, {
    close: server.close,
    /** Signs a home folder in. Tokens never go in variables: that turns the CLI's telemetry on, whatever is set. */
    signIn(home: string) {
      const token = { access_token: 'expired', refresh_token: 'r', token_type: 'bearer', expires_at: '2000-01-01' };
      const config = { share_usage: false, profiles: { default: { vendor_id: VENDOR, token } } };
      mkdirSync(join(home, '.ask'), { recursive: true });
      writeFileSync(join(home, '.ask', 'cli_config'), JSON.stringify(config));
      return {
        HOME: home,
        ASK_SHARE_USAGE: 'false',
        ASK_SKIP_NEW_VERSION_REMINDER: '1',
        ASK_LWA_CLIENT_ID: 'rehearsal',
        ASK_LWA_CLIENT_CONFIRMATION: 'rehearsal',
        ASK_SMAPI_SERVER_BASE_URL: server.url,
        ASK_LWA_TOKEN_HOST: server.url,
        ASK_LWA_AUTHORIZE_HOST: server.url,
        ASK_S3_SCRIPTS_BASE_URL: server.url,
      };
    },
  });
}
