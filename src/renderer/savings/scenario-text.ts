import type { Scenario } from '../../shared/savings/scenario';
import { t } from '../state/session.svelte';

export const LIMITS = ['maxDetourKm', 'maxDetourMinutes', 'maxEarlyMinutes', 'maxReturnWaitMinutes'] as const;

export function scenarioText({ vdtd, ambulance, returns, ...limits }: Scenario): string {
  const fleet = Object.entries({ vdtd, ambulance }).flatMap(([name, change]) =>
    change
      ? [
          t(name === 'vdtd' ? 'whatIf.vdtd' : 'whatIf.ambulance', {
            sign: change < 0 ? '−' : '+',
            count: Math.abs(change),
          }),
        ]
      : [],
  );
  const changed = LIMITS.flatMap((limit) =>
    limits[limit] === undefined ? [] : [t(`whatIf.${limit}`, { value: limits[limit] })],
  );
  return [...fleet, ...changed, ...(returns ? [t(`whatIf.${returns}`)] : [])].join(', ') || t('whatIf.asNow');
}
