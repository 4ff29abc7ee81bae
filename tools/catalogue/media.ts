import { winnersOf, type Catalogue, type Recording, type Stream } from '../../lambda/domain/catalogue.js';
import { encodeJson } from '../../lambda/store/parts.js';
import { sortedBy } from './editions.js';
import { RECORDINGS, STREAMS } from './files.js';
import { countryName } from './names.js';
import { whyUnreachable } from './reachable.js';
import type { Report } from './report.js';

export function recordingsText(recordings: readonly Recording[]): string {
  return encodeJson(sortedBy(recordings, ({ year, country }) => [year, country]));
}

/** Streams of equal priority keep the order in which they were given. */
export function streamsText(streams: readonly Stream[]): string {
  return encodeJson(sortedBy(streams, ({ territory, priority }) => [territory, priority]));
}

function checkAddress(row: Recording | Stream, report: Report): void {
  const { port, pathname } = new URL(row.url);
  const format = /\.(ogg|oga|opus|flac|wav|wma|mpd|html?)$/i.exec(pathname)?.[0];
  const problem = port ? `plays only from port 443, not ${port}` : format && `cannot play ${format}`;
  if (problem) report.warn(row, STREAMS.columns.url, `Alexa ${problem} (AUD-14).`);
  const why = whyUnreachable(row.url);
  if (why) report.warn(row, STREAMS.columns.url, `${why} (AUD-14).`);
}

export function checkRecordings(recordings: readonly Recording[], catalogue: Catalogue, report: Report): void {
  const column = RECORDINGS.columns.country;
  report.withoutDoubles(recordings, column, (one) => `the ${one.year} recording of ${countryName(one.country)}`);
  for (const recording of recordings) {
    const { year, country } = recording;
    const edition = catalogue.edition(year);
    if (!edition || !winnersOf(edition).some((winner) => winner.country === country)) {
      report.warn(
        recording,
        column,
        `${countryName(country)} is not a winner of ${year}, and only winners are played.`,
      );
    }
    checkAddress(recording, report);
    const why = recording.artUrl && whyUnreachable(recording.artUrl);
    if (why) report.warn(recording, RECORDINGS.columns.artUrl, `${why}.`);
  }
}

export function checkStreams(streams: readonly Stream[], report: Report): void {
  report.withoutDoubles(streams, STREAMS.columns.url, ({ territory, url }) => `the ${territory} stream ${url}`);
  for (const stream of streams) checkAddress(stream, report);
}
