import { ResponseFactory } from 'ask-sdk-core/dist/response/ResponseFactory.js';
import type { Response } from 'ask-sdk-model';
import type { Reply } from '../dialogue/answer.js';
import { converse } from '../dialogue/converse.js';
import { releasedQuestion } from '../dialogue/spoilers/consent.js';
import { readState } from '../dialogue/state.js';
import { plainText, sentences } from '../locales/speech.js';
import { after } from '../net/clock.js';
import type { Heard } from '../understanding/heard.js';
import type { Meaning } from '../understanding/meaning.js';
import { audioDirective } from './audio.js';
import type { Exchange, Handled } from './exchange.js';
import { permissionRequest, REMINDER_PERMISSION } from './reminders.js';
import { withScreen } from './screen.js';
import { ssmlOf } from './ssml.js';

function respond({ scene, container }: Exchange, { answer, prompt }: Reply): Response {
  const builder = ResponseFactory.init();
  const speech = sentences(answer.speech, prompt);
  if (speech.length > 0) builder.speak(ssmlOf(speech));
  if (prompt) builder.reprompt(ssmlOf(prompt));
  if (!answer.aside && answer.speech.length > 0) {
    builder.withSimpleCard(scene.phrases.conversation.title, plainText(answer.speech));
  }
  const { audio, permission } = answer;
  if (audio) builder.addDirective(audioDirective(audio, container.artworkUrl));
  if (permission?.by === 'voice') builder.addDirective(permissionRequest(permission.token));
  if (permission?.by === 'card') builder.withAskForPermissionsConsentCard([REMINDER_PERMISSION]);
  return builder.withShouldEndSession(!prompt).getResponse();
}

/** A healthy table has answered by then, and a slow one has the request before Lambda freezes the container. */
const SAVING_MS = 100;

function briefly(saving: Promise<void>, { deadlineFactor = 1 }: Exchange['container']): Promise<void> {
  return new Promise((resolve) => {
    const callOff = after(SAVING_MS * deadlineFactor, resolve);
    void saving.then(callOff).then(resolve);
  });
}

/** Puts what arrived to the dialogue, with what the session remembers, and speaks the reply. */
export async function talk(exchange: Exchange, input: Heard | Meaning): Promise<Handled> {
  const { session } = exchange.envelope;
  const remembered = readState(session?.attributes);
  const state = session?.new === false && remembered.turns === undefined ? { ...remembered, open: true } : remembered;
  const released = releasedQuestion({ ...exchange.scene, state }, input);
  const seen = released ? { ...exchange, scene: exchange.unguarded } : exchange;
  const turn = { ...seen.scene, state: released ? { ...state, spoilersAllowed: true } : state };
  const reply = await converse(turn, released ?? input);
  const response = withScreen(seen, reply, respond(seen, reply));
  const { miss, outcome, saving } = reply.answer;
  if (saving) await briefly(saving, exchange.container);
  // Nothing reads the outcome back. It is there for the tools, which see only what an Echo would.
  return { response, state: { ...reply.state, ...(outcome && { outcome }) }, outcome: miss ? 'miss' : 'answered' };
}
