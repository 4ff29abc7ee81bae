import { withLateTopics } from '../late-topics.js';
import type { Phrasebook } from '../phrasebook.js';
import { answersIn } from '../romance/answers.js';
import { boards } from './boards.js';
import { conversation, home, live } from './conversation.js';
import { entries } from './entries.js';
import { city, country, list, name } from './grammar.js';
import { lateTopics } from './late-topics.js';
import { lexicon } from './lexicon/index.js';
import { names } from './names.js';
import { lineup, overviews } from './overviews.js';
import { playback } from './playback.js';
import { outcomes, winners } from './results.js';
import { contests, schedule } from './schedule.js';
import { screens } from './screens.js';
import { season } from './season.js';
import { spoilers } from './spoilers.js';
import { votes } from './votes.js';
import { wording } from './wording.js';

export const spanish: Phrasebook = withLateTopics(lateTopics, {
  names,
  lexicon,
  grammar: { country, city, name, list, options: (items) => list(items, 'o') },
  answers: answersIn(wording),
  conversation,
  winners,
  boards,
  outcomes,
  overviews,
  entries,
  lineup,
  season,
  votes,
  schedule,
  screens,
  home,
  playback,
  live,
  contests,
  spoilers,
});
