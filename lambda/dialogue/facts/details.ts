import { creditsOf } from '../../domain/acts.js';
import type { Edition, Entry } from '../../domain/contest.js';
import { isNonEmpty } from '../../domain/lists.js';
import { hasQualified, isEliminated, isUnscored, outcomeOf, semisIn } from '../../domain/placings.js';
import { marginOf, positionOf, rivalsOf } from '../../domain/query/boards.js';
import { lackIn } from '../../domain/query/obstacles.js';
import { FINAL, isWholeFinal, type Board, type Detail } from '../../domain/query/query.js';
import { hasFullFinal, isAhead } from '../../domain/results.js';
import { sentences, type Speech } from '../../locales/speech.js';
import type { Scene } from '../turn.js';
import { whyNot } from './obstacles.js';

/** One thing about one entry. `lacking` is set where the data cannot say it. */
export interface Told {
  readonly speech: Speech;
  readonly lacking?: boolean;
}

type Tell = (scene: Scene, edition: Edition, entry: Entry, board: Board) => Told;

export function outcomeIn({ phrases }: Scene, edition: Edition, entry: Entry): Speech {
  return phrases.outcomes.outcome(entry, outcomeOf(edition, entry));
}

const qualifying: Tell = (scene, edition, entry) => {
  const { outcomes } = scene.phrases;
  const hadSemis = semisIn(edition).length > 0;
  if (entry.status !== 'competed' || !hasQualified(entry)) return result(scene, edition, entry, FINAL);
  if (entry.semi) return { speech: outcomes.qualified(entry) };
  const isKnown = hadSemis || (entry.year < 2004 && (hasFullFinal(edition) || isUnscored(edition)));
  return isKnown ? { speech: outcomes.noSemi(entry, hadSemis) } : result(scene, edition, entry, FINAL);
};

const result: Tell = (scene, edition, entry, board) => {
  const { kind } = outcomeOf(edition, entry);
  const whole = {
    speech: outcomeIn(scene, edition, entry),
    lacking: kind === 'notKnownYet' || kind === 'neverPublished',
  };
  if (isWholeFinal(board)) return whole;
  const position = positionOf('place', edition, entry, board);
  if (typeof position === 'object') return { speech: scene.phrases.boards.onBoard(position, board) };
  if (position === undefined) return board.round === 'final' ? whole : semi(scene, edition, entry, board);
  const why = kind !== 'notKnownYet' && whyNot(scene, lackIn(scene.catalogue, edition, position));
  return { speech: sentences(why, whole.speech), lacking: true };
};

const points: Tell = (scene, edition, entry, board) => {
  const told = result(scene, edition, entry, board);
  if (!isWholeFinal(board) || entry.place === undefined) return told;
  if (entry.points !== undefined) return { speech: sentences(told.speech, scene.phrases.outcomes.split(entry)) };
  return {
    speech: sentences(told.speech, whyNot(scene, lackIn(scene.catalogue, edition, 'scoreboard'))),
    lacking: true,
  };
};

const halves: Tell = (scene, edition, entry, { round }) => {
  const [jury, viewers] = (['jury', 'televote'] as const).map((half) =>
    positionOf('place', edition, entry, { round, half }),
  );
  return typeof jury === 'object' && typeof viewers === 'object'
    ? { speech: scene.phrases.boards.halves(jury, viewers) }
    : result(scene, edition, entry, { round, half: 'jury' });
};

const margin: Tell = (scene, edition, entry, board) => {
  const [own, lead] = [positionOf('place', edition, entry, board), marginOf(edition, entry, board)];
  const rivals = typeof own === 'object' ? rivalsOf(edition, own, board) : [];
  if (typeof own === 'object' && typeof lead === 'number' && isNonEmpty(rivals))
    return { speech: scene.phrases.boards.margin(own, rivals, lead, board) };
  return typeof lead === 'string'
    ? { speech: whyNot(scene, lackIn(scene.catalogue, edition, lead)), lacking: true }
    : result(scene, edition, entry, board);
};

const semi: Tell = (scene, edition, entry, board) =>
  entry.semi
    ? { speech: scene.phrases.boards.inSemi(entry, isAhead(scene.catalogue, entry.year, scene.now)) }
    : qualifying(scene, edition, entry, board);

const slot: Tell = (scene, edition, entry, board) => {
  const { boards, lineup } = scene.phrases;
  const ahead = isAhead(scene.catalogue, entry.year, scene.now);
  const shown = board.round === 'final' && !hasQualified(entry) && entry.semi ? ({ round: 'semi' } as const) : board;
  const position = positionOf('slot', edition, entry, shown);
  const isOut = board.round === 'final' && isEliminated(edition, entry) && outcomeIn(scene, edition, entry);
  if (typeof position === 'object') return { speech: sentences(boards.slot(position, shown, ahead), isOut) };
  if (position === undefined || isOut)
    return board.round === 'final' ? result(scene, edition, entry, FINAL) : semi(scene, edition, entry, board);
  return {
    speech: sentences(entry.semi && boards.inSemi(entry, ahead), lineup.notAnnounced(entry.year, 'order', ahead)),
    lacking: true,
  };
};

const act: Tell = ({ phrases, catalogue, now }, edition, entry) => {
  const outcome = outcomeOf(edition, entry);
  const isToCome = outcome.kind === 'notKnownYet' && isAhead(catalogue, entry.year, now);
  return { speech: isToCome ? phrases.entries.willSing(entry) : phrases.entries.sang(entry, outcome) };
};

function people(job: 'member' | 'conductor' | 'commentator' | 'spokesperson'): Tell {
  return ({ phrases }, edition, entry) => {
    // The data adds a name's own script in brackets, which no voice could read.
    const names = creditsOf(edition, entry, job).map((name) => name.replace(/ ?[([].*/, ''));
    return { speech: phrases.entries.people(entry, job, names), lacking: names.length === 0 };
  };
}

const contest =
  (detail: 'where' | 'presenter' | 'slogan'): Tell =>
  ({ phrases: { contests }, catalogue, now }, edition) => {
    const isPast = !isAhead(catalogue, edition.contest.year, now);
    return {
      speech: contests[({ where: 'held', presenter: 'presenters', slogan: 'slogan' } as const)[detail]](
        edition.contest,
        isPast,
      ),
    };
  };

const TELLERS: Readonly<Partial<Record<Detail, Tell>>> = {
  result,
  points,
  halves,
  margin,
  qualifying,
  slot,
  semi,
  language: ({ phrases }, _edition, entry) => ({
    speech: phrases.entries.languages(entry),
    lacking: entry.languages.length === 0,
  }),
  writer: ({ phrases }, _edition, entry) => ({
    speech: phrases.entries.writers(entry),
    lacking: entry.writers.length === 0,
  }),
  member: people('member'),
  conductor: people('conductor'),
  commentator: people('commentator'),
  spokesperson: people('spokesperson'),
  where: contest('where'),
  date: contest('where'),
  presenter: contest('presenter'),
  slogan: contest('slogan'),
};

/** Whether a detail is more than who sang what and when. */
export function hasOwnSentence(detail: Detail | undefined): boolean {
  return detail !== undefined && detail in TELLERS;
}

export function tellDetail(
  scene: Scene,
  edition: Edition,
  entry: Entry,
  detail: Detail | undefined,
  board: Board,
): Told {
  // The year or the country of an act is told before its name.
  if ((detail === 'year' || detail === 'country') && entry.place !== undefined)
    return { speech: outcomeIn(scene, edition, entry) };
  return ((detail && TELLERS[detail]) ?? act)(scene, edition, entry, board);
}
