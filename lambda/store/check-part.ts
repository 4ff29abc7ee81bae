import * as v from 'valibot';
import { COUNTRIES, REST_OF_WORLD } from '../domain/countries.js';
import { UnreadableItemError } from './dynamo.js';
import { isFormat1 } from './format-1.js';
import { isYearPart, LINE, versionOf, YEAR_FORMAT, type PartName } from './parts.js';

/** Built on first use: a container whose snapshot is current checks nothing. */
function schemasFor(name: PartName): v.GenericSchema[] {
  const text = v.pipe(v.string(), v.minLength(1), v.maxLength(500));
  const count = v.pipe(v.number(), v.integer(), v.minValue(0));
  const country = v.picklist(COUNTRIES);
  const url = v.pipe(v.string(), v.startsWith('https://'), v.maxLength(8000));
  const moment = v.pipe(
    v.string(),
    v.check((value) => !Number.isNaN(Date.parse(value))),
  );
  const date = v.optional(v.pipe(moment, v.isoDate()));

  if (name === 'recordings') return [v.array(v.object({ year: count, country, url, artUrl: v.optional(url) }))];
  if (name === 'streams') return [v.array(v.object({ territory: text, name: text, url, priority: v.number() }))];
  if (name === 'live') return [v.picklist(['auto', 'on', 'off'])];
  if (name === 'stage') {
    const show = v.picklist(['final', 'semi1', 'semi2']);
    return [v.object({ year: count, show, at: v.pipe(v.number(), v.integer()), country: v.optional(country) })];
  }
  if (!isYearPart(name)) return [];

  const year = v.literal(Number(name));
  const contest = v.object({
    year,
    status: v.picklist(['held', 'cancelled', 'scheduled']),
    presenters: v.array(text),
    hostCountry: v.optional(country),
    finalStart: v.optional(moment),
    lineupComplete: v.optional(v.boolean()),
    ...v.entriesFromList(['city', 'venue', 'slogan'], v.optional(text)),
    ...v.entriesFromList(['finalDate', 'semi1Date', 'semi2Date'], date),
  });
  const semi = v.picklist(['1', '2', 'SF']);
  const entry = v.object({
    year,
    country,
    status: v.picklist(['competed', 'cancelled', 'disqualified']),
    artist: text,
    song: v.optional(text),
    semi: v.optional(semi),
    qualified: v.optional(v.picklist(['yes', 'no', 'automatic'])),
    ...v.entriesFromList(['languages', 'writers'], v.array(text)),
    ...v.entriesFromList(
      ['place', 'points', 'juryPoints', 'publicPoints', 'runningOrder', 'semiPlace', 'semiPoints'],
      v.optional(count),
    ),
  });
  const voter = v.picklist([...COUNTRIES, REST_OF_WORLD]);
  const vote = [voter, country, v.picklist(['total', 'jury', 'televote']), count];
  const format = v.object({
    format: v.literal(
      YEAR_FORMAT,
      ({ received }) => `it has format ${received}, and this release reads ${YEAR_FORMAT}`,
    ),
  });
  const details = v.object({
    country,
    semiRunningOrder: v.optional(count),
    ...v.entriesFromList(['performers', 'commentators'], v.array(text)),
    ...v.entriesFromList(['conductor', 'spokesperson'], v.optional(text)),
  });
  return [contest, v.array(entry), v.array(v.tuple(vote)), format, v.array(v.tuple([...vote, semi])), v.array(details)];
}

/** Throws unless the text is the named version, whole and of the right shape. */
export function checkPart(name: PartName, version: string, text: string): void {
  if (versionOf(text) !== version) throw new UnreadableItemError(`part ${name} does not match version ${version}`);
  const lines = text.split('\n');
  const schemas = schemasFor(name).slice(0, isFormat1(text) ? LINE.format : undefined);
  try {
    schemas.forEach((schema, line) => v.parse(schema, JSON.parse(lines[line] ?? ''), { abortEarly: true }));
  } catch (cause) {
    throw new UnreadableItemError(`part ${name} is malformed: ${(cause as Error).message}`, { cause });
  }
}
