import { numbered, playerLists, type Keywords, type Samples } from '../../samples/sample-book.js';

export const samples: Samples = {
  WinnerIntent: `
    who won [eurovision] [in] {year}
    {year} (winner|eurovision winner|who won [that one|that year])
    {decade} winners`,
  PlacingIntent: `
    (how did|where did) <act> (do|come|finish)
    (how did|where did) <country> (do|come) in {year}
    ({artist}|{song}) (result|what place|how did they do)`,
  PointsIntent: `
    how many points did <act> get
    ({artist}|{song}) (points|how many points)`,
  EntryIntent: `
    who sang {song}
    what did {artist} sing
    who (sang for|represented) <country> in {year}
    ({artist}|{song}) [was from] (which|what) (year|country)
    ({artist}|{song}) (who sang it|when was that|what was their song)`,
  RankIntent: `
    who came {place} in {year}
    {year} ({place} place|who came {place}|results)
    {place} place in {year} who was that`,
  WritersIntent: 'who wrote {song}',
  LanguageIntent: 'what language (was|is) {song} in',
  ContestIntent: `
    where was (it|eurovision) [held] in {year}
    {year} (host city|where was it)`,
  ScheduleIntent: 'when is (eurovision|the {round})',
  CountdownIntent: 'countdown',
  FollowUpIntent: `
    [and|what about] ({year}|in {year}|<country>|{artist}|{song})
    ({city}|{decade}|{place}|{round}|{voteKind})
    ({country} {year}|{year} {country})`,
  QuizIntent: `
    (quiz|start a quiz|one more game|another game|another quiz|new game|new quiz|trivia game)
    ({players}|{players} {level}|{level})
    ({level}|{decade}|{players}) quiz`,
  QuizAnswerIntent: `
    ({option}|{language})
    {option} (<country>|{year}|{artist}|{song}|{city}|{language})
    (it's|i think) ({artist}|{song})`,
  PartyIntent: `
    {player} gives (<country> <mark>|<mark> to <country>|this one <mark>)
    <player> {partyWords} (<country> <mark>|<country> a {mark}|<mark> (to|for) <country>)
    <player> {partyWords} [this one|it|them] <mark>
    {player} {partyWords} [<country>|<act> {mark} [points]]
    {player} ({country} {mark} [points]|{mark} points for <country>)
    (<mark>|{mark} out of twelve) (for|to) (<country>|this one) [from {player}]
    ({mark} points|{markWords}) (go to <country>|for this song|from {player} [(to|for) <country>])
    {mark} points
    {partyWords} [<country> [a] <mark>]
    [{partyWords} (for|between)] ${playerLists('and')}`,
  PlayIntent: `
    (play|put on|i want to hear) ({song}|{artist}|{song} by {artist})
    play [it]
    play the winner of {year}`,
  PlayAllIntent: '(play all the winners|all|jukebox)',
  PlayShuffledIntent: '(surprise me|pick a song|pick one for me|lucky dip)',
  LiveIntent: '(live|listen live|play the {round}|{round} live)',
  ReminderIntent: '(reminder|remind me)',
  HomeCountryIntent: "i'm from <country>",
};

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth';
const DECADES = 'fifties sixties seventies eighties nineties'.split(' ');

export const keywords: Keywords = {
  option: { A: 'a.|ay|one|1', B: 'b.|bee|two|2', C: 'c.|sea|three|3', HIGHER: 'higher|better', LOWER: 'lower|worse' },
  place: { ...numbered(ORDINALS, 1, (word) => word), LAST: 'last' },
  players: {
    1: 'one player|1 player|just me',
    ...numbered('two three four five six seven eight nine ten', 2, (word, n) =>
      ['players', 'player', 'people', 'of us', 'teams']
        .flatMap((noun) => [`${word} ${noun}`, `${n} ${noun}`])
        .join('|'),
    ),
  },
  level: { easy: 'easy|easier', medium: 'medium|normal', hard: 'hard|harder|difficult' },
  decade: {
    ...Object.fromEntries(
      DECADES.map((name, index) => [1950 + 10 * index, `${name}|${50 + 10 * index}s|${1950 + 10 * index}s`]),
    ),
    2000: 'noughties|2000s',
    2010: 'twenty tens|2010s',
    2020: 'twenty twenties|2020s',
  },
  round: {
    FINAL: 'final|grand final',
    SEMI: 'semi final|semi finals',
    SEMI_1: 'first semi final',
    SEMI_2: 'second semi final',
  },
  markWords: { 0: 'nul points|no points', 1: 'one point|a point', 12: 'douze points|full marks' },
  partyWords: {
    SCORECARD: 'scorecard|score card',
    SWEEPSTAKE: 'sweepstake|sweepstakes|sweep',
    GIVES: 'gives|give|giving|is giving|gave|awards|scores|rates|says|votes|wants to give|meant',
    JOINS: 'is playing too|wants to play|wants to join|is joining|joins',
    MARKS: 'score|everyone gives|everybody gives',
    DEAL: 'share the countries out|share out the countries|split the countries|divide the countries',
    UNDO: 'undo',
    REVEAL: 'reveal',
    ALONE: 'alone|solo',
  },
  voteKind: { JURY: 'jury', PUBLIC: 'public|televote' },
};
