import type { Contest } from '../../domain/contest.js';
import { calendarDate } from '../../domain/local-time.js';
import { joined, say, words, type Speech } from '../speech.js';
import { date, type Region } from './calendar.js';
import { city, country, list, location, name } from './grammar.js';

function where(contest: Contest): Speech {
  const place = location(contest);
  return joined([contest.venue && words`at ${name(contest.venue)}`, place && words`in ${place}`], ' ');
}

function when(isoDate: string, region: Region): string {
  return date(calendarDate(isoDate), region);
}

export interface ContestPhrases {
  held(contest: Contest, isPast: boolean): Speech;
  semisHeld(year: number, dates: readonly string[], which?: 1 | 2): Speech;
  noSemis(year: number): Speech;
  presenters(contest: Contest, isPast: boolean): Speech;
  slogan(contest: Contest, isPast: boolean): Speech;
  willHost(contest: Contest): Speech;
  unknownYet(year: number): Speech;
}

export function contests(region: Region): ContestPhrases {
  return {
    held(contest, isPast) {
      const { year, status, finalDate } = contest;
      const facts = joined([where(contest), finalDate && `on ${when(finalDate, region)}`], ', ');
      if (facts.length === 0) return say`I don't know yet where or when the ${year} contest is.`;
      if (status === 'cancelled') return say`The ${year} contest was cancelled. It was to be held ${facts}.`;
      return say`The ${year} contest ${isPast ? 'was' : 'will be'} held ${facts}.`;
    },
    semisHeld: (year, dates, which) =>
      say`The ${which && (which === 1 ? 'first ' : 'second ')}${dates.length > 1 ? 'semi-finals' : 'semi-final'} of ${year} ${dates.length > 1 ? 'were' : 'was'} on ${list(dates.map((day) => when(day, region)))}.`,
    noSemis: (year) =>
      say`There was no such semi-final in ${year}. The first was in 2004, and there have been two since 2008.`,
    presenters({ year, status, presenters }, isPast) {
      if (presenters.length === 0)
        return say`I don't know ${isPast ? 'who presented' : 'yet who will present'} the ${year} contest.`;
      const verb = status === 'cancelled' ? 'was cancelled, but was to be' : isPast ? 'was' : 'will be';
      return say`The ${year} contest ${verb} presented by ${list(presenters.map(name))}.`;
    },
    slogan({ year, status, slogan }, isPast) {
      if (!slogan)
        return isPast ? say`I know of no slogan for ${year}.` : say`I don't know the slogan for ${year} yet.`;
      return say`The slogan of the ${status === 'cancelled' && 'cancelled '}${year} contest ${isPast ? 'was' : 'is'} ${name(slogan)}.`;
    },
    willHost: ({ year, hostCountry, city: hostCity }) =>
      say`${hostCountry ? country(hostCountry) : 'it'} will host in ${year}${hostCity && words`, in ${city(hostCity)}`}.`,
    unknownYet: (year) => say`I know nothing about the ${year} contest yet.`,
  };
}
