import type { Lexicon } from '../../locales/lexicon.js';
import type { Heard } from '../heard.js';
import { AFTER_PLAYER, PLAYER_SLOTS } from '../intents.js';
import type { Context } from '../meaning.js';
import { wordingsOf } from '../reading/wordings.js';

function plainest(phrases: string, { endings }: Lexicon): string {
  return wordingsOf(phrases.split('|', 1)[0] ?? '', endings)[0] ?? '';
}

/** The slots of a sample that has all its words in them, in their order. */
function wordForWord({ slots }: Heard): string | undefined {
  const [first, second, third] = AFTER_PLAYER;
  if (!slots[first[0]] && !slots[second[0]]) return undefined;
  const order = [
    'player',
    'country',
    'mark',
    'markWords',
    ...first,
    'secondPlayer',
    ...second,
    'thirdPlayer',
    ...third,
  ] as const;
  return order.flatMap((slot) => slots[slot]?.heard ?? []).join(' ');
}

/** A sentence that begins with a first name or a mark has no opener. It arrives in slots, and is put together again. */
export function sentenceOfSlots(heard: Heard, lexicon: Lexicon): string {
  return wordForWord(heard) ?? withWordsPutBack(heard, lexicon);
}

function withWordsPutBack({ slots }: Heard, lexicon: Lexicon): string {
  const names = PLAYER_SLOTS.flatMap((slot) => slots[slot]?.heard ?? []);
  const [gives, points, to] = (['gives', 'points', 'to'] as const).map((word) =>
    plainest(lexicon.party[word], lexicon),
  );
  const country = (slots.country ?? slots.artist ?? slots.song)?.heard;
  const mark = slots.markWords?.heard ?? (slots.mark && `${slots.mark.heard} ${points}`);
  const whole = slots.partyWords?.heard;
  const said =
    (mark ?? country) === undefined
      ? [whole, whole && names.length > 0 && to, names.join(` ${lexicon.and} `)]
      : [...names, whole ?? ((names.length > 0 || !country) && gives), mark, country && `${to} ${country}`];
  return said.filter(Boolean).join(' ');
}

/** The words of another intent's slots, where they may be a reply to the party's question (SLOT-11), or "Sweden, eight". */
export function bareWords({ intent, slots }: Heard, { awaiting }: Context): string | undefined {
  const isReply = awaiting?.kind === 'party' && ['FollowUpIntent', 'QuizAnswerIntent', 'QuizIntent'].includes(intent);
  const isBareMark = intent === 'FollowUpIntent' && slots.country && /^(?:\d|1[0-2])$/.test(slots.year?.heard ?? '');
  if (!isReply && !isBareMark) return undefined;
  return Object.values(slots)
    .map((slot) => slot.heard)
    .join(' ');
}
