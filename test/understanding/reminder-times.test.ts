import { MINUTE } from '../../lambda/domain/local-time.js';
import { leadOf } from '../../lambda/domain/reminder-times.js';
import { showOf } from '../../lambda/domain/schedule.js';
import { localeFor } from '../../lambda/locales/index.js';
import type { AboutShow } from '../../lambda/understanding/meaning.js';
import { wordsOf } from '../../lambda/understanding/reading/words.js';
import { piecesOf } from '../../lambda/understanding/reminders/pieces.js';
import { timingIn } from '../../lambda/understanding/reminders/timing.js';
import { understand } from '../../lambda/understanding/understand.js';
import { catalogue, contextFor, hear } from './hearing.js';

const FINAL = showOf(catalogue.edition(2027)!.contest, 'final')!;
/** The Thursday before, at noon in UTC. */
const NOW = FINAL.start - (2 * 24 + 7) * 60 * MINUTE;

const meaningOf = (words: string, tag: string) => understand(hear(words, tag), { ...contextFor(tag), now: NOW });

function leadFor(words: string, tag: string) {
  const meaning = meaningOf(words, tag) as AboutShow;
  return meaning.kind === 'remind' && meaning.timing
    ? leadOf(meaning.timing, FINAL, NOW, localeFor(tag).timeZone)
    : JSON.stringify(meaning);
}

/** By the minutes before the final, or the reason that there are none. It starts at 19:00 UTC. */
const TIMES: Record<string, [opening: string, leads: Record<string, string>]> = {
  'en-GB': [
    'remind me',
    {
      0: 'at 8 pm|at eight',
      5: 'five minutes before|at five to eight|at 7:55|5 mins before it starts',
      15: 'a quarter of an hour before the final|at quarter to eight|at a quarter to 8|fifteen minutes early',
      20: 'twenty minutes before the start|at twenty to eight|at seven forty|20 minutes ahead of the grand final',
      30: 'half an hour before|a half hour before the final begins|at 19:30|19:30|at half past seven|at half seven|at seven thirty|at 7.30pm|at nineteen thirty|at 1930|about the final 30 minutes beforehand|at 7:30 p.m.',
      45: 'three quarters of an hour before|at quarter past seven|forty five minutes before the show',
      55: 'at seven oh five|at 7:05 pm|at five past seven',
      60: "an hour before the final|one hour before eurovision starts|at 7 pm|at 7pm|at seven|at seven o'clock|about the 2027 final at 19:00|at seven in the evening|on saturday at 7|at 7 on the day of the final|to watch the final an hour before|at 7 pm about the final|an hour before please",
      90: 'an hour and a half before|one and a half hours before|1 hour 30 minutes before|90 minutes in advance|1.5 hours before|an hour and thirty minutes before',
      120: 'two hours before|a couple of hours before|2 hours prior to the final',
      480: 'at noon|at twelve|at 12 pm',
      660: 'at 9 am|on the morning of the final|on saturday morning|at 09:00',
      1440: 'the day before|a day before the final|tomorrow|24 hours before|on friday',
      1500: 'at 7 pm on the 14th of May|on May 14 at seven|on Friday 14 May at 7|the day before at seven|tomorrow at 7 pm|at 7 pm on friday|tomorrow evening at seven',
      2940: 'tonight at seven|today at 7 pm',
      3180: 'in two hours',
      afterStart:
        'at 9 pm|at nine|at 20:30|at midnight|ten minutes after the start|an hour into the final|in three days',
      passed: 'a week before|three days before the final|today at 9 am',
      unclear: "at 25 o'clock|at 7:75|an hour before and at the start|at 99|ten minutes",
    },
  ],
  'en-US': ['remind me', { 60: 'at two|at 2 pm', 480: 'at seven', afterStart: 'at 7 pm|at 11 pm' }],
  'en-AU': ['remind me', { 30: 'at half past four', 480: 'at 9 pm', 300: 'at midnight', afterStart: 'at 6 am' }],
  'de-DE': [
    'erinnere mich',
    {
      10: 'zehn Minuten vorher|um zehn vor neun|10 Minuten vor Beginn|10 Minuten bevor es losgeht',
      15: 'eine Viertelstunde vor dem Finale|um viertel vor neun|um dreiviertel neun',
      30: 'eine halbe Stunde vorher|um 20:30|um 20.30 Uhr|um zwanzig Uhr dreißig|um halb neun|eine halbe Stunde bevor das Finale anfängt',
      45: 'eine Dreiviertelstunde vorher|um viertel nach acht|um viertel neun|um 20 Uhr 15',
      60: 'eine Stunde vor dem Finale|um acht|um 20 Uhr|um acht Uhr abends|eine Stunde vorher an das Finale|an das Finale 2027 um 20 Uhr|am Samstag um acht|bitte eine Stunde früher',
      90: 'um halb acht|anderthalb Stunden vorher|um 19:30 an den ESC|1,5 Stunden vorher|abends um halb acht',
      95: 'um fünf vor halb acht',
      120: 'zwei Stunden vorher|2 Stunden vor dem Start|um sieben|gegen 19 Uhr',
      480: 'um ein Uhr|um eins|um 13 Uhr',
      720: 'um neun Uhr morgens|am Samstag früh',
      1440: 'einen Tag vorher|am Vortag|am Tag vor dem Finale',
      1500: 'am 14. Mai um 20 Uhr|am vierzehnten Mai um acht|morgen um 20 Uhr|morgen Abend um acht|am Freitagabend um acht',
      3180: 'in zwei Stunden',
      afterStart: 'um 22 Uhr|um halb zehn|eine Stunde nach Beginn|um Mitternacht',
      passed: 'eine Woche vorher|heute um 9 Uhr morgens',
      unclear: 'um 27 Uhr',
    },
  ],
};

