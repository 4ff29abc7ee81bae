import { FIRST_YEAR, type Entry } from '../../domain/contest.js';
import type { Country } from '../../domain/countries.js';
import type { NonEmpty } from '../../domain/lists.js';
import type { NoResult } from '../../domain/results.js';
import { joined, say, words, type Speech } from '../speech.js';
import { act, counted, country, decade, location } from './grammar.js';

export const winners = {
  noResult({ kind, year, contest }: NoResult): Speech {
    const where = contest && location(contest);
    switch (kind) {
      case 'beforeFirstContest':
        return say`There was no contest in ${year}. The first one was in ${FIRST_YEAR}.`;
      case 'cancelled':
        return say`The ${year} contest was cancelled, so there was no winner and no result.`;
      case 'notYetHeld':
        return say`The ${year} contest hasn't happened yet.${where && say` It will be in ${where}.`}`;
      case 'onNow':
        return say`The ${year} Grand Final is on now, and I have no result yet.`;
      case 'noResultYet':
        return say`I have no result yet for ${year}.`;
    }
  },
  won(entries: NonEmpty<Entry>): Speech {
    const [first] = entries;
    if (entries.length === 1) return say`${country(first.country)} won in ${first.year}, with ${act(first)}.`;
    const each = entries.map((entry) => words`${country(entry.country)}, with ${act(entry)}`);
    return say`${counted(entries.length, 'country', 'countries')} tied for the win in ${first.year}: ${joined(each, '; ', '; and ')}.`;
  },
  neverTookPart: (code: Country): Speech => say`${country(code)} has never taken part in Eurovision.`,
  neverWon: (code: Country, firstYear?: number): Speech =>
    firstYear === undefined
      ? say`${country(code)} has never won Eurovision.`
      : say`${country(code)} did not win in ${decade(firstYear)}.`,
  wasShared: say`That win was shared.`,
};
