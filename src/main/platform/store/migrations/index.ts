import { firstTables } from './001-first-tables';
import { slowerDriving } from './002-slower-driving';
import { publishing } from './003-publishing';
import { ledger } from './004-ledger';
import { auditAndRetention } from './005-audit-and-retention';
import { weekOfChanges } from './006-week-of-changes';
import { planFields } from './007-plan-fields';
import { legsAndStops } from './008-legs-and-stops';
import { carriers } from './009-carriers';
import { statements } from './010-statements';
import { issuedOrders } from './011-issued-orders';
import type { Migration } from './migration';

/** Migration n takes a store from version n - 1 to n. A released one is never edited: add another. */
export const MIGRATIONS: readonly Migration[] = [
  firstTables,
  slowerDriving,
  publishing,
  ledger,
  auditAndRetention,
  weekOfChanges,
  planFields,
  legsAndStops,
  carriers,
  statements,
  issuedOrders,
];
