import type { Scenario } from '../../shared/savings/scenario';
import type { Setup } from '../../shared/setup/setup';
import { t } from '../state/session.svelte';

export const LIMITS = ['maxDetourKm', 'maxDetourMinutes', 'maxEarlyMinutes', 'maxReturnWaitMinutes'] as const;

export function scenarioText(
  { vdtd, ambulance, returns, carrier, ...limits }: Scenario,
  setup: Setup,
): string {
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
  return (
    [
      ...(carrier ? carrierTexts(carrier, setup) : []),
      ...fleet,
      ...changed,
      ...(returns ? [t(`whatIf.${returns}`)] : []),
    ].join(', ') || t('whatIf.asNow')
  );
}

function carrierTexts(
  { id, isLeftOut, kinds }: NonNullable<Scenario['carrier']>,
  { carriers }: Setup,
): string[] {
  const name = carriers.find((each) => each.id === id)?.name ?? id;
  if (isLeftOut) return [t('whatIf.carrier.without', { name })];
  return kinds.map(({ id: kind, atOnce }) =>
    atOnce === null
      ? t('whatIf.carrier.withAny', { name, kind })
      : t('whatIf.carrier.with', { name, kind, count: atOnce }),
  );
}
