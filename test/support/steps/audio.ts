import { allWinners } from '../../../lambda/domain/catalogue.js';
import { recordingsText } from '../../../tools/catalogue/media.js';
import { publishParts } from '../../../tools/catalogue/publish.js';
import { openPublished } from '../../../tools/catalogue/published.js';
import { shipped } from '../screens.js';
import type { Steps } from '../world.js';

const WINNERS = allWinners(shipped);
const urlOf = ({ year, country }) => `https://audio.example/${year}-${country}.mp3`;
const songAt = (url: string) => WINNERS.find((winner) => urlOf(winner) === url)?.song ?? url;
const urlOfSong = (song: string) => urlOf(WINNERS.find((winner) => winner.song === song)!);
const yearsIn = (text: string) => text.match(/\d{4}/g)!.map(Number);

/** Steps about the sound. What plays is judged by its address, which names the winner. */
export const audioSteps: Steps = (step, world) => {
  const player = () => world.onEcho((echo) => echo.player);
  const sound = async () => {
    const { activity, current } = await player();
    return activity === 'PLAYING' ? { what: songAt(current!.url), from: current!.offsetMs } : undefined;
  };
  // Not by way of a CSV file, whose checks would read every year again in most scenarios.
  const record = async (winners) => {
    const rows = winners.map((winner) => ({ year: winner.year, country: winner.country, url: urlOf(winner) }));
    const { table } = world.toChange().embedded;
    await publishParts(table, await openPublished(table), new Map([['recordings', recordingsText(rows)]]), 'audio add');
    world.configure({});
  };
  const wait = (ms: number) => {
    world.settings = { ...world.settings, now: new Date(Date.parse(world.settings.now!) + ms).toISOString() };
  };
  /** Lets the list play out, and gives the winners heard. */
  async function playedOut(most = 100) {
    const heard = [];
    for (let now = await sound(); now && heard.length < most; now = await sound()) {
      heard.push(WINNERS.find((winner) => winner.song === now.what));
      await world.onEcho((echo) => echo.player.finish());
    }
    return heard;
  }

  step(/^the operator has a recording of every winner$/, () => record(WINNERS));
  step(/^the operator has recordings for (.*) only$/, (years) =>
    record(WINNERS.filter(({ year }) => yearsIn(years).includes(year))),
  );
  step(/^the recording of "(.*)" is broken$/, async (song) => void (await player()).broken.add(urlOfSong(song)));
  step(/^every recording is broken$/, async () => {
    const { broken } = await player();
    for (const winner of WINNERS) broken.add(urlOf(winner));
  });
  step(/^(https:\S+) is (down|back)$/, async (url, state) => {
    const { broken } = await player();
    void (state === 'down' ? broken.add(url) : broken.delete(url));
  });

  step(/^(\d+) (second|minute|day)s? go(?:es)? by$/, (count, unit) =>
    wait(count * { second: 1000, minute: 60_000, day: 86_400_000 }[unit]),
  );
  step(/^the stream ends (\d+) times, (\d+) minutes apart$/, async (times, minutes) => {
    for (let time = 0; time < times; time++) {
      expect(await sound()).toBeDefined();
      wait(minutes * 60_000);
      await world.onEcho((echo) => echo.player.finish());
    }
  });
  step(/^the (?:song|stream) ends$/, () => world.onEcho((echo) => echo.player.finish()));
  step(/^the sound breaks off$/, () => world.onEcho((echo) => echo.player.fail()));
  step(/^I press (Play|Pause|Next|Previous)$/, (button) => world.onEcho((echo) => echo.player.press(button)));
  step(/^my Echo (?:forgets what it was playing|reports the token "(.*)")$/, async (token) => {
    const current = typeof token === 'string' ? { url: 'https://other.example/a.mp3', token, offsetMs: 0 } : undefined;
    Object.assign(await player(), { activity: current ? 'STOPPED' : 'IDLE', current, queue: [] });
  });

  step(/^"([^"]*)" plays$/, async (what) => expect(await sound()).toEqual({ what, from: 0 }));
  step(/^"([^"]*)" plays from (\d+) seconds$/, async (what, seconds) =>
    expect(await sound()).toEqual({ what, from: seconds * 1000 }),
  );
  step(/^(https:\S+) plays live$/, async (what) => expect(await sound()).toEqual({ what, from: 0 }));
  step(/^the stream is joined afresh$/, () =>
    expect(world.said.response.response.directives).toMatchObject([
      { playBehavior: 'REPLACE_ALL', audioItem: { stream: { offsetInMilliseconds: 0 } } },
    ]),
  );
  step(/^nothing plays$/, async () => expect(await sound()).toBeUndefined());
  step(/^"(.*)" is queued$/, async (song) =>
    expect((await player()).queue.map(({ url }) => songAt(url))).toEqual([song]),
  );
  step(/^I hear the winners of (.*), then silence$/, async (years) =>
    expect((await playedOut()).map(({ year }) => year)).toEqual(yearsIn(years)),
  );
  step(/^I go on to hear the winners of (.*)$/, async (years) =>
    expect((await playedOut(yearsIn(years).length)).map(({ year }) => year)).toEqual(yearsIn(years)),
  );
  step(/^I hear all (\d+) winners once each, (in order|shuffled)$/, async (count, order) => {
    const heard = await playedOut();
    const years = heard.map(({ year }) => year);
    expect([heard.length, new Set(heard).size]).toEqual([Number(count), Number(count)]);
    expect(years.every((year, index) => year >= (years[index - 1] ?? 0))).toBe(order === 'in order');
  });
  step(/^the player shows "(.*)" and "(.*)", with artwork$/, async (title, subtitle) => {
    const picture = { sources: [{ url: expect.stringMatching(/^https:\/\/.*\.(?:png|jpg)$/) }] };
    expect((await player()).current!.metadata).toEqual({ title, subtitle, art: picture, backgroundImage: picture });
  });
  step(/^the Echo has reported (\d+) failures$/, async (count) => {
    const events = await world.onEcho((echo) => echo.events);
    expect(events.filter(({ intent }) => intent === 'AudioPlayer.PlaybackFailed')).toHaveLength(Number(count));
  });
};
