import { withLateTopics } from '../late-topics.js';
import type { Phrasebook } from '../phrasebook.js';
import { contests } from './contests.js';
import { conversation } from './conversation.js';
import { city, country, list, name } from './grammar.js';
import { answers } from './answers.js';
import { boards } from './boards.js';
import { lateTopics } from './late-topics.js';
import { lexicon } from './lexicon/index.js';
import { outcomes } from './outcomes.js';
import { overviews } from './overviews.js';
import { entries } from './entries.js';
import { lineup } from './lineup.js';
import { votes } from './votes.js';
import { home } from './home.js';
import { live } from './live.js';
import { playback } from './playback.js';
import { names } from './names.js';
import { schedule } from './schedule.js';
import { screens } from './screens.js';
import { season } from './season.js';
import { spoilers } from './spoilers.js';
import { winners } from './winners.js';

export const german: Phrasebook = withLateTopics(lateTopics, {
  names,
  grammar: { country: (code) => country(code), city, name, list, options: (items) => list(items, 'oder') },
  conversation,
  winners,
  lexicon,
  answers,
  boards,
  outcomes,
  overviews,
  entries,
  lineup,
  season,
  spoilers,
  votes,
  schedule,
  screens,
  home,
  playback,
  live,
  contests,
});
