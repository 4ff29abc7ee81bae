import { seasonAt } from '../../domain/season.js';
import { plainText, sentences, type Speech } from '../../locales/speech.js';
import type { Answer } from '../answer.js';
import { example, invitation } from '../conversation.js';
import { explain } from '../explainers.js';
import { liveWelcome } from '../playback/live.js';
import type { Turn } from '../turn.js';
import { schedule } from './schedule.js';

function leadingWith(turn: Turn, news: Speech, more?: Speech): Answer {
  const answer = invitation(turn, sentences(turn.phrases.live.welcome, news, more));
  return { ...answer, subject: { kind: 'welcome', news: plainText(news) } };
}

/** In contest week a launch leads with the show of the day. A result is offered and not said, for those who recorded it. */
export async function welcome(turn: Turn): Promise<Answer> {
  const { catalogue, now, phrases } = turn;
  const { onNow, tonight, tomorrow, lastNight, result } = seasonAt(catalogue, now);
  const live = await liveWelcome(turn);
  if (live) return { ...live, subject: { kind: 'welcome', news: onNow && plainText(phrases.schedule.onNow(onNow)) } };
  if (onNow)
    return leadingWith(
      turn,
      phrases.schedule.onNow(onNow),
      (await explain(turn, { kind: 'explain', topic: 'WATCH' })).speech,
    );
  const coming = tonight ?? tomorrow;
  if (coming) return leadingWith(turn, (await schedule(turn, { kind: 'schedule', round: coming.name })).speech);
  if (lastNight?.name !== 'final')
    return { ...invitation(turn, phrases.conversation.welcome(example(turn))), subject: { kind: 'welcome' } };
  const over = leadingWith(turn, phrases.schedule.over(lastNight));
  return result === 'winner'
    ? { ...over, ask: { prompt: phrases.season.offerRecap, onYes: { kind: 'control', control: 'recap' } } }
    : over;
}
