import { fold } from '../../../shared/basics/folding';
import type { Point } from '../../../shared/basics/units';
import type { Home, Location, Precision } from '../../../shared/records/prescription';
import { readGazetteer } from '../gazetteer/gazetteer';
import { type Boundary, boundaryAt } from './boundaries';
import { localityKey, type PostalPoint, type Postcodes } from './postcode-file';

/** What is known about places: the bundled gazetteer, and any postcodes and boundaries that have been loaded. */
export class Atlas {
  private readonly codes = new Map<string, PostalPoint>();
  private readonly localities = new Map<string, PostalPoint>();
  /** Localities by name alone. Null where the name is found in several municipalities. */
  private readonly names = new Map<string, PostalPoint | null>();
  /** The gazetteer's town at a postal point. Null where there are several. */
  private readonly towns = new Map<PostalPoint, string | null>();

  constructor(
    postcodes: Postcodes | null = null,
    private readonly municipalities: readonly Boundary[] = [],
  ) {
    if (postcodes) {
      for (const [code, point] of [...postcodes.codes, ...postcodes.areas])
        this.codes.set(code, postcodes.points[point]);
      for (const [key, point] of postcodes.localities) this.localities.set(key, postcodes.points[point]);
    }
    // The gazetteer's points are the towns themselves, so they replace the middles of their postcodes.
    for (const place of readGazetteer()) {
      const postal = this.localities.get(localityKey(place.name, place.municipality));
      if (postal) this.towns.set(postal, this.towns.has(postal) ? null : place.name);
      const seatKey = localityKey('', place.municipality);
      this.localities.set(localityKey(place.name, place.municipality), place);
      if (fold(place.name) === fold(place.municipality) || !this.localities.has(seatKey))
        this.localities.set(seatKey, place);
    }
    for (const [key, point] of this.localities) {
      const name = key.split(' ')[1];
      this.names.set(name, this.names.has(name) ? null : point);
    }
  }

  /** From the written address: its postcode, its locality, its postcode's area, and last its municipality. */
  find({ postcode, locality, municipality }: Home): Location | null {
    const byName = (): PostalPoint | null | undefined =>
      // Without the postcodes' 30,000 names, one that looks unique may only be the best known of its namesakes.
      municipality
        ? this.localities.get(localityKey(locality, municipality))
        : this.codes.size > 0
          ? this.names.get(fold(locality))
          : this.seatOf(locality);
    const candidates: [Precision, PostalPoint | null | undefined][] = [
      ['postcode', postcode.length > 4 ? this.codes.get(postcode) : null],
      ['locality', locality ? byName() : null],
      ['area', this.codes.get(postcode.slice(0, 4))],
      ['municipality', this.seatOf(municipality)],
    ];
    const [precision, point] = candidates.find(([, found]) => found) ?? [];
    return precision && point
      ? { lat: point.lat, lon: point.lon, precision, mappedMunicipality: point.municipality }
      : null;
  }

  /** Empty where unknown. Postcodes are kept without their localities' spelling, so only the gazetteer's towns are named. */
  namesOf(postcode: string): Pick<Home, 'locality' | 'municipality'> {
    const point = postcode.length > 4 ? this.codes.get(postcode) : undefined;
    return { locality: (point && this.towns.get(point)) ?? '', municipality: point?.municipality ?? '' };
  }

  /** Whether it is a municipality, a locality, or "locality, municipality". */
  knows(name: string): boolean {
    const [locality, municipality] = name.split(',');
    if (municipality) return this.localities.has(localityKey(locality, municipality));
    return this.names.has(fold(name)) || this.seatOf(name) !== undefined;
  }

  hasNamesakes(locality: string): boolean {
    return locality !== '' && this.names.get(fold(locality)) === null;
  }

  seatOf(municipality: string): PostalPoint | undefined {
    return this.localities.get(localityKey('', municipality));
  }

  municipalityAt(point: Point): string | null {
    return boundaryAt(this.municipalities, point);
  }
}
