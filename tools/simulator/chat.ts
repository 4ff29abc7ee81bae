import { createInterface } from 'node:readline';
import { LOCALES } from '../../lambda/locales/index.js';
import { recogniserFor } from './intents.js';
import type { Said } from './requests.js';
import type { Simulator } from './simulator.js';
import type { EchoSettings, VirtualEcho } from './virtual-echo.js';

/** The reply as a terminal shows it: the speech, then what the player was told. */
export function transcript({ text, request, response }: Said): string {
  const notes = (response.response.directives ?? []).flatMap((directive) => {
    if (directive.type === 'AudioPlayer.Play') return `[playing ${directive.audioItem?.stream?.url}]`;
    return directive.type === 'AudioPlayer.Stop' && request.context.AudioPlayer?.token ? '[stopped]' : [];
  });
  return [text, ...notes].filter(Boolean).join('\n');
}

/** A name or a number is about as near to either language, and changes nothing. */
const CLEARLY_NEARER = 0.4;

/** An Echo has one language. Here the language follows the typing, to spare a restart. */
export function localeOf(text: string, current: string): string {
  const distanceIn = (tag: string): number => recogniserFor(tag).hear(text).distance ?? 0;
  const toBeat = text.trim() === '' ? 0 : distanceIn(current) - CLEARLY_NEARER;
  if (toBeat <= 0) return current;
  return LOCALES.find(({ tag, language }) => !current.startsWith(language) && distanceIn(tag) < toBeat)?.tag ?? current;
}

function launch(echo: VirtualEcho): Promise<Said> {
  return echo.inSession({ type: 'LaunchRequest' });
}

/** A conversation in the terminal, until the input ends. */
export async function chat(simulator: Simulator, settings: EchoSettings): Promise<void> {
  const lines = createInterface({ input: process.stdin, output: process.stdout, prompt: '> ' });
  // Taken at once, so that piped lines wait for the welcome.
  const typed = lines[Symbol.asyncIterator]();
  let isOpen = true;
  lines.once('close', () => (isOpen = false));
  // Nobody reads the answers any more.
  process.stdout.once('error', () => lines.close());
  const show = (said: Said): void => {
    console.log(`${transcript(said)}\n`);
    if (isOpen) lines.prompt();
  };

  await simulator.withEcho('terminal', async (echo) => {
    echo.set(settings);
    show(await launch(echo));
    for await (const text of typed) {
      const locale = localeOf(text, echo.locale);
      const isSwitch = locale !== echo.locale;
      echo.set({ ...settings, locale });
      if (isSwitch) await launch(echo);
      show(await echo.say(text));
    }
  });
}
