import type { Message } from './messages';
import type { IsoDate, Minutes, Point } from './units';

export type Journey = 'round' | 'outward' | 'return';
export type Mobility = 'walking' | 'wheelchair' | 'stretcher';

/** A doctor's order for transport on one date. The requisition number and the date identify it. */
export interface Prescription extends Point {
  requisition: string;
  date: IsoDate;
  patientNumber: string;
  name: string;
  phone: string;
  address: string;
  postcode: string;
  locality: string;
  municipality: string;
  siteId: string;
  journey: Journey;
  /** Null only on a return-only journey. */
  appointment: Minutes | null;
  /** Null only on an outward-only journey. Past 24:00 where care ends on the next day. */
  end: Minutes | null;
  mobility: Mobility;
  ambulance: boolean;
  companions: number;
  individual: boolean;
  isolation: boolean;
  oxygen: boolean;
  ventilator: boolean;
  notes: string;
}

/** A row of an export that cannot be planned as it stands. */
export interface HeldRow {
  line: number;
  requisition: string;
  name: string;
  /** Null where the date itself is unreadable, so that the row may belong to any day. */
  date: IsoDate | null;
  reason: Message;
}

export const NEEDS = ['wheelchair', 'stretcher', 'oxygen', 'ventilator', 'isolation', 'individual'] as const;
export type Need = (typeof NEEDS)[number];

export function needsOf(prescription: Prescription): Need[] {
  return NEEDS.filter((need) =>
    need === 'wheelchair' || need === 'stretcher' ? prescription.mobility === need : prescription[need],
  );
}

export function fullAddress({ address, postcode, locality, municipality }: Prescription): string {
  const town = `${postcode} ${locality}`.trim();
  return [address, town, municipality === locality ? '' : municipality].filter(Boolean).join(', ');
}

export const JOURNEYS_NEEDING: Record<'appointment' | 'end', readonly Journey[]> = {
  appointment: ['round', 'outward'],
  end: ['round', 'return'],
};
