import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalogue, LiveMode, Stream } from '../../lambda/domain/catalogue.js';
import { groupBy } from '../../lambda/domain/lists.js';
import { finalOnAir, isOnAir, streamsOf, windowOf } from '../../lambda/domain/playback/live.js';
import { nextContest, showOf } from '../../lambda/domain/schedule.js';
import { STREAMS } from '../catalogue/files.js';
import { streamsText } from '../catalogue/media.js';
import { publishParts, readPublished, setLiveMode } from '../catalogue/publish.js';
import { whyUnreachable } from '../catalogue/reachable.js';
import { readFolder } from '../catalogue/read-folder.js';
import { EXAMPLE_DATA } from '../paths.js';
import { argument, HEARD_SOON, openTable, print, utc, warn } from './operator.js';
import { describeStage } from './stage-actions.js';
import { nowOf, type TableOptions } from './table-options.js';
import { targetOf } from './target.js';

export interface AddFlags extends TableOptions {
  readonly priority?: string;
  readonly example?: string;
}

type Typed = Readonly<Record<'territory' | 'name' | 'url', string>>;

function describe(catalogue: Catalogue, now: number): string[] {
  const show = finalOnAir(catalogue, now) ?? showOf(nextContest(catalogue, now), 'final');
  const window = show
    ? `The window for ${show.contest.year} is ${utc(windowOf(show).opens)} to ${utc(windowOf(show).closes)}.` +
      (show.confirmed ? '' : ' The start is assumed: publish final_start to confirm it.')
    : 'The next final has no date, so there is no window.';
  const streams = [...groupBy(catalogue.streams, ({ territory }) => territory).keys()].flatMap((territory) =>
    streamsOf(catalogue, territory).map(({ priority, name, url }) => `  ${territory}  ${priority}  ${name}  ${url}`),
  );
  return [
    `Mode ${catalogue.liveMode}: the streams are ${isOnAir(catalogue, now) ? 'on' : 'off'} air now.`,
    window,
    ...(streams.length > 0 ? ['Streams, by territory and priority:', ...streams] : ['There are no streams.']),
    describeStage(catalogue),
  ];
}

export async function status(options: TableOptions): Promise<void> {
  print(describe((await openTable(targetOf(options).table)).catalogue, nowOf(options)));
}

async function report(options: TableOptions, isChanged: boolean): Promise<void> {
  const catalogue = await readPublished(targetOf(options).table);
  print([...describe(catalogue, nowOf(options)), isChanged ? HEARD_SOON : 'No changes.']);
}

async function editStreams(
  options: TableOptions,
  summary: string,
  edit: (all: readonly Stream[]) => Stream[],
): Promise<void> {
  const { table } = targetOf(options);
  const base = await openTable(table);
  const parts = new Map([['streams', streamsText(edit(base.catalogue.streams))]]);
  await report(options, await publishParts(table, base, parts, summary));
}

function exampleStreams(name: string): Stream[] {
  const examples = readdirSync(EXAMPLE_DATA);
  if (!examples.includes(name)) throw new Error(`There is no example ${name}. There is ${examples.join(', ')}.`);
  return JSON.parse(readFolder(join(EXAMPLE_DATA, name)).get('streams') ?? '[]') as Stream[];
}

function typedStream({ territory, name, url }: Typed): Omit<Stream, 'priority'> {
  const { columns } = STREAMS;
  const stream = {
    territory: argument('territory', columns.territory, territory),
    name: argument('name', columns.name, name),
    url: argument('url', columns.url, url),
  };
  const { port } = new URL(stream.url);
  if (port) throw new Error(`url: Alexa plays only from port 443, not ${port}.`);
  const why = whyUnreachable(stream.url);
  if (why) warn([`${why}.`]);
  return stream;
}

/** An address that is already there keeps its place unless it is given another. */
function withStream(all: readonly Stream[], added: Omit<Stream, 'priority'>, priority?: number): Stream[] {
  const ofTerritory = all.filter(({ territory }) => territory === added.territory);
  const same = ofTerritory.find(({ url }) => url === added.url);
  if (same && priority === undefined) return all.map((each) => (each === same ? { ...same, ...added } : each));
  const last = Math.max(0, ...ofTerritory.map((each) => each.priority));
  return [{ ...added, priority: priority ?? last + 1 }, ...all.filter((each) => each !== same)];
}

export async function add(typed: Typed | undefined, flags: AddFlags): Promise<void> {
  const priority =
    flags.priority === undefined ? undefined : argument('--priority', STREAMS.columns.priority, flags.priority);
  const added = typed
    ? [typedStream(typed)]
    : exampleStreams(flags.example ?? '').map(({ territory, name, url }) => ({ territory, name, url }));
  // Each goes ahead of its equals, so the last must go in first.
  const inTurn = priority === undefined ? added : added.toReversed();
  await editStreams(flags, `live add ${added[0]?.territory} ${added[0]?.name}`, (all) =>
    inTurn.reduce((list, each) => withStream(list, each, priority), [...all]),
  );
  if (!typed) print(["This example's addresses are untested, and a public skill needs the broadcaster's agreement."]);
}

export function remove(typedTerritory: string, which: string | undefined, options: TableOptions): Promise<void> {
  const territory = argument('territory', STREAMS.columns.territory, typedTerritory);
  const isMeant = (stream: Stream): boolean =>
    stream.territory === territory && (which === undefined || [stream.url, stream.name].includes(which));
  return editStreams(options, `live remove ${territory}`, (all) => {
    if (!all.some(isMeant))
      throw new Error(`${territory} has no stream${which ? ` ${which}` : ''}. See "eurovision live status".`);
    return all.filter((stream) => !isMeant(stream));
  });
}

export async function setMode(mode: LiveMode, options: TableOptions): Promise<void> {
  await report(options, await setLiveMode(targetOf(options).table, mode));
}
