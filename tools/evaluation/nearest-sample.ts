import { FALLBACK, type Heard, type Recogniser } from '../recognition/recogniser.js';
import {
  PHRASE_TYPE,
  type HeardSlot,
  type Sample,
  type Samples,
  type Slot,
  type Word,
} from '../recognition/samples.js';

const LONGEST_VALUE = 6;

/** The longest run of words that the slot takes. */
function runFor(
  slot: Slot,
  words: readonly Word[],
  samples: Samples,
): { from: number; length: number; value: HeardSlot } | undefined {
  for (let length = Math.min(LONGEST_VALUE, words.length); length > 0; length--) {
    for (let from = 0; from + length <= words.length; from++) {
      const value = samples.filled(slot, words.slice(from, from + length));
      if (value) return { from, length, value };
    }
  }
  return undefined;
}

/** Words shared with the sample count for it, and its parts that the sentence lacks against it. */
function forcedTo({ intent, steps }: Sample, said: readonly Word[], samples: Samples): Heard & { nearness: number } {
  const words = [...said];
  const slots: Record<string, HeardSlot> = {};
  let nearness = 0;
  for (const step of steps.toSorted((a, b) => Number(typeof b === 'string') - Number(typeof a === 'string'))) {
    const run = typeof step === 'string' ? undefined : runFor(step, words, samples);
    const from = run?.from ?? words.findIndex(({ key }) => key === step);
    if (run && typeof step !== 'string') slots[step.name] = run.value;
    if (from >= 0) words.splice(from, run?.length ?? 1);
    nearness += from >= 0 ? 1 : -1;
  }
  return { invoked: false, intent, slots, nearness };
}

/** The worst that Alexa could do: never use an opener, and drop whatever the nearest typed sample has no slot for. */
export function nearestTyped(text: string, recogniser: Recogniser): Heard {
  const heard = recogniser.hear(text);
  if (heard.intent !== FALLBACK && !heard.slots.sentence) return heard;
  const { samples } = recogniser;
  const words = samples.wordsOf(text);
  const typed = samples.all.filter(({ steps }) =>
    steps.every((step) => typeof step === 'string' || step.type !== PHRASE_TYPE),
  );
  return typed
    .map((sample) => forcedTo(sample, words, samples))
    .reduce((best, each) => (each.nearness > best.nearness ? each : best));
}
