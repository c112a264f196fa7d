// What the tariff asks of a group in return for its price. A vehicle that is not paid by the tariff need not follow these.
import type { Day, RequestIndex } from '../model/day';
import { directDistance, widestSpread } from '../model/limits';
import { excess, type Violation } from '../model/violation';
import type { Journey } from '../records/prescription';

/** One kind of journey, appointments close together, and the farthest patient first. */
export function groupingViolations(
  day: Day,
  requests: readonly RequestIndex[],
  journey: Journey,
): Violation[] {
  const group = requests.map((request) => day.requests[request]);
  const appointments = group.map(({ appointment }) => appointment);
  const spread = Math.max(...appointments) - Math.min(...appointments);
  const violations = excess('spread', spread - widestSpread(day, group[0]));
  const farthest = directDistance(day, group[0]);
  group.forEach((member, index) => {
    if (member.journey !== journey) violations.push({ rule: 'journey', request: requests[index] });
    if (index > 0)
      violations.push(...excess('firstPatient', directDistance(day, member) - farthest, requests[index]));
  });
  return violations;
}

/** The same group goes home. Both orders begin with the first patient, who is collected first and brought home last. */
export function returnGroupViolations(outward: RequestIndex[], homeward: RequestIndex[]): Violation[] {
  const oneWayOnly = [...new Set(outward).symmetricDifference(new Set(homeward))];
  if (oneWayOnly.length > 0) return oneWayOnly.map((request) => ({ rule: 'journey', request }));
  return outward[0] === homeward[0] ? [] : [{ rule: 'firstPatient', request: outward[0] }];
}
