import type { Transport } from '../../shared/prescription';
import { transportSchema } from '../../shared/record-schemas';
import type { Setup } from '../../shared/setup';

/** A copy to edit, or a blank one. */
export function transportDraft(setup: Setup, saved?: Transport): Transport {
  if (saved) return transportSchema.parse(saved);
  const unticked = {
    endAssumed: false,
    ambulance: false,
    individual: false,
    isolation: false,
    oxygen: false,
    ventilator: false,
  };
  return {
    ...unticked,
    siteId: setup.sites[0].id,
    journey: 'round',
    appointment: null,
    end: null,
    mobility: 'walking',
    companions: 0,
    notes: '',
    treatment: null,
  };
}
