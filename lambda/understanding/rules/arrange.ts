import { remembered } from '../../domain/remembered.js';
import type { Concept, Lexicon, Rewrite } from '../../locales/lexicon.js';
import { dictionaryOf, MARK, type ListedRewrite } from '../reading/dictionary.js';
import { fits, signOf, specOf, type Draft, type Sign } from '../sign.js';

/** No place, slot or number of contests in a question is greater. */
const SMALL = 43;

type Matcher = (each: Sign | undefined) => boolean;

interface Step {
  readonly takes: Matcher;
  readonly isNegated: boolean;
  /** It takes no sign, and looks at the next one or at the one before. */
  readonly looksAt?: 0 | -1;
  readonly least: number;
  readonly most: number;
}

const matcherOf = remembered((spec: string): Matcher => {
  const parts = spec.split('|');
  const words = parts.flatMap((part) => (part.startsWith('"') ? [part.slice(1, -1).replaceAll('_', ' ')] : []));
  const [kinds, takesSmall] = [specOf(spec), parts.includes('small')];
  return (each) =>
    fits(each, kinds) ||
    (words.length > 0 && each !== undefined && words.includes(each.words.toLowerCase())) ||
    (takesSmall && each?.kind === 'number' && (each.min ?? 0) <= SMALL);
});

function stepOf(text: string): Step {
  if (text === '^' || text === '$')
    return { takes: (each) => !each, isNegated: false, looksAt: text === '^' ? -1 : 0, least: 0, most: 0 };
  const [, side, not, spec = '', repeat] = /^([<=]?)(!?)(.*?)([?*]?)$/.exec(text) ?? [];
  return {
    takes: matcherOf(spec),
    isNegated: not === '!',
    looksAt: side === '<' ? -1 : side === '=' ? 0 : undefined,
    least: repeat ? 0 : 1,
    most: repeat === '*' ? Infinity : 1,
  };
}

const stepsOf = remembered((pattern: string): readonly Step[] => pattern.split(' ').map(stepOf));

/** The signs that each taking step took. It takes as many as it can, or as few if it is negated. */
function matchAt(steps: readonly Step[], index: number, signs: Draft, at: number): Draft[] | undefined {
  const step = steps[index];
  if (!step) return [];
  const { takes, isNegated, looksAt, least, most } = step;
  if (looksAt !== undefined)
    return takes(signs[at + looksAt]) === isNegated ? undefined : matchAt(steps, index + 1, signs, at);
  let run = 0;
  while (run < most && at + run < signs.length && takes(signs[at + run]) !== isNegated) run++;
  for (let tried = 0; tried <= run - least; tried++) {
    const length = isNegated ? least + tried : run - tried;
    const rest = matchAt(steps, index + 1, signs, at + length);
    if (rest) return [signs.slice(at, at + length), ...rest];
  }
  return undefined;
}

function applied([pattern, result, condition]: Rewrite, sentence: Draft, aside: Sign[]): Draft {
  const holds = (spec: string): boolean => sentence.some(matcherOf(spec)) || aside.some(matcherOf(spec));
  if (condition?.split(' ').some((spec) => (spec.startsWith('!') ? holds(spec.slice(1)) : !holds(spec))))
    return sentence;
  let signs = sentence;
  for (let at = 0; at < signs.length;) {
    const groups = matchAt(stepsOf(pattern), 0, signs, at);
    if (!groups) {
      at++;
      continue;
    }
    const parts = result.split(' ').filter(Boolean);
    const replaced = groups.filter((_, index) => !parts.includes(`${index + 1}`)).flat();
    const words = [...new Set(replaced.map((each) => each.words))].join(' ');
    const signsFor = (part: string): Draft =>
      /^\d$/.test(part) ? (groups[Number(part) - 1] ?? []) : [signOf(part as Concept, words)];
    const made = parts.flatMap((part) => (part.startsWith('>') ? [] : signsFor(part)));
    aside.push(...parts.flatMap((part) => (part.startsWith('>') ? signsFor(part.slice(1)) : [])));
    const taken = groups.flat().length;
    signs = signs.toSpliced(at, taken, ...made);
    at += made.length + Number(taken === 0);
  }
  return signs;
}

/** Every sentence has this mark, so that a step for a `small` number, which is no kind of sign, is always tried. */
export const ALWAYS = 'small';

interface Mark {
  readonly text: string;
  readonly rewrites: readonly ListedRewrite[];
}

const marksIn = remembered((lexicon: Lexicon) => {
  const markOf = (text: string): Mark => ({ text, rewrites: dictionaryOf(lexicon)(MARK + text).rewrites ?? [] });
  return {
    ofKind: remembered(markOf),
    ofWords: remembered((words: string) => markOf(`"${words.toLowerCase().replaceAll(' ', '_')}"`)),
  };
});

/** In their order. Most of a language's hundreds have nothing to do with the sentence, and are never read. */
function rewritesFor(signs: Draft, lexicon: Lexicon): ListedRewrite[] {
  const { ofKind, ofWords } = marksIn(lexicon);
  const marks = [ofKind(ALWAYS)];
  for (const { kind, words } of signs) marks.push(ofKind(kind), ofWords(words));
  let texts: ReadonlySet<string> | undefined;
  const isMarked = (wanted: string): boolean => (texts ??= new Set(marks.map(({ text }) => text))).has(wanted);
  const found: ListedRewrite[] = [];
  for (const { rewrites } of marks)
    for (const listed of rewrites) if (listed.needs.every((need) => need.some(isMarked))) found.push(listed);
  return found.sort((a, b) => a.order - b.order);
}

/** A sentence's concepts in the order that the shared rules expect, by the language's own rewrites. */
export function arranged(concepts: Draft, lexicon: Lexicon): Draft {
  const aside: Sign[] = [];
  function rewrittenAfter(last: number, signs: Draft): Draft {
    let tried = last;
    for (const { order, rewrite } of rewritesFor(signs, lexicon)) {
      if (order <= tried) continue;
      tried = order;
      const next = applied(rewrite, signs, aside);
      if (next !== signs) return rewrittenAfter(order, next);
    }
    return signs;
  }
  return [...rewrittenAfter(-1, concepts), ...aside];
}
