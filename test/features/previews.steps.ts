import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { waitOut } from '../support/clock.js';
import { runFeatures } from '../support/features.js';
import { audioSteps } from '../support/steps/audio.js';

const QUOTA = { error: { type: 'Exception', message: 'Quota limit exceeded', code: 4 } };
const TROUBLES = {
  'reports its quota with status 200': (response) => response.end(JSON.stringify(QUOTA)),
  'fails with status 503': (response) => response.writeHead(503).end(),
  'sends a web page': (response) => response.end('<html></html>'),
  'never answers': waitOut,
};

let deezer;
const previewOf = (artist: string, title: string) =>
  `https://previews.example/${encodeURIComponent(`${artist}/${title}`)}.mp3?hdnea=exp=${deezer.expiry}`;

/** Deezer's search as documented. Like the real one, it gives near misses too: here, every track it has. */
const standIn = createServer((request, response) => {
  deezer.searches.push(new URL(request.url!, 'http://127.0.0.1').searchParams.get('q'));
  if (deezer.trouble) return deezer.trouble(response);
  const data = deezer.tracks.map(({ artist, title, album }, id) => ({
    id,
    readable: true,
    title,
    duration: 165,
    preview: previewOf(artist, title),
    artist: { name: artist },
    album: { title: album },
  }));
  response.end(JSON.stringify({ data, total: data.length }));
});

beforeAll(() => new Promise<void>((listening) => standIn.listen(0, '127.0.0.1', listening)));
afterAll(() => standIn.close().closeAllConnections());
beforeEach(() => void (deezer = { tracks: [], searches: [], expiry: 1 }));

runFeatures(['previews'], audioSteps, (step, world) => {
  const address = () => ({ DEEZER_URL: `http://127.0.0.1:${(standIn.address() as AddressInfo).port}` });

  step(/^previews are switched on$/, () => world.configure({ ...address(), PREVIEWS: 'deezer' }));
  step(/^Deezer lists:$/, (tracks) => {
    deezer.tracks = tracks;
    world.configure(address());
  });
  step(/^Deezer's addresses expire$/, () => void deezer.expiry++);
  step(/^the trouble with Deezer is that it (.*)$/, (trouble) => void (deezer.trouble = TROUBLES[trouble]));
  step(/^Deezer has had (\d+) search(?:es)?$/, (count) => expect(deezer.searches).toHaveLength(Number(count)));
  step(/^the preview of "(.*)" by "(.*)" plays$/, async (title, artist) => {
    const { activity, current } = await world.onEcho((echo) => echo.player);
    expect([activity, current?.url]).toEqual(['PLAYING', previewOf(artist, title)]);
    expect(deezer.searches.map((words) => words.toLowerCase())).toContainEqual(
      expect.stringContaining(artist.toLowerCase()),
    );
  });
});
