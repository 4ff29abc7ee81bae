import { fold } from '../domain/text.js';

export const FIRST_NAME = 'AMAZON.FirstName';

/** A slot's name fixes its type in every intent (MOD-5). */
export const SLOT_TYPES = {
  year: 'AMAZON.FOUR_DIGIT_NUMBER',
  country: 'CountryName',
  otherCountry: 'CountryName',
  host: 'CountryName',
  giver: 'CountryName',
  receiver: 'CountryName',
  artist: 'ArtistName',
  song: 'SongTitle',
  city: 'HostCity',
  relativeYear: 'RelativeYearName',
  decade: 'DecadeName',
  place: 'PlaceName',
  top: 'TopCount',
  round: 'RoundName',
  voteKind: 'VoteKindName',
  score: 'ScoreName',
  feat: 'FeatName',
  occasion: 'OccasionName',
  extent: 'ExtentName',
  holder: 'HolderName',
  record: 'RecordName',
  detail: 'DetailName',
  side: 'SideName',
  change: 'ChangeName',
  topic: 'TopicName',
  otherTopic: 'TopicName',
  standing: 'StandingName',
  offTopic: 'OffTopicName',
  players: 'PlayerCount',
  level: 'LevelName',
  option: 'OptionName',
  language: 'LanguageName',
  player: FIRST_NAME,
  secondPlayer: FIRST_NAME,
  thirdPlayer: FIRST_NAME,
  fourthPlayer: FIRST_NAME,
  fifthPlayer: FIRST_NAME,
  sixthPlayer: FIRST_NAME,
  seventhPlayer: FIRST_NAME,
  eighthPlayer: FIRST_NAME,
  mark: 'AMAZON.NUMBER',
  markWords: 'MarkName',
  partyWords: 'PartyCommandName',
  firstSaid: 'PartyPart',
  secondSaid: 'PartyPart',
  thirdSaid: 'PartyPart',
  fourthSaid: 'PartyPart',
  fifthSaid: 'PartyPart',
  sixthSaid: 'PartyPart',
  seventhSaid: 'PartyPart',
  firstAdded: 'PartyPart',
  secondAdded: 'PartyPart',
  thirdAdded: 'PartyPart',
  fourthAdded: 'PartyPart',
  fifthAdded: 'PartyPart',
  lastAdded: 'PartyPart',
  sentence: 'AMAZON.SearchQuery',
  firstPart: 'QuestionPart',
  secondPart: 'QuestionPart',
  thirdPart: 'QuestionPart',
  fourthPart: 'QuestionPart',
  fifthPart: 'QuestionPart',
  sixthPart: 'QuestionPart',
  word: 'QuestionWord',
  person: 'PersonName',
} as const;

export type SlotName = keyof typeof SLOT_TYPES;

// prettier-ignore
export const PLAYER_SLOTS = [
  'player', 'secondPlayer', 'thirdPlayer', 'fourthPlayer', 'fifthPlayer', 'sixthPlayer', 'seventhPlayer', 'eighthPlayer',
] as const;

/** What may follow the first, the second and the third name of a sentence to the party. */
// prettier-ignore
export const AFTER_PLAYER = [
  ['firstSaid', 'secondSaid', 'thirdSaid', 'fourthSaid', 'fifthSaid', 'sixthSaid', 'seventhSaid'],
  ['firstAdded', 'secondAdded', 'thirdAdded', 'fourthAdded', 'fifthAdded'],
  ['lastAdded'],
] as const;

const WHEN = ['year', 'relativeYear'] as const;
const WHO = ['country', 'artist', 'song'] as const;

