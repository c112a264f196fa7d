const URGENT_KINDS = [
  'uncovered',
  'stranded',
  'refused',
  'atSite',
  'broughtIn',
  'cancelled',
  'changed',
  'rebooked',
  'askedAgain',
  'tooLate',
  'unsent',
];

/** As things stand, someone may be left waiting, or driven for nothing. */
export function isUrgent({ kind }: { kind: string }): boolean {
  return URGENT_KINDS.includes(kind);
}
