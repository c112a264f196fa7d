import { sumOf } from '../../../shared/basics/units';
import type { Day, FleetVehicle, Request, RequestIndex } from '../../../shared/model/day';
import { directionsOf } from '../../../shared/model/day-log';
import type { Plan, Service } from '../../../shared/model/plan';
import type { DayRidingRule } from '../../../shared/model/riding-rules';
import { judgeService, stopsInOrder } from '../../../shared/rules/judge';
import {
  type Availability,
  freeStretch,
  hireLead,
  isTooLate,
  NOTICE_MINUTES,
} from '../scheduling/availability';
import { placementOn } from '../scheduling/placements';
import { renumberedRuns } from '../scheduling/runs';
import { isFixed, type WorkingPlan, type WorkingService } from '../scheduling/working-plan';

/**
 * What is left of a day once its fixed services are taken out, as an ordinary day that the solver can prove. Each
 * stretch in which a vehicle is still free becomes a vehicle of its own, with that stretch as its shift.
 */
export class AroundFixed {
  readonly day: Day;
  private readonly fixed: WorkingService[];
  /** By index in the smaller day: the index in the whole one. */
  private readonly requests: RequestIndex[];
  private readonly vehicles: number[] = [];

  constructor(private readonly working: WorkingPlan) {
    const whole = working.day;
    this.fixed = working.all.filter((entry) => isFixed(entry) || isBeyondSearch(working, entry));
    const stays = (entry: WorkingService): boolean => this.fixed.includes(entry);
    const taken = new Set(this.fixed.flatMap(({ requests }) => requests));
    this.requests = [...whole.requests.keys()].filter((request) => !taken.has(request));
    const vehicles = whole.vehicles.flatMap((vehicle, index) =>
      working.gaps(index, undefined, stays).map((shift): FleetVehicle => {
        this.vehicles.push(index);
        return { ...vehicle, shift };
      }),
    );
    const ridingRules = whole.ridingRules
      .filter(({ requests }) => requests.every((request) => !taken.has(request)))
      .map((ridingRule) => ({
        ...ridingRule,
        requests: ridingRule.requests.map((request) => this.requests.indexOf(request)),
        ...(ridingRule.kind === 'vehicle' && {
          vehicles: [...this.vehicles.keys()].filter((part) =>
            ridingRule.vehicles.includes(this.vehicles[part]),
          ),
        }),
      }));
    this.day = {
      ...whole,
      requests: this.requests.map((request) => whole.requests[request]),
      vehicles,
      ridingRules: ridingRules as DayRidingRule[],
    };
  }

  /** The working plan's other services, for the search to start from. */
  get start(): Plan {
    const indices = new Map(this.requests.map((request, index) => [request, index]));
    const services = this.working.all.flatMap((entry) => {
      const part = this.day.vehicles.findIndex(
        ({ shift }, index) =>
          this.vehicles[index] === entry.vehicle && shift[0] <= entry.start && entry.end <= shift[1],
      );
      return this.fixed.includes(entry) || part < 0
        ? []
        : [{ vehicle: part, ...renumberedRuns(entry.service, (request) => indices.get(request) ?? 0) }];
    });
    return { services, lowerBound: null };
  }

  /** A plan for the smaller day, as one for the whole. */
  whole({ services, lowerBound }: Plan): Plan {
    return {
      services: [
        ...this.fixed.map(({ service }) => service),
        ...services.map((service) => {
          const runs = renumberedRuns(service, (request) => this.requests[request]);
          return service.vehicle === null
            ? this.notInThePast({ vehicle: null, ...runs })
            : { vehicle: this.vehicles[service.vehicle], ...runs };
        }),
      ],
      lowerBound: lowerBound === null ? null : lowerBound + sumOf(this.fixed, ({ cost }) => cost),
      boundAssumesFixed: this.fixed.length > 0 || isRestricted(this.working.day, this.working.availability),
    };
  }

  /** The solver knows the present only through shifts, and hired transport has none. */
  private notInThePast(hired: Service): Service {
    const { day, now } = this.working;
    const judged = judgeService(day, hired);
    const canBeThere = judged.start - hireLead(day, stopsInOrder(judged)[0].place) >= now + NOTICE_MINUTES;
    return canBeThere ? hired : (placementOn(this.working, judged.requests, null)?.service ?? hired);
  }
}

/** Whether the clock or a neighbouring day takes anything from what the solver would assume. */
export function isRestricted(day: Day, availability: Availability): boolean {
  const isCut = ({ shift }: FleetVehicle, index: number): boolean => {
    const free = freeStretch(availability, index);
    return free !== null && (free[0] > shift[0] || free[1] < shift[1]);
  };
  const isNear = (request: Request): boolean => {
    const [first] = directionsOf(request);
    return isTooLate(
      day,
      request,
      first,
      availability.now + day.rules.maxEarlyMinutes + day.rules.maxReturnWaitMinutes,
    );
  };
  return availability.now + NOTICE_MINUTES > 0 || day.vehicles.some(isCut) || day.requests.some(isNear);
}

/** The solver can make no service that sets out within minutes, or that is for someone who cannot be hired on time. */
function isBeyondSearch(working: WorkingPlan, { start, requests }: WorkingService): boolean {
  const { day, now } = working;
  const isLate = (index: RequestIndex): boolean => {
    const request = day.requests[index];
    return (
      isTooLate(day, request, directionsOf(request)[0], now) || working.lastArrivalOf([index]) > request.end
    );
  };
  return start < now + NOTICE_MINUTES || requests.some(isLate);
}
