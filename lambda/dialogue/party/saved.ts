import * as v from 'valibot';
import { COUNTRIES } from '../../domain/countries.js';
import { MOST_SCORECARDS, withoutExpired, type Party } from '../../domain/party/party.js';
import { MOST_PLAYERS } from '../../domain/party/scorecard.js';
import { lazily } from '../../domain/remembered.js';
import { TOP_MARK } from '../../domain/votes.js';
import { LONGEST_NAME } from '../../understanding/party/players.js';
import { few } from '../../understanding/stored.js';
import type { Answer } from '../answer.js';
import type { ReplacingStore, Turn } from '../turn.js';

const FIELD = 'party';
const FORMAT = 1;
/** Each round has a winner, so every Echo of a large household gets its turn. */
const MOST_ATTEMPTS = 12;
const CHANGES_REMEMBERED = 12;

interface Saved extends Party {
  readonly revision: number;
  /** The seeds of the requests that wrote last. */
  readonly changes: readonly number[];
}

const NEWER = v.object({ format: v.pipe(v.number(), v.minValue(FORMAT + 1)) });

const schema = lazily((): v.GenericSchema<unknown, Omit<Saved, 'revision'>> => {
  const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
  const name = v.pipe(v.string(), v.maxLength(LONGEST_NAME * 2));
  const [country, points] = [v.picklist(COUNTRIES), v.pipe(whole, v.maxValue(TOP_MARK))];
  const dated = { year: v.pipe(whole, v.maxValue(9999)), round: v.picklist(['final', 'semi1', 'semi2']), at: whole };
  const scorecard = v.object({
    ...dated,
    players: few(v.object({ name, marks: v.record(country, points) }), MOST_PLAYERS),
    replaced: few(v.object({ player: name, country, points: v.optional(points) }), 100),
  });
  const sweepstake = v.object({ ...dated, hands: few(v.object({ player: name, countries: few(country, 60) }), 60) });
  return v.object({
    changes: few(v.number(), 100),
    scorecards: few(scorecard, MOST_SCORECARDS),
    sweepstake: v.optional(sweepstake),
  });
});

/** A party that is damaged is forgotten. One of a later release is left alone, as if the table had not answered. */
async function fetchSaved({ ports, now }: Turn): Promise<Saved> {
  const { value, revision } = await ports.named.latest(FIELD);
  if (v.is(NEWER, value)) throw new Error('the party has a newer format');
  const parsed = v.safeParse(schema(), value);
  const saved = parsed.success ? parsed.output : { changes: [], scorecards: [] };
  return { ...saved, ...withoutExpired(saved, now), revision };
}

const firstReads = new WeakMap<ReplacingStore, Promise<Saved>>();

function firstRead(turn: Turn): Promise<Saved> {
  const read = firstReads.get(turn.ports.named) ?? fetchSaved(turn);
  firstReads.set(turn.ports.named, read);
  return read;
}

/** Read once a request. Nothing if the table did not answer. */
export function savedParty(turn: Turn): Promise<Party | undefined> {
  return firstRead(turn).catch(() => undefined);
}

/** An answer, and the party that must be stored before it may be spoken. */
export interface Outcome extends Answer {
  readonly party?: Party;
}

/** When another Echo has written meanwhile, the request is decided afresh on what that left. */
export async function withSavedParty(turn: Turn, decide: (party: Party) => Outcome): Promise<Answer> {
  const { ports, phrases, seed } = turn;
  let saved = await firstRead(turn).catch(() => undefined);
  if (!saved) return { speech: phrases.party.unreadable, outcome: 'declined' };
  for (let attempt = 0; attempt < MOST_ATTEMPTS && saved; attempt++) {
    const { party, ...answer } = decide(saved);
    if (!party) return answer;
    const { scorecards, sweepstake } = party;
    const changes = [...saved.changes, seed].slice(-CHANGES_REMEMBERED);
    const next = { format: FORMAT, changes, scorecards, sweepstake };
    const isStored = await ports.named.replace(FIELD, next, saved.revision).catch(() => undefined);
    if (isStored) return answer;
    if (isStored === undefined) break;
    saved = await fetchSaved(turn).catch(() => undefined);
    // A write that was sent twice is refused the second time.
    if (saved?.changes.includes(seed)) return answer;
  }
  return { speech: phrases.party.notSaved, outcome: 'declined' };
}
