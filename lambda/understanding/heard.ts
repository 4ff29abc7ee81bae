import type { SlotName } from './intents.js';

export interface Slot {
  /** The words as they arrived. */
  readonly heard: string;
  /** The values that Alexa resolved them to. */
  readonly ids: readonly string[];
}

/** An intent as it arrived. Any name may, from a newer model or a built-in that we do not know. */
export interface Heard {
  readonly intent: string;
  readonly slots: Readonly<Partial<Record<SlotName, Slot>>>;
}

/** Nobody says more in one breath. Anything longer is declined unread. */
export const LONGEST_SENTENCE = 300;
