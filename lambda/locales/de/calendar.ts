import type { CalendarDate, LocalTime } from '../../domain/local-time.js';
import type { Countdown } from '../../domain/schedule.js';
import { joined, words, type Speech } from '../speech.js';
import { counted, inWords, ordinalInWords } from './numbers.js';

const MONTHS = 'Januar Februar März April Mai Juni Juli August September Oktober November Dezember'.split(' ');
const WEEKDAYS = 'Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag'.split(' ');

/** "am Samstag, dem 15. Mai" */
export function onDate({ weekday, day, month }: CalendarDate): Speech {
  return words`am ${WEEKDAYS[weekday]}, dem ${[{ text: `${day}.`, alias: `${ordinalInWords(day)}en` }]} ${MONTHS[month - 1]}`;
}

/** "am 15. Mai" */
export function onDay({ day, month }: CalendarDate): Speech {
  return words`am ${[{ text: `${day}.`, alias: `${ordinalInWords(day)}en` }]} ${MONTHS[month - 1]}`;
}

/** "Samstag, 15. Mai" */
export function writtenDate({ weekday, day, month }: CalendarDate): string {
  return `${WEEKDAYS[weekday]}, ${day}. ${MONTHS[month - 1]}`;
}

/** "um 21 Uhr" */
export function atTime({ hour, minute }: LocalTime, zoneAssumed: boolean): Speech {
  const text = `${hour}${minute === 0 ? '' : `:${String(minute).padStart(2, '0')}`} Uhr`;
  const alias = `${hour === 1 ? 'ein' : inWords(hour)} Uhr${minute === 0 ? '' : ` ${inWords(minute)}`}`;
  return words`um ${[{ text, alias }]}${zoneAssumed && ' deutscher Zeit'}`;
}

/** "in 141 Tagen", "morgen" */
export function wait(countdown: Countdown): Speech {
  if (countdown.kind === 'days') {
    return countdown.days === 1 ? ['morgen'] : words`in ${counted(countdown.days, 'einem Tag', 'Tagen')}`;
  }
  const { hours, minutes } = countdown;
  const units = [
    hours > 0 && counted(hours, 'einer Stunde', 'Stunden'),
    minutes > 0 && counted(minutes, 'einer Minute', 'Minuten'),
  ];
  return words`in ${joined(units, ' und ')}`;
}
