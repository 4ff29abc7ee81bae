import type { Country } from '../domain/countries.js';
import type { Zone } from '../domain/schedule.js';
import { countryOfZone } from '../domain/territory.js';
import type { Scene } from './turn.js';

export async function zoneOf({ ports, locale }: Scene): Promise<Zone> {
  const name = await ports.timeZone();
  return { name: name ?? locale.timeZone, assumed: name === undefined };
}

/**
 * Where the device is. Without its time zone, that is where it was when it joined the stream, or at last the country
 * of its language, which proves little (LOC-2).
 */
export async function territoryOf(
  { ports, locale, player }: Scene,
  joined = player?.cursor,
): Promise<Country | undefined> {
  const zone = await ports.timeZone();
  if (zone !== undefined) return countryOfZone(zone);
  return joined?.kind === 'live' ? joined.territory : locale.country;
}
