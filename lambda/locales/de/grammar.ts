import type { Contest, Entry } from '../../domain/contest.js';
import type { Voter } from '../../domain/countries.js';
import { pronunciationsFor } from '../pronunciations.js';
import { joined, pronounced, words, type Speech } from '../speech.js';
import { COUNTRY_NAMES } from './country-names.js';
import { yearInWords } from './numbers.js';
import { CITY_NAMES } from './place-names.js';

const pronunciations = pronunciationsFor('de');

export type Case = 'nominative' | 'accusative' | 'dative';

const ARTICLES = {
  masculine: { nominative: 'der', accusative: 'den', dative: 'dem' },
  feminine: { nominative: 'die', accusative: 'die', dative: 'der' },
  plural: { nominative: 'die', accusative: 'die', dative: 'den' },
} as const;

export function country(code: Voter, inCase: Case = 'nominative'): Speech {
  const { name, gender, dative } = COUNTRY_NAMES[code];
  return [gender ? `${ARTICLES[gender][inCase]} ${inCase === 'dative' ? (dative ?? name) : name}` : name];
}

/** "in der Schweiz", "im Kosovo" */
export function inCountry(code: Voter): Speech {
  const { name, gender } = COUNTRY_NAMES[code];
  return gender === 'masculine' ? [`im ${name}`] : words`in ${country(code, 'dative')}`;
}

/** "von der Schweiz", "vom Rest der Welt" */
export function fromCountry(code: Voter): Speech {
  const { name, gender } = COUNTRY_NAMES[code];
  return gender === 'masculine' ? [`vom ${name}`] : words`von ${country(code, 'dative')}`;
}

/** The verb form for one country or several: "die Schweiz hat", "die Niederlande haben". */
export function verb(subject: Voter | readonly Voter[], singular: string, plural: string): string {
  const codes = typeof subject === 'string' ? [subject] : subject;
  return codes.length > 1 || codes.some((code) => COUNTRY_NAMES[code].gender === 'plural') ? plural : singular;
}

export function has(subject: Voter | readonly Voter[]): string {
  return verb(subject, 'hat', 'haben');
}

export function is(subject: Voter | readonly Voter[]): string {
  return verb(subject, 'ist', 'sind');
}

/** Digits in a name with no pronunciation get their words, so that a full stop after them makes no ordinal. */
export function name(text: string): Speech {
  if (Object.hasOwn(pronunciations(), text) || !/\d/.test(text)) return pronounced(text, pronunciations());
  return [{ text, alias: text.replace(/\d{1,4}/g, (digits) => ` ${yearInWords(Number(digits))} `).trim() }];
}

export function city(text: string): Speech {
  return name(CITY_NAMES[text]?.[0] ?? text);
}

export function list(items: readonly (Speech | string)[], conjunction = 'und'): Speech {
  return joined(items, ', ', ` ${conjunction} `);
}

export function countries(codes: readonly Voter[], inCase?: Case): Speech {
  return list(codes.map((code) => country(code, inCase)));
}

/** "Waterloo von ABBA" */
export function act({ artist, song }: Entry): Speech {
  return song === undefined ? name(artist) : words`${name(song)} von ${name(artist)}`;
}

/** "in Basel in der Schweiz", or as much of it as is known. */
export function inLocation({ city: hostCity, hostCountry }: Contest): Speech | undefined {
  if (hostCountry && (!hostCity || CITY_NAMES[hostCity]?.[0] === COUNTRY_NAMES[hostCountry].name)) {
    return inCountry(hostCountry);
  }
  return hostCity ? joined([words`in ${city(hostCity)}`, hostCountry && inCountry(hostCountry)], ' ') : undefined;
}
