import { withId } from '../../../shared/basics/ids';
import { labelOf } from '../../../shared/model/day';
import type { Edit, Verdict } from '../../../shared/model/edits';
import { HIRED, isHired, type VehicleId } from '../../../shared/model/provider';
import { DIRECTIONS } from '../../../shared/model/request';
import type { DayRidingRule } from '../../../shared/model/riding-rules';
import type { Violation } from '../../../shared/model/violation';
import { violationMessage } from '../../../shared/text/violation-message';
import type { PlanView } from '../../../shared/views/plan-view';
import { session, t } from '../../state/session.svelte';

export function vehicleName({ day }: PlanView, vehicle: VehicleId): string {
  return labelOf(day, withId(day.vehicles, vehicle)) ?? t('edit.toHired');
}

/** Where an edit puts things. */
export function editText(plan: PlanView, edit: Edit): string {
  switch (edit.kind) {
    case 'join':
      return t('proposal.joins', {
        number: edit.service,
        vehicle: vehicleName(
          plan,
          plan.services.find(({ number }) => number === edit.service)?.vehicle ?? HIRED,
        ),
      });
    case 'separate':
      return isHired(edit)
        ? t('edit.toHired')
        : t('edit.newOn', { vehicle: vehicleName(plan, edit.vehicle) });
    case 'reassign':
      return vehicleName(plan, edit.vehicle);
    case 'shift':
      return DIRECTIONS.filter((direction) => edit[direction] !== 0)
        .map((direction) =>
          t('edit.shifted', { direction: t(`journey.${direction}`), minutes: edit[direction] }),
        )
        .join(', ');
    default:
      return '';
  }
}

export function violationText(plan: PlanView, violation: Violation): string {
  return session.words.say(violationMessage(plan, violation));
}

export function ridingRuleText(plan: PlanView, ridingRule: DayRidingRule): string {
  const [name, partner] = ridingRule.requests.map((request) => plan.patients[request].name);
  const other =
    ridingRule.kind !== 'vehicle'
      ? partner
      : ridingRule.vehicle
        ? vehicleName(plan, ridingRule.vehicle)
        : t('ridingRule.goneVehicle');
  return t(`ridingRule.${ridingRule.kind}`, { name, other });
}

/** All that speaks against an edit, the most severe first. */
export function objectionsIn(plan: PlanView, { fixed, violations, unmet }: Verdict): string[] {
  if (fixed) return [t(`edit.${fixed.because}`, { number: fixed.number })];
  return [
    ...violations.map((violation) => violationText(plan, violation)),
    ...unmet.map((ridingRule) => ridingRuleText(plan, ridingRule)),
  ];
}
