import { fold } from '../../../shared/basics/folding';
import type { Metres, Point } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import { Refusal } from '../../../shared/messages/refusal';
import type { Home, Location } from '../../../shared/records/prescription';
import type { Site } from '../../../shared/setup/setup';
import { greatCircle, LONGEST_PLAUSIBLE } from '../../../shared/travel/travel';
import type { StreetDirectory } from '../roads/streets/street-directory';
import type { Atlas } from './atlas';

export interface Unplaced {
  reason: Message;
  /** The coordinates that were probably meant, or none where the address is the better guide. */
  fix: { label: Message; coordinates: Point | null } | null;
}

/** Beyond this a home is believed only if its municipality is out there too. */
const REGION: Metres = 150_000;
const WIDEST_MUNICIPALITY: Metres = 60_000;

/** A pin belongs to an address, so it serves everyone who lives there and lapses when they move. */
export function addressKey({ address, postcode, locality, municipality }: Home): string {
  return [
    address
      .split(/[\s,]+/)
      .map(fold)
      .filter(Boolean)
      .join('-'),
    ...[postcode, locality, municipality].map(fold),
  ].join(' ');
}

/** Finds a home by its pin, else its coordinates, else its written address. */
export class Locator {
  constructor(
    private readonly atlas: Atlas,
    private readonly pins: ReadonlyMap<string, Point> = new Map(),
    private readonly streets: StreetDirectory | null = null,
  ) {}

  /** `sites` are those that the patient may be going to. */
  locate(home: Home, sites: readonly Site[]): Location | Unplaced {
    const exactly = ({ lat, lon }: Point, precision: Location['precision']): Location => ({
      lat,
      lon,
      precision,
      mappedMunicipality: this.atlas.municipalityAt({ lat, lon }),
    });
    const pin = this.pins.size > 0 && this.pins.get(addressKey(home));
    if (pin) {
      // A pin is believed anywhere in the country, since the coordinator has looked at the map.
      const isInReach = sites.some((site) => greatCircle(pin, site) <= LONGEST_PLAUSIBLE);
      return isInReach ? exactly(pin, 'pin') : { reason: farFrom(sites, pin, 'row.far'), fix: null };
    }

    const { coordinates } = home;
    if (coordinates)
      return this.isPlausible(coordinates, home, sites)
        ? exactly(coordinates, 'coordinates')
        : this.diagnose(coordinates, home, sites);
    const found = this.atlas.find(home);
    if (!found && !home.municipality && this.atlas.hasNamesakes(home.locality))
      return { reason: { key: 'row.namesakes', values: { locality: home.locality } }, fix: null };
    if (!found) return { reason: { key: 'row.unplaced' }, fix: null };
    return this.isPlausible(found, home, sites)
      ? (this.streets?.refine(home, found) ?? found)
      : { reason: farFrom(sites, found, 'row.farAddress'), fix: null };
  }

  require(home: Home, sites: readonly Site[]): Location {
    const placed = this.locate(home, sites);
    if ('reason' in placed) throw new Refusal(placed.reason.key, placed.reason.values);
    return placed;
  }

  private isPlausible(point: Point, home: Home, sites: readonly Site[]): boolean {
    const distance = Math.min(...sites.map((site) => greatCircle(point, site)));
    if (distance <= REGION) return true;
    const seat = this.atlas.seatOf(home.municipality);
    return (
      distance <= LONGEST_PLAUSIBLE && seat !== undefined && greatCircle(point, seat) <= WIDEST_MUNICIPALITY
    );
  }

  private diagnose(given: Point, home: Home, sites: readonly Site[]): Unplaced {
    const { lat, lon } = given;
    const guesses = [
      { key: 'swapped', coordinates: { lat: lon, lon: lat } },
      { key: 'sign', coordinates: { lat: Math.abs(lat), lon: -Math.abs(lon) } },
    ] as const;
    const guess = guesses.find(({ coordinates }) => this.isPlausible(coordinates, home, sites));
    if (guess)
      return {
        reason: { key: `row.${guess.key}` },
        fix: { label: { key: `fix.${guess.key}` }, coordinates: guess.coordinates },
      };
    const fix = this.atlas.find(home) && { label: { key: 'fix.useAddress' as const }, coordinates: null };
    return { reason: lat === 0 && lon === 0 ? { key: 'row.zero' } : farFrom(sites, given, 'row.far'), fix };
  }
}

function farFrom([site]: readonly Site[], point: Point, key: Message['key']): Message {
  return { key, values: { km: Math.round(greatCircle(point, site) / 1000), site: site.name } };
}
