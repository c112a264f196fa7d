// The public format of `boleia plan --json`. Fields may be added; none may change or go.
import { clockFromMinutes } from '../../../shared/basics/clock';
import type { Cents, IsoDate } from '../../../shared/basics/units';
import type { HeldRow } from '../../../shared/import/held-row';
import type { Message } from '../../../shared/messages';
import { hireOn } from '../../../shared/model/day';
import { carrierOf, vehicleOf } from '../../../shared/model/plan';
import type { Direction } from '../../../shared/model/request';
import type { JudgedService } from '../../../shared/rules/judge';
import { ridesOf } from '../../../shared/rules/rides';
import type { Wording } from '../../../shared/text/wording';
import { estimatedPatients } from '../../../shared/views/estimates';
import { type PlanView, savingsByPatient } from '../../../shared/views/plan-view';
import type { Opportunity } from '../../planning/advice/appointment-moves';
import type { Kept } from './keep-flag';
import { type UncoveredLine, uncoveredLines } from './uncovered-lines';

export interface Remarks {
  held: HeldRow[];
  kept?: Kept;
  opportunities?: Opportunity[];
  warnings: { requisition: string; reason: Message }[];
}

interface RideJson {
  request: string;
  pickup: string;
  dropoff: string;
}

export interface PlanJson {
  date: IsoDate;
  costCents: Cents;
  individualCostCents: Cents;
  lowerBoundCents: Cents | null;
  optimal: boolean;
  services: {
    number: number;
    carrier?: string;
    vehicle: string | null;
    costCents: Cents;
    outward: RideJson[];
    return: RideJson[];
  }[];
  uncovered?: UncoveredLine[];
  savings: { request: string; individualCostCents: Cents; shareCents: Cents }[];
  held: { line: number; sheet?: string; request: string; reason: string }[];
  warnings: { request: string; reason: string }[];
  estimated: string[];
  kept?: Kept;
  opportunities?: { request: string; moveMinutes: number; savingCents: Cents }[];
}

export function planJson(
  plan: PlanView,
  { held, warnings, kept, opportunities }: Remarks,
  words: Wording,
): PlanJson {
  const runJson = (service: JudgedService, direction: Direction): RideJson[] =>
    ridesOf(service, direction).map(({ requisition, pickup, dropoff }) => ({
      request: requisition,
      pickup: clockFromMinutes(pickup),
      dropoff: clockFromMinutes(dropoff),
    }));
  return {
    date: plan.date,
    costCents: plan.cost,
    individualCostCents: plan.individualCost,
    lowerBoundCents: plan.lowerBound,
    optimal: plan.lowerBound === plan.cost,
    services: plan.services.map((service) => ({
      number: service.number,
      carrier: carrierOf(plan.day, service)?.key,
      vehicle: vehicleOf(plan.day, service).name ?? null,
      costCents: service.cost,
      outward: runJson(service, 'outward'),
      return: runJson(service, 'return'),
    })),
    uncovered: hireOn(plan.day) ? undefined : uncoveredLines(plan, words),
    savings: savingsByPatient(plan).map(({ patient, individualCost, share }) => ({
      request: patient.requisition,
      individualCostCents: individualCost,
      shareCents: share,
    })),
    held: held.map(({ line, sheet, requisition, reason }) => ({
      line,
      ...(sheet && { sheet }),
      request: requisition,
      reason: words.say(reason),
    })),
    warnings: warnings.map(({ requisition, reason }) => ({
      request: requisition,
      reason: words.say(reason),
    })),
    estimated: estimatedPatients(plan).map(({ requisition }) => requisition),
    kept,
    opportunities: opportunities?.map(({ requisition, move, saving }) => ({
      request: requisition,
      moveMinutes: move,
      savingCents: saving,
    })),
  };
}