test.each(Object.entries(TIMES))('the time of a reminder is understood in %s', (tag, [opening, leads]) => {
  const faults = Object.entries(leads).flatMap(([lead, all]) =>
    all.split('|').flatMap((words) => {
      const found = String(leadFor(`${opening} ${words}`, tag));
      return found === lead ? [] : `${words}: ${found}, not ${lead}`;
    }),
  );
  expect(faults).toEqual([]);
});

test.each([
  ['en-GB', 'set a reminder for 7 pm', 60],
  ['en-GB', 'set a reminder for an hour before the final', 60],
  ['en-GB', 'can you remind us at seven', 60],
  ['en-GB', 'change my reminder to 7:30', 30],
  ['en-GB', 'let me know an hour before the final', 60],
  ['de-DE', 'sag mir eine Stunde vorher Bescheid', 60],
  ['de-DE', 'stell eine Erinnerung für 20 Uhr', 60],
  ['de-DE', 'kannst du mich zwei Stunden vorher erinnern', 120],
  ['de-DE', 'ändere meine Erinnerung auf halb acht', 90],
])('%s: %s', (tag, words, lead) => expect(leadFor(words, tag)).toBe(lead));

test.each([
  ['en-GB', 'remind me about the final in 2027', { kind: 'remind', year: 2027, round: 'final' }],
  ['en-GB', 'set a reminder for 2027', { kind: 'remind', year: 2027 }],
  ['en-GB', 'remind me about semi final 2', { kind: 'remind', round: 'semi2' }],
  ['de-DE', 'erinnere mich an das zweite Halbfinale', { kind: 'remind', round: 'semi2' }],
])('%s: "%s" names no time', (tag, words, meaning) => expect(meaningOf(words, tag)).toEqual(meaning));

test.each([
  ['en-GB', 'remind me at seven to buy milk'],
  ['en-GB', 'cancel my 7 pm reminder'],
  ['de-DE', 'erinnere mich um acht an die Wäsche'],
])('%s: "%s" is not taken for less than it says', (tag, words) =>
  expect(meaningOf(words, tag).kind).toMatch(/unsure|incomplete/),
);

test.each([
  [
    'en-GB',
    "what reminders do I have|do I have any reminders|list my reminders|when is my reminder|what are my reminders|have I got a reminder for the final|is my reminder set|which reminders have I set|show me my reminders|tell me my reminders|what's my reminder set for|did I set a reminder|my reminders",
  ],
  [
    'de-DE',
    'welche Erinnerungen habe ich|habe ich eine Erinnerung|zeig meine Erinnerungen|wann erinnerst du mich|was sind meine Erinnerungen|habe ich schon eine Erinnerung für das Finale gestellt|gibt es Erinnerungen|was für Erinnerungen habe ich|meine Erinnerungen',
  ],
])('the reminders are asked for in %s', (tag, all) =>
  expect(all.split('|').filter((words) => meaningOf(words, tag).kind !== 'listReminders')).toEqual([]),
);

describe('the shapes of time in the Romance languages', () => {
  test.each([
    ['fr', 'une heure avant', { kind: 'lead', minutes: 60 }],
    ['fr', 'une demi-heure avant', { kind: 'lead', minutes: 30 }],
    ['fr', '2 heures et demie avant', { kind: 'lead', minutes: 150 }],
    ['es', 'hora y media antes', { kind: 'lead', minutes: 90 }],
    ['fr', 'dans 2 heures', { kind: 'wait', minutes: 120 }],
    ['fr', 'à 20 heures 30', { readings: [1230] }],
    ['fr', 'à 20h30', { readings: [1230] }],
    ['fr', 'à une heure', { readings: [60, 780] }],
    ['fr', 'à 8 heures du soir', { readings: [1200] }],
    ['fr', '8 heures moins le quart', { readings: [465, 1185] }],
    ['it', 'alle 8 e mezza', { readings: [510, 1230] }],
    ['it', 'alle 8 meno un quarto', { readings: [465, 1185] }],
    ['es', 'a las 8 y media', { readings: [510, 1230] }],
    ['es', 'a las 8 menos 10', { readings: [470, 1190] }],
  ])('%s: %s', (language, words, timing) => {
    const { lexicon } = localeFor(language).phrases;
    expect(timingIn(piecesOf(wordsOf(words, lexicon), lexicon), false).timing).toMatchObject(timing);
  });
});
