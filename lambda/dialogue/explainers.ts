import type { Country } from '../domain/countries.js';
import { BOYCOTT_YEAR, FIRST_YEAR_WITHOUT_RUSSIA, type Explainer } from '../domain/explainers.js';
import { absenceOf } from '../domain/query/obstacles.js';
import { latestYear, resultOf } from '../domain/results.js';
import { FIRST_YEAR_OF_HALVES } from '../domain/votes.js';
import { entriesOf } from '../domain/winners.js';
import { sentences } from '../locales/speech.js';
import type { Explain } from '../understanding/meaning.js';
import type { Answer } from './answer.js';
import { miss } from './conversation.js';
import { outcomeIn } from './facts/details.js';
import { whyNot } from './facts/obstacles.js';
import type { Turn } from './turn.js';
import { territoryOf } from './whereabouts.js';

function tell({ phrases }: Turn, topic: Explainer): Answer {
  return { speech: phrases.explainers.text(topic), focus: {} };
}

/** "Why is Israel in it?" */
function whyPresent(turn: Turn, country: Country): Answer {
  if (country === 'AU') return tell(turn, 'AUSTRALIA');
  const { explainers, winners } = turn.phrases;
  const isStranger = entriesOf(turn.catalogue, country).length === 0;
  return {
    speech: sentences(isStranger && winners.neverTookPart(country), explainers.text('ELIGIBILITY')),
    focus: { country },
  };
}

/** Why a country, or the whole contest, was missing. A reason is given only where an explainer has it. */
export function absence(turn: Turn, { country, year: asked }: Explain): Answer {
  const { catalogue, now, phrases, state } = turn;
  const named = asked ?? (!country || country === state.focus?.country ? state.focus?.year : undefined);
  const year = named ?? latestYear(catalogue, now);
  const edition = catalogue.edition(year);
  if (resultOf(catalogue, year, now).kind === 'cancelled' || (!country && named === undefined))
    return tell(turn, 'CANCELLED_2020');
  if (!country) {
    if (year === BOYCOTT_YEAR) return tell(turn, 'BOYCOTT_2026');
    return edition?.contest.status === 'held'
      ? { speech: phrases.contests.held(edition.contest, true), focus: { year } }
      : miss(turn);
  }

  const focus = { year, country };
  const entry = edition?.entries.find((each) => each.country === country);
  if (edition && entry) return { speech: outcomeIn(turn, edition, entry), focus };
  const obstacle = absenceOf(catalogue, country, year, now);
  if (obstacle.kind === 'neverTookPart') return whyPresent(turn, country);
  if (country === 'RU' && year >= FIRST_YEAR_WITHOUT_RUSSIA) return tell(turn, 'RUSSIA');
  // All who took part the year before and then stayed away did so in the boycott.
  if (year === BOYCOTT_YEAR && obstacle.kind === 'absent' && obstacle.lastBefore === year - 1)
    return { ...tell(turn, 'BOYCOTT_2026'), focus };
  return {
    speech: sentences(whyNot(turn, obstacle), obstacle.kind === 'absent' && phrases.entries.reasonUnknown),
    focus,
    outcome: 'declined',
  };
}

export async function explain(turn: Turn, asked: Explain): Promise<Answer> {
  const { topic = 'ELIGIBILITY', country, year } = asked;
  switch (topic) {
    case 'ELIGIBILITY':
      return country ? whyPresent(turn, country) : tell(turn, topic);
    case 'BOYCOTT_2026':
    case 'CANCELLED_2020':
      return year ? absence(turn, asked) : tell(turn, topic);
    case 'VOTING':
      return tell(turn, (year ?? Infinity) < FIRST_YEAR_OF_HALVES ? 'VOTING_HISTORY' : topic);
    case 'WATCH': {
      const where = country ?? (await territoryOf(turn));
      const speech = where && turn.phrases.explainers.whereToWatch(where);
      return speech ? { speech, focus: {} } : tell(turn, topic);
    }
    default:
      return tell(turn, topic);
  }
}
