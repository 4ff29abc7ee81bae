import type { Intent, Slot } from 'ask-sdk-model';
import { localeFor, LOCALES } from '../../lambda/locales/index.js';
import { readModel } from '../model/model.js';
import { Recogniser, type Heard } from '../recognition/recogniser.js';
import type { HeardSlot } from '../recognition/samples.js';

export const SKILL_ID = 'amzn1.ask.skill.00000000-0000-0000-0000-000000000000';

const recognisers = new Map<string, Recogniser>();

/** Knows the committed model of the locale, or of the nearest that we offer. */
export function recogniserFor(localeTag: string): Recogniser {
  const { tag, language } = LOCALES.find((locale) => locale.tag === localeTag) ?? localeFor(localeTag);
  const recogniser = recognisers.get(tag) ?? new Recogniser(readModel(tag).interactionModel.languageModel, language);
  recognisers.set(tag, recogniser);
  return recogniser;
}

function slotOf(name: string, heard: HeardSlot | undefined): Slot {
  const empty = { name, confirmationStatus: 'NONE' } as const;
  if (!heard?.matches) return { ...empty, ...(heard && { value: heard.value }) };
  const values = heard.matches.map(({ id, name: said }) => ({ value: { id, name: said.value } }));
  const authority = `amzn1.er-authority.echo-sdk.${SKILL_ID}.${heard.type}`;
  const outcome =
    values.length > 0 ? { status: { code: 'ER_SUCCESS_MATCH' }, values } : { status: { code: 'ER_SUCCESS_NO_MATCH' } };
  return {
    ...empty,
    value: heard.value,
    resolutions: { resolutionsPerAuthority: [{ authority, ...outcome }] },
  } as Slot;
}

/** The intent as Alexa sends it: with every declared slot, filled or not. */
export function intentOf({ intent: name = '', slots }: Heard, { model }: Recogniser): Intent {
  const declared = model.intents.find((intent) => intent.name === name)?.slots ?? [];
  const filled = declared.map((slot): [string, Slot] => [slot.name, slotOf(slot.name, slots[slot.name])]);
  return { name, confirmationStatus: 'NONE', ...(filled.length > 0 && { slots: Object.fromEntries(filled) }) };
}
