import fc from 'fast-check';
import { BUILT_IN_INTENTS, INTENTS, SLOT_TYPES, type SlotName } from '../../../lambda/understanding/intents.js';
import { LOCALES } from '../../../lambda/locales/index.js';
import { BEFORE_THE_FINAL, DURING_THE_FINAL } from '../../../tools/bench/night.js';
import { readModel } from '../../../tools/model/model.js';
import { DEVICE_KINDS } from '../../../tools/simulator/devices.js';
import { BUTTONS } from '../../../tools/simulator/player.js';
import { intent, TODAY } from '../../support/skill.js';
import { awkwardText, oneOf } from './mutations.js';

const { types } = readModel('en-GB').interactionModel.languageModel;
const valuesOf = (values: (typeof types)[number]['values']) =>
  oneOf(values.map(({ id, name }): [string, string] => [name.value, id]));
const anyValue = valuesOf(types.flatMap(({ values }) => values));
const year = fc
  .oneof(fc.integer({ min: 1950, max: 2030 }), oneOf([1956, 1969, 2020, 2027, 2028, 74, 0, 9999]))
  .map(String);

/** Mostly a value of the slot's own type, so that questions get past their first check. */
function slotValue(name: SlotName) {
  const own = types.find((type) => type.name === SLOT_TYPES[name]);
  return fc.oneof(
    { weight: 12, arbitrary: own ? valuesOf(own.values) : year },
    anyValue,
    awkwardText,
    fc.tuple(awkwardText, awkwardText),
    anyValue.map(([heard]): [string] => [heard]),
  );
}

function intentWith(name: string, slots: readonly SlotName[]) {
  return fc
    .subarray([...slots], { maxLength: Math.min(3, slots.length) })
    .chain((filled) => fc.record(Object.fromEntries(filled.map((slot) => [slot, slotValue(slot)]))))
    .map((values) => intent(name, values));
}

const questions = Object.entries(INTENTS).map(([name, slots]) => intentWith(name, slots));

/** What a listener says in reply, which leans on what the session remembers. */
export const reply = fc.oneof(
  oneOf(['AMAZON.YesIntent', 'AMAZON.RepeatIntent', 'MoreIntent', 'QuizPassIntent']).map((name) => intent(name)),
  oneOf(BUILT_IN_INTENTS).map((name) => intent(name)),
  intentWith('FollowUpIntent', INTENTS.FollowUpIntent),
  intentWith('QuizAnswerIntent', INTENTS.QuizAnswerIntent),
);

export const question = fc.oneof(
  { weight: 9, arbitrary: oneOf(questions).chain((each) => each) },
  oneOf(Object.keys(INTENTS)).chain((name) => intentWith(name, Object.keys(SLOT_TYPES) as SlotName[])),
);

/** A question that names the year, and perhaps the country, if its intent can. */
export function questionAbout(about: number, country: string) {
  return fc.tuple(question, fc.boolean()).map(([asked, namesCountry]) => {
    const named = intent('', { year: String(about), ...(namesCountry && { country: [country, country] }) });
    return { ...asked, intent: { ...asked.intent, slots: { ...asked.intent.slots, ...named.intent.slots } } };
  });
}

export const settings = fc.record({
  locale: oneOf(LOCALES.map(({ tag }) => tag)),
  device: oneOf(DEVICE_KINDS),
  timeZone: oneOf(['Europe/London', 'Europe/Berlin', 'Australia/Sydney', 'Pacific/Kiritimati', 'UTC', 'Nowhere']),
  now: fc.oneof(
    { weight: 4, arbitrary: oneOf([TODAY, BEFORE_THE_FINAL, DURING_THE_FINAL, '2027-05-16T09:00:00Z']) },
    fc.nat(4e9).map((seconds) => new Date(seconds * 1000).toISOString()),
  ),
});

const digits = (most: number) => fc.oneof(fc.nat(3), fc.nat(most)).map(String);
const orEmpty = (field: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), field);
const country = oneOf(['SE', 'GB', 'DE', 'NL', 'IE', 'US', 'ZZ']);
const start = [digits(999_999_999_999), digits(99)];
const song = oneOf(['1974.SE', '1969.NL', '1956.CH', '2020.SE', '2027.FI', '0000.GB', '9999.IE']);
const shuffle = fc.oneof(
  fc.constant('.'),
  fc.tuple(digits(9_999_999_999), digits(9_999_999_999)).map((two) => two.join('.')),
);
const wellFormed = fc
  .oneof(
    fc.tuple(fc.constant('v1.song'), ...start, song, orEmpty(country), orEmpty(year), shuffle, oneOf(['0', '1'])),
    fc.tuple(fc.constant('v1.live'), ...start, country, digits(9999)),
  )
  .map((fields) => `${fields.join('.')}.look`);

const token = fc.oneof(
  { weight: 3, arbitrary: wellFormed },
  fc
    .tuple(wellFormed, fc.nat(60), awkwardText)
    .map(([text, at, slip]) => text.slice(0, at) + slip + text.slice(at + 1)),
);

export const playerState = fc.record({
  token,
  offsetInMilliseconds: oneOf([0, -1, 0.5, 29_999, 200_000, 2 ** 53, 1e300]),
  playerActivity: oneOf(['IDLE', 'PAUSED', 'PLAYING', 'BUFFER_UNDERRUN', 'FINISHED', 'STOPPED']),
});

export const playerEvent = fc
  .tuple(
    oneOf([
      ...['Started', 'NearlyFinished', 'Stopped', 'Finished', 'Failed'].map((name) => `AudioPlayer.Playback${name}`),
      ...BUTTONS.map((name) => `PlaybackController.${name}CommandIssued`),
    ]),
    playerState,
    playerState,
  )
  .map(([type, state, currentPlaybackState]) => ({ type, ...state, currentPlaybackState }));
