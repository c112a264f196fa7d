import { ALWAYS, type Span, sumOf } from '../../../shared/basics/units';
import { type Day, groupOf, requestOf } from '../../../shared/model/day';
import { plainService, type Plan, type Service, vehicleOf } from '../../../shared/model/plan';
import type { VehicleSupply } from '../../../shared/model/provider';
import type { Request } from '../../../shared/model/request';
import { requestsIn } from '../../../shared/model/stops';
import type { JudgedService } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { type Availability, isTooLate, leavesAt, NOTICE_MINUTES } from '../scheduling/availability';
import { placementOn } from '../scheduling/placements';
import { isFixed, type WorkingPlan } from '../scheduling/working-plan';

/** What is left of a day once its fixed services are taken out, as an ordinary day that the solver can prove. */
export class AroundFixed {
  /** Its vehicles' shifts are the gaps in which they are still free. */
  readonly day: Day;
  /** The working plan's other services, for the search to start from. */
  readonly start: Plan;
  private readonly fixed: NumberedService[];
  private readonly isWhole: boolean;

  constructor(private readonly working: WorkingPlan) {
    const { day } = working;
    const fixed = new Set(
      working.all.filter((service) => isFixed(service) || isBeyondSearch(working, service)),
    );
    this.fixed = [...fixed];
    // The solver does not know that these must wait for a way in that is late.
    const waiting = working.uncovered.filter(
      (id) => working.lastArrivalOf([id]) > requestOf(day, id).legs[0].time,
    );
    this.isWhole = waiting.length === 0;
    const taken = new Set([...this.fixed.flatMap(({ requests }) => requests), ...waiting]);
    this.day = {
      ...day,
      requests: day.requests.filter(({ id }) => !taken.has(id)),
      vehicles: day.vehicles.map((vehicle) => whatIsLeft(working, vehicle, (each) => fixed.has(each))),
      ridingRules: day.ridingRules.filter(({ requests }) => !requests.some((request) => taken.has(request))),
    };
    this.start = {
      services: working.all.filter((service) => !fixed.has(service)).map(plainService),
      lowerBound: null,
    };
  }

  /** A plan for the smaller day, as one for the whole. */
  whole({ services, lowerBound }: Plan): Plan {
    return {
      services: [...this.fixed.map(plainService), ...services.map((service) => this.notInThePast(service))],
      lowerBound:
        lowerBound === null || !this.isWhole ? null : lowerBound + sumOf(this.fixed, ({ cost }) => cost),
      boundAssumesFixed: this.fixed.length > 0 || isRestricted(this.working.day, this.working.availability),
    };
  }

  /** The solver knows the present only through shifts, and hired transport has none. */
  private notInThePast(service: Service): Service {
    const { day, now } = this.working;
    const vehicle = vehicleOf(day, service);
    if (vehicle.shifts || leavesAt(day, service) >= now + NOTICE_MINUTES) return service;
    return placementOn(this.working, requestsIn(day, service), vehicle)?.service ?? service;
  }
}

function whatIsLeft(
  working: WorkingPlan,
  vehicle: VehicleSupply,
  isTaken: (service: NumberedService) => boolean,
): VehicleSupply {
  if (!vehicle.shifts) return vehicle;
  const shifts = working.gaps(vehicle, undefined, isTaken);
  if (!vehicle.atOnce || vehicle.atOnce === 1) return { ...vehicle, shifts };
  const reserved = working.busyTimes(vehicle, isTaken).map(({ start, end }): Span => [start, end]);
  return { ...vehicle, shifts, reserved };
}

/** Whether the clock or a neighbouring day takes anything from what the solver would assume. */
export function isRestricted(day: Day, availability: Availability): boolean {
  const { now } = availability;
  const isCut = ({ id, shifts = [] }: VehicleSupply): boolean => {
    const [from, until] = availability.freeSpanOf(id) ?? ALWAYS;
    const { turnaroundMinutes } = day.rules;
    return shifts.some(
      ([opens, closes]) =>
        from > opens ||
        until < closes ||
        availability
          .otherDaysOf(id)
          .some(({ start, end }) => start < closes + turnaroundMinutes && opens < end + turnaroundMinutes),
    );
  };
  const soon = now + day.rules.maxEarlyMinutes + day.rules.maxReturnWaitMinutes;
  return (
    now + NOTICE_MINUTES > 0 ||
    day.vehicles.some(isCut) ||
    day.requests.some((request) => isTooLate(day, request, soon))
  );
}

/** The solver can make no service that sets out within minutes, or that is for someone who cannot be hired on time. */
function isBeyondSearch(working: WorkingPlan, service: JudgedService): boolean {
  const { day, now } = working;
  const isLate = (request: Request): boolean =>
    isTooLate(day, request, now) || working.lastArrivalOf([request.id]) > request.legs[0].time;
  return service.start < now + NOTICE_MINUTES || groupOf(day, service).some(isLate);
}
