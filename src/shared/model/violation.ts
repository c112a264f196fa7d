import type { RequestId } from './request';

export type Rule =
  | 'journey'
  | 'stops'
  | 'firstPatient'
  | 'detourDistance'
  | 'detourTime'
  | 'spread'
  | 'tooEarly'
  | 'late'
  | 'notReady'
  | 'returnWait'
  | 'drivingTime'
  | 'vehicleClass'
  | 'capacity'
  | 'ridesAlone'
  | 'hiredShared'
  | 'area'
  | 'refused'
  | 'neverTogether'
  | 'shift'
  | 'dayOff'
  | 'overlap'
  | 'otherDay'
  | 'busyOtherDay'
  | 'beforeArrival'
  | 'past'
  | 'notCarried'
  | 'carriedTwice';

export interface Violation {
  rule: Rule;
  request?: RequestId;
  /** The second patient, for `neverTogether`. */
  other?: RequestId;
  /** In metres for `detourDistance` and `firstPatient`, in minutes otherwise. */
  overBy?: number;
}

/** A violation where `overBy` is positive, and none otherwise. */
export function excess(rule: Rule, overBy: number, request?: RequestId): Violation[] {
  return overBy > 0 ? [{ rule, request, overBy }] : [];
}
