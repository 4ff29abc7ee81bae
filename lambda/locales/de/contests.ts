import type { Contest } from '../../domain/contest.js';
import { calendarDate } from '../../domain/local-time.js';
import type { Phrasebook } from '../phrasebook.js';
import { joined, say, sentences, words, type Speech } from '../speech.js';
import { onDate } from './calendar.js';
import { inLocation, list, name } from './grammar.js';
import { year } from './numbers.js';

function venueOf({ venue }: Contest, isPast: boolean): Speech | undefined {
  return venue ? say`Die Halle ${isPast ? 'hieß' : 'heißt'} ${name(venue)}.` : undefined;
}

export const contests: Phrasebook['contests'] = {
  held(contest, isPast) {
    const { finalDate, status } = contest;
    const facts = joined([finalDate && words`${onDate(calendarDate(finalDate))},`, inLocation(contest)], ' ');
    const esc = words`Der ESC ${year(contest.year)}`;
    if (facts.length === 0) return say`Wo und wann der ESC ${year(contest.year)} stattfindet, weiß ich noch nicht.`;
    if (status === 'cancelled') return say`${esc} wurde abgesagt. Er sollte ${facts} stattfinden.`;
    return sentences(say`${esc} ${isPast ? 'fand' : 'findet'} ${facts} statt.`, venueOf(contest, isPast));
  },
  semisHeld: (asked, dates, which) =>
    say`${dates.length > 1 ? 'Die' : 'Das'} ${which && (which === 1 ? 'erste ' : 'zweite ')}${dates.length > 1 ? 'Halbfinals' : 'Halbfinale'} ${year(asked)} ${dates.length > 1 ? 'waren' : 'war'} ${joined(
      dates.map((day) => onDate(calendarDate(day))),
      ', und ',
    )}.`,
  noSemis: (asked) =>
    say`${year(asked)} gab es ${asked < 2004 ? 'noch kein Halbfinale' : 'dieses Halbfinale nicht'}. Eingeführt wurde das Halbfinale ${year(2004)}, und seit ${year(2008)} gibt es zwei.`,
  presenters({ year: held, status, presenters }, isPast) {
    const esc = words`ESC ${year(held)}`;
    if (presenters.length === 0)
      return say`Wer den ${esc} moderiert${isPast ? ' hat, weiß ich' : ', weiß ich noch'} nicht.`;
    const names = list(presenters.map(name));
    if (status === 'cancelled') return say`Der ${esc} wurde abgesagt. Er sollte von ${names} moderiert werden.`;
    return say`Der ${esc} ${isPast ? 'wurde' : 'wird'} von ${names} moderiert.`;
  },
  slogan({ year: held, status, slogan }, isPast) {
    if (!slogan) return say`Für ${year(held)} kenne ich ${!isPast && 'noch '}kein Motto.`;
    return say`Das Motto des ${status === 'cancelled' && 'abgesagten '}ESC ${year(held)} ${isPast ? 'war' : 'ist'} ${name(slogan)}.`;
  },
  willHost: (contest) => say`${year(contest.year)} findet der ESC ${inLocation(contest)} statt.`,
  unknownYet: (asked) => say`Über den ESC ${year(asked)} weiß ich noch nichts.`,
};
