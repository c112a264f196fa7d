// What carriers have answered, as the day's log keeps it.
import { z } from 'zod';
import { type Day, legOf, requestWithLeg } from './day';
import { type Acceptance, type DayLog, type Failure, wayKeysOf } from './day-log';
import { carrierOf, type Service } from './plan';
import { carrierId } from './provider';
import { type LegId, liveLegs, type Request, wayKey } from './request';
import { visitsOf } from './stops';

const typed = (most: number): z.ZodDefault<z.ZodString> => z.string().trim().max(most).default('');

/** A carrier's yes to one service. What is not known is left empty. */
export const answerSchema = z.strictObject({
  service: z.int().min(0),
  plate: typed(20),
  driver: typed(120),
  agreedBy: typed(120),
});
export type Answer = z.infer<typeof answerSchema>;

type Numbered = Pick<Service, 'number' | 'vehicle' | 'startedWith'>;

/** Each request with `refusedBy` as the log has it: the carriers that refused or missed a way that it still makes. */
export function withRefusals(requests: readonly Request[], { failures = [] }: DayLog): Request[] {
  const failed = failures.map(({ carrier, ways }) => ({ id: carrierId(carrier), ways: wayKeysOf(ways) }));
  return requests.map((request) => {
    const { refusedBy, ...plain } = request;
    const own = failed.filter(({ ways }) =>
      liveLegs(request).some(({ direction }) => ways.has(wayKey(request, direction))),
    );
    if (own.length > 0) return { ...plain, refusedBy: [...new Set(own.map(({ id }) => id))] };
    return refusedBy ? plain : request;
  });
}

/** That of the carrier which has the service now, even if the service has changed since. */
export function acceptanceOf(day: Day, log: DayLog, service: Numbered): Acceptance | undefined {
  const acceptance = service.number === undefined ? undefined : log.accepted?.[service.number];
  return acceptance?.carrier === carrierOf(day, service)?.key ? acceptance : undefined;
}

/** The plate that the service's carrier gave for it. */
export function recordedPlate(day: Day, log: DayLog, service: Numbered): string | undefined {
  return acceptanceOf(day, log, service)?.plate;
}

/** Absent unless the service's carrier did not turn up for it. */
export function missOf({ failures = [] }: DayLog, { number }: Pick<Service, 'number'>): Failure | undefined {
  return failures.find(({ kind, service }) => kind === 'missed' && service === number);
}

/** By `wayKey`. */
export function waysMissedOn({ failures = [] }: DayLog, { number }: Pick<Service, 'number'>): Set<string> {
  return wayKeysOf(
    failures.flatMap(({ kind, service, ways }) => (kind === 'missed' && service === number ? ways : [])),
  );
}

/** The unmarked rides that it still has, and that its carrier has refused. Unlike the judge, this holds once its start has passed. */
export function refusedLegs(day: Day, log: DayLog, service: Service): LegId[] {
  const carrier = carrierOf(day, service)?.key;
  const refusals = log.failures?.filter((each) => each.kind === 'refused' && each.carrier === carrier) ?? [];
  if (refusals.length === 0) return [];
  const refused = wayKeysOf(refusals.flatMap(({ ways }) => ways));
  return visitsOf(service)
    .flatMap(({ board }) => board)
    .filter(
      (leg) => !log.rides[leg] && refused.has(wayKey(requestWithLeg(day, leg), legOf(day, leg).direction)),
    );
}

export function isRefused(day: Day, log: DayLog, service: Service): boolean {
  return refusedLegs(day, log, service).length > 0;
}
