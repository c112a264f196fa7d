import type { Cents } from '../basics/units';

export type PriceTerm =
  | 'flat'
  | 'distance'
  | 'extraPatients'
  | 'companions'
  | 'waiting'
  | 'oxygen'
  | 'ventilator'
  | 'noShow'
  | 'missed';

export interface PriceLine {
  term: PriceTerm;
  /** Metres for `distance`, paid minutes for `waiting`, and people otherwise. */
  quantity: number;
  cents: Cents;
}

export type Attendance = 'carried' | 'noShow' | 'cancelled';

export interface ActualPrice {
  lines: PriceLine[];
  cost: Cents;
  /** For each of the service's requests. */
  riders: { attendance: Attendance; share: Cents }[];
}
