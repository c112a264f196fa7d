import type { Order, Patient } from './prescription';

/** Fields that only make sense together, such as a street and its postcode, are corrected as one part. */
export const PATIENT_PARTS = {
  name: ['name'],
  phone: ['phone'],
  home: ['address', 'postcode', 'locality', 'municipality', 'coordinates'],
} as const satisfies Record<string, readonly (keyof Patient)[]>;

export const ORDER_PARTS = {
  patientNumber: ['patientNumber'],
  site: ['siteId'],
  times: ['journey', 'appointment', 'end', 'endAssumed'],
  mobility: ['mobility'],
  ambulance: ['ambulance'],
  companions: ['companions'],
  individual: ['individual'],
  isolation: ['isolation'],
  oxygen: ['oxygen'],
  ventilator: ['ventilator'],
  notes: ['notes'],
  cancelled: ['cancelled'],
} as const satisfies Record<string, readonly (keyof Order)[]>;

export const ALL_PARTS = { ...ORDER_PARTS, ...PATIENT_PARTS };

export type Part = keyof typeof PATIENT_PARTS | keyof typeof ORDER_PARTS;
type Parts<Item> = Partial<Record<Part, readonly (keyof Item)[]>>;

/** For each part that was set by hand: what exports have said instead, which the user has already overruled. */
export type Corrections = Partial<Record<Part, string[]>>;

export interface Reconciled<Item> {
  merged: Item;
  corrections: Corrections;
  /** Corrected parts for which the export says something new. */
  conflicts: Part[];
}

export function differingParts<Item>(parts: Parts<Item>, a: Partial<Item>, b: Partial<Item>): Part[] {
  return (Object.keys(parts) as Part[]).filter((part) => valueOf(parts, part, a) !== valueOf(parts, part, b));
}

export function agreeOn(part: Part, a: Partial<Order>, b: Partial<Order>): boolean {
  return valueOf<Order>(ALL_PARTS, part, a) === valueOf<Order>(ALL_PARTS, part, b);
}

export function isOverruled(corrections: Corrections, part: Part, exported: Order): boolean {
  return corrections[part]?.includes(valueOf<Order>(ALL_PARTS, part, exported)) ?? false;
}

export function fieldsOf(parts: readonly Part[], order: Partial<Order>): Partial<Order> {
  return Object.fromEntries(parts.flatMap((part) => ALL_PARTS[part].map((field) => [field, order[field]])));
}

/** The corrections after an edit by hand. A part that is put back as the export had it stops being one. */
export function afterEdit<Item>(
  parts: Parts<Item>,
  before: Partial<Item>,
  after: Item,
  corrections: Corrections,
): Corrections {
  const updated: Corrections = { ...corrections };
  for (const part of differingParts(parts, before, after)) updated[part] ??= [valueOf(parts, part, before)];
  const isUndone = ([part, overruled]: [string, string[]]): boolean =>
    overruled.length === 1 && overruled[0] === valueOf(parts, part as Part, after);
  return Object.fromEntries(Object.entries(updated).filter((entry) => !isUndone(entry)));
}

/**
 * Takes an export's version of a record, except where it was corrected by hand. A correction ends when the export
 * agrees with it, or when the export says something new and the user chooses that.
 */
export function reconcile<Item>(
  parts: Parts<Item>,
  current: Item,
  corrections: Corrections,
  incoming: Item,
  prefersExport: boolean,
): Reconciled<Item> {
  const result: Reconciled<Item> = { merged: { ...incoming }, corrections: {}, conflicts: [] };
  for (const [part, overruled] of Object.entries(corrections) as [Part, string[]][]) {
    const said = valueOf(parts, part, incoming);
    if (said === valueOf(parts, part, current)) continue;
    const isNew = !overruled.includes(said);
    if (isNew) result.conflicts.push(part);
    if (isNew && prefersExport) continue;
    result.corrections[part] = isNew ? [...overruled, said] : overruled;
    for (const field of parts[part] ?? []) result.merged[field] = current[field];
  }
  return result;
}

function valueOf<Item>(parts: Parts<Item>, part: Part, item: Partial<Item>): string {
  return JSON.stringify(parts[part]?.map((field) => item[field]));
}