/** Every typed intent that a released model has had. Each is still answered, since a published model lags the function. */
export const INTENTS = {
  WinnerIntent: [...WHEN, 'city', 'host', 'decade', 'round', 'voteKind'],
  RankIntent: [...WHEN, 'city', 'place', 'top', 'round', 'voteKind'],
  PlacingIntent: [...WHEN, ...WHO, 'city', 'place', 'round', 'voteKind'],
  PointsIntent: [...WHEN, ...WHO, 'city', 'place', 'round', 'voteKind'],
  QualifiedIntent: [...WHEN, ...WHO, 'round'],
  MarginIntent: [...WHEN, ...WHO],
  RivalIntent: [...WHEN, ...WHO, 'standing'],
  YearOfActIntent: ['artist', 'song', 'side', 'place'],
  JuryAndPublicIntent: [...WHEN],
  EntryIntent: [...WHEN, ...WHO, 'city', 'decade'],
  UpcomingActIntent: [...WHEN, 'country'],
  WritersIntent: [...WHEN, ...WHO, 'place'],
  LanguageIntent: [...WHEN, ...WHO, 'place', 'language'],
  CountryRecordIntent: [...WHEN, 'country', 'artist', 'feat', 'occasion', 'decade', 'side'],
  CompareIntent: [...WHEN, 'country', 'otherCountry', 'feat'],
  RankingIntent: [...WHEN, 'feat', 'extent', 'occasion', 'holder', 'decade', 'voteKind'],
  RecordIntent: [...WHEN, 'record', 'voteKind', 'language'],
  VotesIntent: [...WHEN, 'giver', 'receiver', 'artist', 'score', 'voteKind', 'round'],
  FriendsIntent: [...WHEN, 'giver', 'receiver', 'score', 'voteKind'],
  ContestIntent: [...WHEN, 'city', 'artist', 'detail', 'round'],
  HostingIntent: ['city', 'country', 'occasion'],
  ScheduleIntent: [...WHEN, 'detail', 'round'],
  CountdownIntent: [...WHEN, 'round'],
  LineupIntent: [...WHEN, 'round'],
  UpcomingLineupIntent: [...WHEN, 'round'],
  FieldChangeIntent: [...WHEN, 'change'],
  QualifiersIntent: [...WHEN, 'round'],
  EliminatedIntent: [...WHEN, 'round'],
  RunningOrderIntent: [...WHEN, ...WHO, 'place', 'side', 'round'],
  UpcomingOrderIntent: [...WHEN, ...WHO, 'place', 'side', 'round'],
  ExplainIntent: [...WHEN, 'topic', 'otherTopic', 'country'],
  AbsenceIntent: [...WHEN, 'country'],
  FactIntent: [],
  // prettier-ignore
  FollowUpIntent: [...WHEN, ...WHO, 'giver', 'receiver', 'city', 'decade', 'place', 'top', 'round', 'voteKind', 'feat', 'score'],
  MoreIntent: [],
  QuizIntent: ['players', 'level', 'decade', 'year', 'country'],
  QuizAnswerIntent: ['option', 'language', 'place', 'year', ...WHO, 'city'],
  QuizPassIntent: [],
  QuizScoreIntent: [],
  QuizBestIntent: [],
  QuizHelpIntent: [],
  QuizEndIntent: [],
  QuizResumeIntent: [],
  PartyIntent: [...PLAYER_SLOTS, ...WHO, 'mark', 'markWords', 'partyWords', ...AFTER_PLAYER.flat()],
  PlayIntent: [...WHEN, ...WHO, 'city', 'decade', 'occasion'],
  PlayAllIntent: ['country', 'decade'],
  PlayShuffledIntent: ['country', 'decade'],
  NowPlayingIntent: [],
  LiveIntent: [...WHEN, 'round'],
  ReminderIntent: [...WHEN, 'round'],
  CancelReminderIntent: ['year', 'round'],
  HomeCountryIntent: ['country'],
  ForgetMeIntent: [],
  OutOfScopeIntent: [...WHEN, ...WHO, 'city', 'round', 'place', 'offTopic'],
} as const satisfies Record<string, readonly SlotName[]>;

export const BUILT_IN_INTENTS = [
  'AMAZON.CancelIntent',
  'AMAZON.FallbackIntent',
  'AMAZON.HelpIntent',
  'AMAZON.LoopOffIntent',
  'AMAZON.LoopOnIntent',
  'AMAZON.NavigateHomeIntent',
  'AMAZON.NextIntent',
  'AMAZON.NoIntent',
  'AMAZON.PauseIntent',
  'AMAZON.PreviousIntent',
  'AMAZON.RepeatIntent',
  'AMAZON.ResumeIntent',
  'AMAZON.ShuffleOffIntent',
  'AMAZON.ShuffleOnIntent',
  'AMAZON.StartOverIntent',
  'AMAZON.StopIntent',
  'AMAZON.YesIntent',
] as const;

export type CustomIntent = keyof typeof INTENTS;
export type BuiltInIntent = (typeof BUILT_IN_INTENTS)[number];

export function isSlotName(name: string): name is SlotName {
  return Object.hasOwn(SLOT_TYPES, name);
}

export function isCustomIntent(name: string): name is CustomIntent {
  return Object.hasOwn(INTENTS, name);
}

/** The one slot of a sentence's intent. It holds every word but the opener (TEXT-3). */
export const SENTENCE_SLOT = { name: 'sentence', type: 'AMAZON.SearchQuery' } as const;

/** A sentence that begins with a name or a year, or is one word, has no opener. Its slots hold all its words, in this order. */
export const NAME_FIRST = {
  intent: 'NameFirstIntent',
  names: ['artist', 'song', 'country', 'city', 'person'],
  parts: ['firstPart', 'secondPart', 'thirdPart', 'fourthPart', 'fifthPart', 'sixthPart'],
} as const satisfies { intent: string; names: readonly SlotName[]; parts: readonly SlotName[] };

const SENTENCE_INTENT = /^((?:[A-Z][a-z]*)+)SentenceIntent$/;

/** An intent's name spells its opener, so the function needs no list of them, and understands a newer model's too. */
export function intentForOpener(opener: string): string {
  const words = fold(opener.replace(/'s$/, ' s')).split(' ');
  return `${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')}SentenceIntent`;
}

export function openerOf(intent: string): string | undefined {
  return SENTENCE_INTENT.exec(intent)?.[1]
    ?.replace(/\B(?=[A-Z])/g, ' ')
    .toLowerCase();
}
