import { remembered } from '../../domain/remembered.js';
import type { Context } from '../meaning.js';
import { fits, has, sign, specOf, type Draft, type Sign, type Spec } from '../sign.js';

export interface Around extends Pick<Context, 'catalogue' | 'now' | 'phrases' | 'focus' | 'playing' | 'quiz'> {
  /** Whether the sentence holds such a sign anywhere. */
  readonly has: (spec: string) => boolean;
  readonly before: Draft;
  readonly after: Draft;
}

/** Stands for an optional sign that was not there. */
export const NONE = sign('thing');

type Matched = readonly [Sign, Sign, Sign, Sign, Sign, Sign];

/**
 * A pattern, and what takes the place of the signs that it matched; with nothing they stay. The pattern is specs with
 * spaces between them. `a?` is optional. `=a` looks at the next sign without taking it, and `!a` refuses it.
 */
export type Rule = readonly [pattern: string, replace: (matched: Matched, around: Around) => Draft | false | undefined];

interface Step {
  readonly spec: Spec;
  readonly isOptional: boolean;
  readonly peek?: boolean;
}

const stepsOf = remembered((pattern: string): readonly Step[] =>
  pattern.split(' ').map((step) => ({
    spec: specOf(step.replace(/^[=!]|\?$/g, '')),
    isOptional: step.endsWith('?'),
    peek: step.startsWith('=') ? true : step.startsWith('!') ? false : undefined,
  })),
);

/** Where a match that begins at `start` ends. */
function endOf(steps: readonly Step[], signs: Draft, start: number, matched?: Sign[]): number | undefined {
  let end = start;
  for (const { spec, isOptional, peek } of steps) {
    const next = signs[end];
    const isFit = fits(next, spec);
    if (peek === undefined ? !isFit && !isOptional : isFit !== peek) return undefined;
    if (peek === undefined) matched?.push(next && isFit ? next : NONE);
    if (peek === undefined && isFit) end++;
  }
  return end;
}

/** By kind, the rules whose first step that must be there takes it. Most rules have nothing to do with most sentences. */
const triggersIn = remembered((rules: readonly Rule[]): ReadonlyMap<string, readonly number[]> => {
  const byKind = new Map<string, number[]>();
  rules.forEach((rule, index) => {
    for (const kind of /(?:^| )([^ ?]+)(?: |$)/
      .exec(rule[0])?.[1]
      ?.replace(/:[^|]*/g, '')
      .split('|') ?? []) {
      const known = byKind.get(kind);
      if (known) known.push(index);
      else byKind.set(kind, [index]);
    }
  });
  return byKind;
});

/** Applies each rule in turn, from left to right. `flags` belong to the sentence and stand nowhere in it. */
export function rewritten(rules: readonly Rule[], sentence: Draft, flags: Draft, context: Context): Draft {
  let signs = sentence;
  const { catalogue, now, phrases, focus, playing, quiz } = context;
  const holds = (spec: string): boolean => has(signs, spec) || has(flags, spec);
  const [triggers, triggered] = [triggersIn(rules), new Array<boolean>(rules.length).fill(false)];
  const trigger = (added: Draft): void => {
    for (const { kind } of added) for (const index of triggers.get(kind) ?? []) triggered[index] = true;
  };
  trigger(signs);
  for (let index = triggered.indexOf(true); index >= 0; index = triggered.indexOf(true, index + 1)) {
    const [pattern, replace] = rules[index] as Rule;
    const steps = stepsOf(pattern);
    for (let start = 0; start < signs.length; start++) {
      const end = endOf(steps, signs, start);
      if (end === undefined) continue;
      const matched: Sign[] = [];
      endOf(steps, signs, start, matched);
      const [before, after] = [signs.slice(0, start), signs.slice(end)];
      const made = replace(matched as unknown as Matched, {
        catalogue,
        now,
        phrases,
        focus,
        playing,
        quiz,
        has: holds,
        before,
        after,
      });
      if (!made) continue;
      const words = matched.flatMap((each) => each.words || []).join(' ');
      signs = before.concat(
        made.filter((each) => each !== NONE).map((each) => (each.words ? each : { ...each, words })),
        after,
      );
      trigger(made);
      // A list grows by one at a time, so a shorter sentence is looked at again.
      if (made.length < end - start) start--;
    }
  }
  return signs;
}
