import type {
  CarrierOrder,
  ServiceInOrder,
  ServiceState,
} from '../../../main/features/follow-up/carrier-orders';
import type { DayView } from '../../../main/features/overview/day-view';
import type { NumberedService } from '../../../shared/rules/judge-plan';

export type Standing = 'unsent' | 'changed' | 'waiting' | 'accepted' | 'refused' | 'empty' | 'over';

const TONES: Partial<Record<Standing | ServiceState, 'info' | 'good' | 'warning' | 'danger'>> = {
  unsent: 'warning',
  changed: 'warning',
  waiting: 'info',
  sent: 'info',
  accepted: 'good',
  done: 'good',
  missedByPatient: 'warning',
  refused: 'danger',
  missedByCarrier: 'danger',
};

export function toneOfState(state: Standing | ServiceState): string | undefined {
  return TONES[state];
}

/** A whole order in one word: what most needs doing about it. */
export function standingOf({ services, isDue, held }: CarrierOrder): Standing {
  if (services.some(({ state }) => state === 'refused')) return 'refused';
  if (isDue) return held ? 'changed' : 'unsent';
  if (services.some(({ awaitsAnswer }) => awaitsAnswer)) return 'waiting';
  if (services.length === 0) return 'empty';
  return services.some(({ state }) => state === 'accepted') ? 'accepted' : 'over';
}

export type OrderLine = ServiceInOrder & { service: NumberedService };

export function linesOf({ plan }: DayView, { services }: CarrierOrder): OrderLine[] {
  return services.flatMap((line) => {
    const service = plan?.services.find(({ number }) => number === line.number);
    return service ? { ...line, service } : [];
  });
}

/** Once it should have set out, a service can only be missed. */
export function canRefuse({ state, service }: OrderLine): boolean {
  return !service.isUnderWay && state !== 'refused';
}
