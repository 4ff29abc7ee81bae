import { winnersOf } from '../../domain/catalogue.js';
import type { Contest, Edition } from '../../domain/contest.js';
import { isNonEmpty } from '../../domain/lists.js';
import { testFor } from '../../domain/query/filters.js';
import { inYear, queryOf, type Detail, type Round } from '../../domain/query/query.js';
import { evaluate } from '../../domain/query/evaluate.js';
import { occasionsIn } from '../../domain/query/rows.js';
import { isAhead } from '../../domain/results.js';
import { nextContest } from '../../domain/schedule.js';
import { sentences, type Speech } from '../../locales/speech.js';
import type { Answer } from '../answer.js';
import { focusOn } from '../answer.js';
import type { Turn } from '../turn.js';
import type { Telling } from './telling.js';

function semiDates({ phrases }: Turn, { year, semi1Date, semi2Date }: Contest, round: Round): Speech {
  const dates = (round === 'semi1' ? [semi1Date] : round === 'semi2' ? [semi2Date] : [semi1Date, semi2Date]).flatMap(
    (date) => date ?? [],
  );
  const which = round === 'semi' || !semi2Date ? undefined : round === 'semi1' ? 1 : 2;
  return dates.length > 0 ? phrases.contests.semisHeld(year, dates, which) : phrases.contests.noSemis(year);
}

function story(turn: Turn, edition: Edition, held: Speech): Answer {
  const { phrases, catalogue } = turn;
  const { year } = edition.contest;
  const winners = winnersOf(edition);
  if (!isNonEmpty(winners)) return { speech: held, focus: { year } };
  const field = occasionsIn(evaluate(catalogue, queryOf([inYear(year)])).rows);
  return {
    speech: sentences(
      phrases.winners.won(winners),
      held,
      field > winners.length && phrases.overviews.field(field, true),
    ),
    focus: winners.length === 1 ? focusOn(winners[0]) : { year },
    subject: { kind: 'winner', entries: winners },
  };
}

/** Where, when and with whom one contest was held. */
export function aboutContest(turn: Turn, edition: Edition, detail: Detail | undefined, round: Round): Answer {
  const { contest } = edition;
  const { contests } = turn.phrases;
  const isPast = !isAhead(turn.catalogue, contest.year, turn.now);
  const isOn = contest.status !== 'cancelled';
  // "They" are still the same act after a question about its contest.
  const focus = turn.state.focus?.year === contest.year ? turn.state.focus : { year: contest.year };
  const held = contests.held(contest, isPast);
  switch (detail) {
    case 'presenter':
      return {
        speech: contests.presenters(contest, isPast),
        focus,
        ...(contest.presenters.length === 0 && { outcome: 'declined' }),
      };
    case 'slogan':
      return { speech: contests.slogan(contest, isPast), focus, ...(!contest.slogan && { outcome: 'declined' }) };
    case 'story':
      return story(turn, edition, held);
    case 'host':
      // "Host" may mean the city, the country or the presenters.
      return {
        speech: sentences(held, isOn && contest.presenters.length > 0 && contests.presenters(contest, isPast)),
        focus,
      };
    default:
      return { speech: round !== 'final' && isOn && isPast ? semiDates(turn, contest, round) : held, focus };
  }
}

/** A host that was asked about may have the next contest too. */
export function stillToHost({ query, catalogue, now, phrases }: Telling): Speech | false {
  const contest = nextContest(catalogue, now);
  const edition = catalogue.edition(contest.year);
  const isNamed = query.filters.some(({ kind, not }) => (kind === 'city' || kind === 'country') && !not);
  if (query.subject !== 'contests' || !edition || !isNamed || winnersOf(edition).length > 0) return false;
  const row = { edition, year: contest.year, country: contest.hostCountry };
  return (
    query.filters.every((filter) => filter.kind !== 'ever' && testFor(catalogue, filter)(row) === true) &&
    phrases.contests.willHost(contest)
  );
}
