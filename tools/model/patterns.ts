import { unique } from '../../lambda/domain/lists.js';

type Macros = Readonly<Record<string, string>>;

const INNERMOST_CHOICE = /\(([^()[\]]*)\)|\[([^()[\]]*)\]/;

function withMacros(pattern: string, macros: Macros): string {
  return pattern.replace(/<([^>]+)>/g, (_whole, name: string) => {
    if (!Object.hasOwn(macros, name)) throw new Error(`The pattern "${pattern}" uses the unknown macro <${name}>.`);
    return `(${macros[name]})`;
  });
}

function wordings(pattern: string): string[] {
  const choice = INNERMOST_CHOICE.exec(pattern);
  if (!choice) return [pattern.replace(/\s+/g, ' ').trim()];
  const options = choice[1]?.split('|') ?? ['', ...(choice[2] ?? '').split('|')];
  const [head, tail] = [pattern.slice(0, choice.index), pattern.slice(choice.index + choice[0].length)];
  return options.flatMap((option) => wordings(head + option + tail));
}

/** The samples of patterns that stand one a line. */
export function expand(patterns: string, macros: Macros): string[] {
  return unique(patterns.split('\n').flatMap((pattern) => wordings(withMacros(pattern, macros)))).filter(Boolean);
}
