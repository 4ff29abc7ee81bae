import { isUnderWay } from '../domain/playback/cursor.js';
import type { Control } from '../locales/lexicon.js';
import type { Meaning } from '../understanding/meaning.js';
import type { Answer, Route } from './answer.js';
import { incomplete, invitation, miss, no, unsure } from './conversation.js';
import { absence, explain } from './explainers.js';
import { groupMembers, notableFact, onThisDay } from './facts/overviews.js';
import { tell } from './facts/tell.js';
import { forgetMe, setHomeCountry } from './home.js';
import { hostParty } from './party/host.js';
import { live } from './playback/listen.js';
import { playAsked } from './playback/play.js';
import { canPlaySongs } from './playback/sources.js';
import { nowPlaying, repeatEither, stop, transport } from './playback/transport.js';
import { endSavedQuiz, quizBest, quizResult, quizRules, resumeQuiz, strayScore, strayTouch } from './quiz/between.js';
import { startQuiz } from './quiz/setup.js';
import { cancelReminder, listReminders, offerReminder, permissionAnswered, setReminder } from './reminders.js';
import { comingLineup } from './season/lineup.js';
import { schedule } from './season/schedule.js';
import { onStage, songsUntil, upNext } from './season/stage.js';
import { interimAnswer, recap } from './season/standings.js';
import { welcome } from './season/welcome.js';
import { allowSpoilers, holdSpoilers, tellSpoilerSetting } from './spoilers/requests.js';
import type { Turn } from './turn.js';

const help: Route = (turn) => invitation(turn, turn.phrases.conversation.help(canPlaySongs(turn)));

const CONTROLS: Readonly<Record<Control, Route>> = {
  launch: welcome,
  yes: (turn) => invitation(turn, turn.phrases.conversation.okay),
  no,
  help,
  repeat: repeatEither,
  more: ({ phrases }) => ({ speech: phrases.conversation.nothingMore, aside: true, state: { open: true } }),
  outOfScope: ({ phrases }) => ({ speech: phrases.conversation.outOfScope, aside: true, outcome: 'declined' }),
  fact: notableFact,
  onThisDay,
  forgetMe,
  noSpoilers: holdSpoilers,
  allowSpoilers,
  spoilerSetting: tellSpoilerSetting,
  onStage: (turn) => (isUnderWay(turn.player) && turn.player.cursor.kind === 'song' ? nowPlaying(turn) : onStage(turn)),
  upNext,
  recap,
  howToVote: ({ phrases }) => ({ speech: phrases.season.howToVote, focus: {} }),
  stop: (turn) => stop(turn, false),
  pause: (turn) => stop(turn, true),
  nowPlaying,
  resume: (turn) => transport(turn, 'resume'),
  next: (turn) => transport(turn, 'next'),
  previous: (turn) => transport(turn, 'previous'),
  restart: (turn) => transport(turn, 'restart'),
  shuffleOn: (turn) => transport(turn, 'shuffleOn'),
  shuffleOff: (turn) => transport(turn, 'shuffleOff'),
  loopOn: (turn) => transport(turn, 'loopOn'),
  loopOff: (turn) => transport(turn, 'loopOff'),
  pass: help,
  quizScore: strayScore,
  quizResult,
  quizBest,
  quizHelp: quizRules,
  quizEnd: endSavedQuiz,
  quizResume: resumeQuiz,
};

/** What to say to a meaning, while no quiz is on. */
export function route(turn: Turn, meaning: Meaning): Answer | Promise<Answer> {
  switch (meaning.kind) {
    case 'fact':
      return (
        interimAnswer(turn, meaning.query) ??
        comingLineup(turn, meaning.query) ??
        tell(turn, meaning.query, meaning.page)
      );
    case 'songsUntil':
      return songsUntil(turn, meaning.country);
    case 'schedule':
      return schedule(turn, meaning);
    case 'explain':
      return explain(turn, meaning);
    case 'absence':
      return absence(turn, meaning);
    case 'group':
      return groupMembers(turn, meaning.group, meaning.country);
    case 'play':
      return playAsked(turn, meaning);
    case 'live':
      return live(turn, meaning);
    case 'quiz':
      return startQuiz(turn, meaning);
    case 'party':
      return hostParty(turn, meaning);
    case 'touch':
      return strayTouch(turn, meaning);
    case 'remind':
      return offerReminder(turn, meaning);
    case 'setReminder':
      return setReminder(turn, meaning);
    case 'cancelReminder':
      return cancelReminder(turn, meaning);
    case 'listReminders':
      return listReminders(turn, meaning);
    case 'permission':
      return permissionAnswered(turn, meaning);
    case 'home':
      return setHomeCountry(turn, meaning.country);
    case 'control':
      return CONTROLS[meaning.control](turn);
    case 'incomplete':
      return incomplete(turn, meaning);
    case 'unsure':
      return unsure(turn, meaning);
    case 'answer':
      return resumeQuiz(turn);
    case 'needsHome':
      return miss(turn);
  }
}
