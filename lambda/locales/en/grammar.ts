import type { Contest, Entry } from '../../domain/contest.js';
import type { Voter } from '../../domain/countries.js';
import { pronunciationsFor } from '../pronunciations.js';
import { joined, pronounced, words, type Speech } from '../speech.js';
import { COUNTRY_NAMES } from './country-names.js';
import { CITY_NAMES } from './place-names.js';

const pronunciations = pronunciationsFor('en');

const SMALL = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

export function country(code: Voter): Speech {
  const { name, article } = COUNTRY_NAMES[code];
  return [article ? `${article} ${name}` : name];
}

export function name(text: string): Speech {
  return pronounced(text, pronunciations());
}

export function city(text: string): Speech {
  return name(CITY_NAMES[text]?.[0] ?? text);
}

export function list(items: readonly (Speech | string | number)[], conjunction = 'and'): Speech {
  return joined(items, ', ', ` ${conjunction} `);
}

export function countries(codes: readonly Voter[]): Speech {
  return list(codes.map(country));
}

export function count(n: number): string {
  return SMALL[n] ?? String(n);
}

export function counted(n: number, singular: string, plural = `${singular}s`): string {
  return `${count(n)} ${n === 1 ? singular : plural}`;
}

export function times(n: number): string {
  return { 1: 'once', 2: 'twice' }[n] ?? `${count(n)} times`;
}

export function points(n: number): string {
  return n === 1 ? '1 point' : `${n} points`;
}

export function ordinalInDigits(n: number): string {
  const suffix = n % 100 >= 11 && n % 100 <= 13 ? 'th' : ({ 1: 'st', 2: 'nd', 3: 'rd' }[n % 10] ?? 'th');
  return `${n}${suffix}`;
}

export function ordinal(n: number): string {
  return ORDINALS[n - 1] ?? ordinalInDigits(n);
}

export function decade(firstYear: number): string {
  return `the ${firstYear}s`;
}

/** "Waterloo by ABBA" */
export function act({ artist, song }: Entry): Speech {
  return song === undefined ? name(artist) : words`${name(song)} by ${name(artist)}`;
}

/** "Burgas, Bulgaria", or as much of it as is known. */
export function location(contest: Contest): Speech | undefined {
  const { city: hostCity, hostCountry } = contest;
  if (hostCountry && (!hostCity || hostCity === COUNTRY_NAMES[hostCountry].name)) return country(hostCountry);
  return hostCity ? joined([city(hostCity), hostCountry && country(hostCountry)], ', ') : undefined;
}
