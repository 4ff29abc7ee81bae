import * as v from 'valibot';
import { COUNTRIES, isCountry, REST_OF_WORLD } from '../domain/countries.js';
import { EXPLAINERS } from '../domain/explainers.js';
import { MOST_PLAYERS } from '../domain/quiz/rules.js';
import { LEVELS } from '../domain/quiz/levels.js';
import type { Memory } from './meaning.js';
import { PARTY_ACTS, PARTY_PARTS } from './party/request.js';
import { KINDS, type Sign } from './sign.js';

export function few<Schema extends v.GenericSchema>(
  item: Schema,
  most: number,
): v.GenericSchema<unknown, readonly v.InferOutput<Schema>[]> {
  return v.pipe(v.array(item), v.maxLength(most));
}

/** Of a quiz. */
export const playerNames = few(v.pipe(v.string(), v.maxLength(100)), MOST_PLAYERS);

const ROUNDS = ['final', 'semi', 'semi1', 'semi2'] as const;
const HALVES = ['jury', 'televote'] as const;

/** The ids that the planners trust. */
const IDS: Readonly<Partial<Record<Sign['kind'], readonly string[]>>> = {
  round: ROUNDS,
  half: HALVES,
  level: LEVELS,
  topic: EXPLAINERS,
  fate: ['final', 'qualified', 'automatic', 'eliminated', 'disqualified'],
  role: ['host', 'holder', 'debutant', 'returning', 'withdrawn', 'newWinner'],
  name: ['artist', 'song', 'writer', 'conductor', 'commentator', 'spokesperson', 'presenter'],
};

function isSound({ kind, id = '', list = [], min, max }: Sign): boolean {
  if (kind === 'country' || kind === 'heldIn' || kind === 'adjective')
    return list.length > 0 && list.every((code) => isCountry(code) || code === REST_OF_WORLD);
  if (kind === 'years') return list.length > 0 && list.every((year) => /^\d{1,4}$/.test(year));
  if (kind === 'language' || kind === 'city') return list.length > 0;
  if (['span', 'place', 'slot', 'points', 'lead', 'having', 'pick', 'size'].includes(kind))
    return min !== undefined || max !== undefined;
  return IDS[kind]?.includes(id) ?? true;
}

/** What understanding keeps in a session, as it comes back from Alexa. */
export function memorySchemas(): {
  readonly [Field in Exclude<keyof Memory, 'home'>]-?: v.GenericSchema<unknown, Memory[Field]>;
} {
  const text = v.pipe(v.string(), v.maxLength(400));
  const whole = v.optional(v.pipe(v.number(), v.integer(), v.minValue(-99), v.maxValue(999_999)));
  const count = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(9999));
  const [year, country, round] = [v.optional(count), v.optional(v.picklist(COUNTRIES)), v.optional(v.picklist(ROUNDS))];
  const sign = v.pipe(
    v.object({
      kind: v.picklist(KINDS),
      words: text,
      id: v.optional(text),
      min: whole,
      max: whole,
      list: v.optional(few(text, 80)),
      not: v.optional(v.picklist(['not', 'never', 'without'])),
      form: v.optional(v.picklist(['adjective', 'object'])),
      half: v.optional(v.picklist(HALVES)),
      round,
    }),
    v.check((each) => isSound(each)),
  );
  const draft = few(sign, 80);
  const settings = v.object({
    kind: v.literal('quiz'),
    players: year,
    names: v.optional(playerNames),
    level: v.optional(v.picklist(LEVELS)),
    decade: year,
    country,
  });
  const party = v.object({
    kind: v.literal('party'),
    act: v.picklist(PARTY_ACTS),
    year,
    round,
    player: v.optional(text),
    players: v.optional(few(text, 150)),
    country,
    points: v.optional(count),
    isConfirmed: v.optional(v.boolean()),
    mayPushOut: v.optional(v.boolean()),
  });
  const offer = v.variant('kind', [
    v.object({ kind: v.literal('draft'), draft, page: year }),
    v.object({ kind: v.literal('play'), mode: v.picklist(['one', 'all', 'shuffled']), year, country }),
    v.object({
      kind: v.picklist(['live', 'setReminder']),
      year,
      round,
      lead: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(999_999))),
    }),
    v.object({ kind: v.literal('control'), control: v.picklist(['fact', 'recap']) }),
    settings,
    party,
  ]);
  return {
    focus: v.object({ year, country, song: v.optional(text) }),
    last: draft,
    onYes: offer,
    more: offer,
    awaiting: v.variant('kind', [
      v.object({
        kind: v.literal('part'),
        missing: v.picklist(['year', 'country', 'artist', 'song', 'city', 'place', 'home']),
        draft,
      }),
      v.object({
        kind: v.literal('winner'),
        choices: few(v.object({ year: count, country: v.picklist(COUNTRIES) }), 10),
      }),
      v.object({ kind: v.literal('players'), settings }),
      v.object({ kind: v.literal('party'), missing: v.picklist(PARTY_PARTS), request: party }),
    ]),
  };
}
