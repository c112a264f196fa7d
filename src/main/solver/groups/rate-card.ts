import type { Cents, Minutes } from '../../../shared/basics/units';
import { type Day, providerOf } from '../../../shared/model/day';
import type { Role } from '../../../shared/model/limits';
import type { Request } from '../../../shared/model/request';
import {
  billedDistance,
  type BillingOrigin,
  companionCharge,
  distanceValue,
  extraPatientCharge,
  isFlat,
  paidWaiting,
  waitingCharge,
} from '../../../shared/pricing/price';
import { carrierRuleAgainst } from '../../../shared/rules/contract-rules';
import type { GroupVehicle } from './group-day';

/** One billing origin's tariff terms for every request, worked out once so that pricing a group is a few additions. */
export class RateCard {
  /** By request: whether the provider may take it as a group's first patient, and as any other. */
  readonly mayLead: Uint8Array;
  readonly mayJoin: Uint8Array;
  readonly origin: BillingOrigin;
  private readonly flat: Uint8Array;
  private readonly value: Int32Array;
  private readonly extraPatient: Int32Array;
  /** What a patient brings to the price, under a first patient at the flat rate and under any other. */
  private readonly ownIfFlat: Int32Array;
  private readonly ownOtherwise: Int32Array;

  constructor(day: Day, { origin, source }: GroupVehicle) {
    const provider = providerOf(day, source);
    const mayTakeAs = (role: Role): Uint8Array =>
      Uint8Array.from(day.requests, (request) => Number(!carrierRuleAgainst(provider, request, role)));
    this.mayLead = mayTakeAs('first');
    this.mayJoin = mayTakeAs('other');
    this.origin = origin;
    const [{ requests }, { tariff }] = [day, origin];
    const billed = requests.map((request) => billedDistance(day, request, origin.base));
    const supplies = ({ needs: { oxygen, ventilator } }: Request): Cents =>
      (oxygen ? tariff.oxygenCents : 0) + (ventilator ? tariff.ventilatorCents : 0);
    this.flat = Uint8Array.from(billed, (metres) => Number(isFlat(tariff, metres)));
    this.value = Int32Array.from(billed, (metres) => distanceValue(tariff, origin.class, metres));
    this.extraPatient = Int32Array.from(billed, (metres, index) =>
      extraPatientCharge(tariff, metres, this.value[index]),
    );
    this.ownIfFlat = Int32Array.from(
      requests,
      (r) => supplies(r) + (1 + r.needs.companions) * tariff[origin.class].flatCents,
    );
    this.ownOtherwise = Int32Array.from(requests, (r) => supplies(r) + companionCharge(day, r, origin));
  }

  mayTakeFollowers(members: readonly number[]): boolean {
    for (let index = 1; index < members.length; index++) if (!this.mayJoin[members[index]]) return false;
    return true;
  }

  /** `stay` is the latest end less the latest appointment on a round trip, and 0 otherwise. */
  price(members: readonly number[], stay: Minutes): Cents {
    let price = this.leadCost(members[0], stay);
    for (let index = 1; index < members.length; index++) price += this.joinCost(members[0], members[index]);
    return price;
  }

  leadCost(first: number, stay: Minutes): Cents {
    if (this.flat[first]) return this.ownIfFlat[first];
    const { tariff } = this.origin;
    const waiting = waitingCharge(tariff, this.origin.class, paidWaiting(tariff, stay));
    return this.value[first] + this.ownOtherwise[first] + waiting;
  }

  joinCost(first: number, other: number): Cents {
    return this.flat[first] ? this.ownIfFlat[other] : this.extraPatient[first] + this.ownOtherwise[other];
  }
}
