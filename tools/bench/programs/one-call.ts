import type { ResponseEnvelope } from 'ask-sdk-model';
import { connectTable } from '../../../lambda/store/connect.js';
import { keyOf } from '../../../lambda/store/dynamo.js';

// The least that a skill with a table can cost: one signed call, and no other work.

const table = connectTable(process.env.TABLE_NAME ?? '', process.env);

export async function handler(): Promise<ResponseEnvelope> {
  const { Item } = await table.send('GetItem', { TableName: table.name, Key: keyOf('winner#1974') }, 5000);
  return { version: '1.0', response: { outputSpeech: { type: 'PlainText', text: Item?.body?.S ?? '' } } };
}
