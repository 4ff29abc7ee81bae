import { fits, has, is, isHarmless, specOf, type Draft, type Sign } from '../sign.js';

/** The signs of a question, each of which a planner must use. What it leaves is owned up to. */
export class Bag {
  private readonly used = new Set<Sign>();

  constructor(readonly signs: Draft) {}

  /** Looks at the whole sentence, whatever has been used. */
  find(text: string): Sign | undefined {
    const spec = specOf(text);
    return this.signs.find((each) => fits(each, spec));
  }

  has(spec: string): boolean {
    return has(this.signs, spec);
  }

  /** The signs that fit and are not yet used. */
  all(text: string): Sign[] {
    const spec = specOf(text);
    return this.signs.filter((each) => fits(each, spec) && !this.used.has(each));
  }

  peek(text: string): Sign | undefined {
    const spec = specOf(text);
    return this.signs.find((each) => fits(each, spec) && !this.used.has(each));
  }

  take(spec: string): Sign | undefined {
    const first = this.peek(spec);
    if (first) this.used.add(first);
    return first;
  }

  takeAll(spec: string): Sign[] {
    const all = this.all(spec);
    this.use(...all);
    return all;
  }

  use(...signs: Sign[]): void {
    for (const each of signs) this.used.add(each);
  }

  /** The nearest sign on one side, stepping over those that fit `skipping`. */
  beside(from: Sign, step: 1 | -1, skipping = 'thing'): Sign | undefined {
    let at = this.signs.indexOf(from) + step;
    while (is(this.signs[at], skipping)) at += step;
    return this.signs[at];
  }

  isBefore(one: Sign, other: Sign): boolean {
    return this.signs.indexOf(one) < this.signs.indexOf(other);
  }

  unused(): Sign[] {
    return this.signs.filter((each) => !this.used.has(each) && !isHarmless(each));
  }
}
