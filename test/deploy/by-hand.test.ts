import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stageFolder } from '../../tools/deploy/records.js';
import { start, succeeded, TODAY } from './checkout.js';
import { rehearse } from './rehearsal.js';

const { set, scratch, checkout, run, deploy, eurovision } = rehearse();

it('synthesises the stack with no credentials and no account to answer', async () => {
  const offline = {
    ...set.env,
    AWS_ACCESS_KEY_ID: undefined,
    AWS_SECRET_ACCESS_KEY: undefined,
    AWS_ENDPOINT_URL: 'http://127.0.0.1:9',
  };
  expect(await succeeded(start(['cdk', 'synth', '-c', 'skillId=ID'], checkout, offline))).toContain(
    'EventSourceToken: ID',
  );
});

describe('the plain commands of docs/deploying.md', () => {
  const askDeploy = () => start(['ask', 'deploy'], stageFolder('prod', checkout), set.env);

  it('register the skill, which cannot be given its endpoint while the trigger is missing (DEP-3)', async () => {
    await succeeded(run('ask', 'deploy', '--target', 'skill-metadata'));
    await succeeded(deploy('--package-only'));
    expect(await askDeploy().ended).toEqual({ code: 1, output: expect.stringContaining('The trigger setting') });
  });

  it('deploy the stack and the data, and the doctor says what is left to do', async () => {
    const outputs = join(scratch, 'outputs.json');
    await succeeded(run('cdk', 'bootstrap'));
    // There is nobody to ask, and moto gives outputs only by the direct method.
    await succeeded(run('cdk', 'deploy', '--all', '--require-approval', 'never', '--method=direct', '-O', outputs));
    const { TableName } = JSON.parse(readFileSync(outputs, 'utf8'))['Eurovision-prod'];
    const inRegion = { ...set.env, AWS_REGION: 'eu-west-1' };
    await succeeded(start(['node', 'bin/eurovision.js', 'data', 'seed', '--table', TableName], checkout, inRegion));

    const { code, output } = await eurovision('doctor', '--now', TODAY).ended;
    expect(output).toMatch(/^FAIL +Skill .*no endpoint.*\n.*npm run deploy/m);
    expect(output).toMatch(/^ok +Function .* as the table does/m);
    expect(code).toBe(1);
  });

  it('give the skill its endpoint, and enable it', async () => {
    await succeeded(askDeploy());
    const endpoint = { uri: expect.stringMatching(/:function:eurovision-prod:live$/) };
    expect([...set.smapi.skills.values()]).toMatchObject([
      { enabled: true, manifest: { apis: { custom: { endpoint } } } },
    ]);
  });
});
