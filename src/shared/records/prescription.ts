import type { IsoDate, Minutes, Point } from '../basics/units';

export const JOURNEYS = ['round', 'outward', 'return'] as const;
export const MOBILITIES = ['walking', 'wheelchair', 'stretcher'] as const;
export const TREATMENTS = ['single', 'prolonged', 'dialysis'] as const;
/** From the most exact to the roughest. An `area` is the first four digits of a postcode. */
export const PRECISIONS = [
  'pin',
  'coordinates',
  'house',
  'street',
  'postcode',
  'locality',
  'area',
  'municipality',
] as const;

export type Journey = (typeof JOURNEYS)[number];
export type Mobility = (typeof MOBILITIES)[number];
export type Treatment = (typeof TREATMENTS)[number];
export type Precision = (typeof PRECISIONS)[number];

export interface Home {
  address: string;
  postcode: string;
  locality: string;
  municipality: string;
  /** As given by the export or by hand. */
  coordinates: Point | null;
}

export interface Patient extends Home {
  patientNumber: string;
  name: string;
  phone: string;
}

/** What the doctor ordered, apart from who and on which date. */
export interface Transport {
  siteId: string;
  journey: Journey;
  /** Null only on a return-only journey. */
  appointment: Minutes | null;
  /** Null only on an outward-only journey. Past 24:00 where care ends on the next day. */
  end: Minutes | null;
  /** The end was not given, and comes from the site's usual duration. */
  endAssumed: boolean;
  mobility: Mobility;
  ambulance: boolean;
  companions: number;
  individual: boolean;
  isolation: boolean;
  oxygen: boolean;
  ventilator: boolean;
  notes: string;
  /** It sets how long the requisition is valid. Null takes the site's. */
  treatment: Treatment | null;
}

/** A doctor's order for transport on one date. The requisition number and the date identify it. */
export interface Order extends Patient, Transport {
  requisition: string;
  date: IsoDate;
  /** YYYY-MM-DDTHH:MM by the wall clock, where known. */
  requestedAt: string | null;
  cancelled: boolean;
}

/** Where a home was found to be. */
export interface Location extends Point {
  precision: Precision;
  /** According to the boundaries or the postcodes that are loaded, if any. */
  mappedMunicipality: string | null;
}

export interface Prescription extends Order, Location {}

export type PrescriptionKey = Pick<Order, 'date' | 'requisition'>;

export function keyOf({ date, requisition }: { date: IsoDate | null; requisition: string }): string {
  return `${date} ${requisition}`;
}

export const FLAGS = ['individual', 'isolation', 'oxygen', 'ventilator'] as const;
const NEEDS = ['wheelchair', 'stretcher', 'oxygen', 'ventilator', 'isolation', 'individual'] as const;
export type Need = (typeof NEEDS)[number];

export function needsOf(transport: Transport): Need[] {
  return NEEDS.filter((need) =>
    need === 'wheelchair' || need === 'stretcher' ? transport.mobility === need : transport[need],
  );
}

export function fullAddress({ address, postcode, locality, municipality }: Home): string {
  const town = `${postcode} ${locality}`.trim();
  return [address, town, municipality === locality ? '' : municipality].filter(Boolean).join(', ');
}

export function homeOf({ address, postcode, locality, municipality, coordinates }: Home): Home {
  return { address, postcode, locality, municipality, coordinates };
}

export function patientOf(patient: Patient): Patient {
  return {
    patientNumber: patient.patientNumber,
    name: patient.name,
    phone: patient.phone,
    ...homeOf(patient),
  };
}

export function isRough(precision: Precision): boolean {
  return PRECISIONS.indexOf(precision) > PRECISIONS.indexOf('house');
}

/** Begins what stands in for an erased requisition, or for a patient's number on an anonymised day. */
export const ANONYMOUS = '***';

export function isAnonymous(requisition: string): boolean {
  return requisition.startsWith(ANONYMOUS);
}

/** Too rough for a driver to find the door. */
export function isVeryRough(precision: Precision): boolean {
  return precision === 'area' || precision === 'municipality';
}

/** As written, or else as mapped. Empty where neither is known. */
export function municipalityOf(home: Pick<Prescription, 'municipality' | 'mappedMunicipality'>): string {
  return home.municipality || home.mappedMunicipality || '';
}
