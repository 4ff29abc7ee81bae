import type { CalendarDate, LocalTime } from '../../domain/local-time.js';
import type { Countdown } from '../../domain/schedule.js';
import { counted } from './grammar.js';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** What differs between the English locales. */
export interface Region {
  readonly monthFirst: boolean;
  /** The name of the time zone that is assumed when the device's is not known. */
  readonly zoneName: string;
}

/** "Saturday 15 May", or "Saturday, May 15" */
export function date({ weekday, day, month }: CalendarDate, region: Region): string {
  const [dayName, monthName] = [WEEKDAYS[weekday], MONTHS[month - 1]];
  return region.monthFirst ? `${dayName}, ${monthName} ${day}` : `${dayName} ${day} ${monthName}`;
}

/** "15 May" */
export function dayAndMonth({ day, month }: CalendarDate): string {
  return `${day} ${MONTHS[month - 1]}`;
}

/** "8 pm your time" */
export function clock({ hour, minute }: LocalTime, zoneAssumed: boolean, region: Region): string {
  const minutes = minute === 0 ? '' : `:${String(minute).padStart(2, '0')}`;
  return `${hour % 12 || 12}${minutes} ${hour < 12 ? 'am' : 'pm'} ${zoneAssumed ? region.zoneName : 'your time'}`;
}

/** "in 141 days", "tomorrow" */
export function wait(countdown: Countdown): string {
  if (countdown.kind === 'days') return countdown.days === 1 ? 'tomorrow' : `in ${counted(countdown.days, 'day')}`;
  const { hours, minutes } = countdown;
  const units = [hours > 0 && counted(hours, 'hour'), minutes > 0 && counted(minutes, 'minute')];
  return `in ${units.filter(Boolean).join(' and ')}`;
}
