import type { IsoDate } from '../../../shared/basics/units';
import { ORDER_PARTS, reconcile } from '../../../shared/records/corrections';
import { isPaused } from '../../../shared/records/own-fields';
import type { Order } from '../../../shared/records/prescription';
import type { SavedSeries } from '../../../shared/records/series-terms';
import { NOT_STOPPED, type PrescriptionRecord } from '../../platform/store/prescriptions';
import { asOwnChange, edited, isRetimed, joined } from '../records/prescriptions';
import { stopped } from '../records/series-edit';

/**
 * An export's `record` of a trip, as it is to be kept. A trip that the export wants and that stays cancelled is a question
 * for the coordinator if it has new times, or if only its standing prescription stops it.
 */
export function importedOver(
  today: IsoDate,
  old: PrescriptionRecord | undefined,
  record: PrescriptionRecord,
  series: SavedSeries | undefined,
  exported: Order,
  prefersExport = false,
): PrescriptionRecord {
  const own = old?.seriesId
    ? asOwnChange(old, record, series)
    : joined(old ? asOwnChange(old, record) : record, series);
  if (exported.cancelled) return own.cancelled ? { ...own, ...NOT_STOPPED } : own;
  if (old && own.cancelled) {
    const isNews = isRetimed(old, own) || isNewToCorrections(old, exported);
    if ((isNews || own.rebooked) && prefersExport) return edited(own, { ...NOT_STOPPED, cancelled: false });
    return { ...own, rebooked: own.rebooked || isNews };
  }
  const live = { ...own, ...NOT_STOPPED };
  if (!series || (old && !old.cancelled) || prefersExport || own.date < today) return live;
  const kept = stopped(live, isPaused(series, own.date), own.date > series.until);
  return { ...kept, rebooked: kept.cancelled };
}

/** Times that were set by hand do not follow an export, which has rebooked the trip all the same. */
function isNewToCorrections(old: PrescriptionRecord, exported: Order): boolean {
  const { conflicts } = reconcile<Order>(ORDER_PARTS, old, old.corrections, exported, false);
  return conflicts.includes('times') || conflicts.includes('site');
}
