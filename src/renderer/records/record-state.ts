import type { PrescriptionRecord } from '../../main/platform/store/prescriptions';
import { t } from '../state/session.svelte';

export function stateOf({
  cancelled,
  paused,
  dropped,
  seriesId,
  ownFields,
  imported,
  corrections,
}: PrescriptionRecord): string {
  if (cancelled)
    return t(
      dropped ? 'state.dropped' : paused ? 'state.paused' : seriesId ? 'state.skipped' : 'state.cancelled',
    );
  if (seriesId) return t(ownFields.length > 0 ? 'state.corrected' : 'state.standing');
  return t(
    !imported ? 'state.byHand' : Object.keys(corrections).length > 0 ? 'state.corrected' : 'state.imported',
  );
}
