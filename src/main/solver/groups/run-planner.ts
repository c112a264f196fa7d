import type { Minutes } from '../../../shared/basics/units';
import { MOST_PLACES } from '../../../shared/setup/load';
import { type Aim, HomeOrder } from './home-order';
import type { RunConstraints } from './run-constraints';
import type { PlaceIndex } from './travel-matrix';

/** A legal run in its constraints' own time. It may reach its first home at any time in [earliest, latest]. */
export interface RunShape {
  earliest: Minutes;
  latest: Minutes;
  /** Until it leaves its last site. */
  duration: Minutes;
  /** Requests, in pickup order. */
  homes: number[];
  sites: PlaceIndex[];
  /** From the start, to the arrival at each site. */
  siteOffsets: Minutes[];
  /** Minutes aboard, and at the site sooner than need be, over all patients, when it starts at `latest`. */
  discomfort: Minutes;
  /** How much longer the first patient's ride could be, not counting any wait between sites. */
  slack: Minutes;
}

/**
 * Plans a group's run once for each legal order of its sites. Homes have no time windows, so the vehicle never
 * waits among them. Starting so early that it must wait for a later site ends no sooner and lengthens rides, so
 * a run either slides freely with no waiting, or is pinned to its latest start.
 */
export class RunPlanner {
  private readonly homeOrder: HomeOrder;
  private readonly sites: PlaceIndex[] = [];
  /** By place: the window that suits every member bound for that site. */
  private readonly opens: Int32Array;
  private readonly closes: Int32Array;
  /** By position in `sites`: from the first site, without waiting. */
  private readonly metresOn = new Int32Array(MOST_PLACES);
  private readonly minutesOn = new Int32Array(MOST_PLACES);
  private members: readonly number[] = [];
  private shapes: RunShape[] = [];

  constructor(
    readonly constraints: RunConstraints,
    shortest: RunConstraints,
    aim: Aim,
  ) {
    this.homeOrder = new HomeOrder(constraints, shortest, aim);
    const places = constraints.site.reduce((most, site) => Math.max(most, site + 1), 0);
    this.opens = new Int32Array(places);
    this.closes = new Int32Array(places);
  }

  plan(members: readonly number[]): RunShape[] {
    const { constraints, sites, opens, closes } = this;
    this.members = members;
    this.shapes = [];
    sites.length = 0;
    for (const member of members) {
      const site = constraints.site[member];
      const isNew = !sites.includes(site);
      if (isNew) sites.push(site);
      opens[site] = isNew ? constraints.opens[member] : Math.max(opens[site], constraints.opens[member]);
      closes[site] = isNew ? constraints.closes[member] : Math.min(closes[site], constraints.closes[member]);
      if (opens[site] > closes[site]) return this.shapes;
    }
    this.orderSites(0, -Infinity, Infinity);
    return this.shapes;
  }

  /** `noWaitFrom` and `latest` are arrival times at the first site that the sites already placed allow. */
  private orderSites(position: number, noWaitFrom: Minutes, latest: Minutes): void {
    const { constraints, sites, metresOn, minutesOn } = this;
    if (position === sites.length) return this.orderHomes(Math.min(noWaitFrom, latest), latest);
    for (let choice = position; choice < sites.length; choice++) {
      const site = sites[choice];
      sites[choice] = sites[position];
      sites[position] = site;
      if (position > 0) {
        const before = sites[position - 1];
        metresOn[position] = metresOn[position - 1] + constraints.metres(before, site);
        minutesOn[position] =
          minutesOn[position - 1] + constraints.siteMinutes + constraints.minutes(before, site);
      }
      const closes = this.closes[site] - minutesOn[position];
      if (noWaitFrom <= closes && this.canRideTo(position)) {
        const opens = this.opens[site] - minutesOn[position];
        this.orderSites(position + 1, Math.max(noWaitFrom, opens), Math.min(latest, closes));
      }
      sites[position] = sites[choice];
      sites[choice] = site;
    }
  }

  private canRideTo(position: number): boolean {
    const { constraints } = this;
    if (position === 0) return true;
    for (const member of this.members) {
      if (constraints.site[member] !== this.sites[position]) continue;
      if (this.metresOn[position] > constraints.mostMetres[member]) return false;
      if (this.minutesOn[position] > constraints.mostMinutes[member]) return false;
    }
    return true;
  }

  private orderHomes(earliest: Minutes, latest: Minutes): void {
    const { constraints, members, sites, homeOrder } = this;
    const offsets: Minutes[] = [];
    let waited = 0;
    for (let position = 0; position < sites.length; position++) {
      waited = Math.max(waited, this.opens[sites[position]] - latest - this.minutesOn[position]);
      offsets.push(this.minutesOn[position] + waited);
    }
    let sooner = 0;
    for (let index = 0; index < members.length; index++) {
      const position = sites.indexOf(constraints.site[members[index]]);
      homeOrder.metresAllowed[index] = constraints.mostMetres[members[index]] - this.metresOn[position];
      homeOrder.minutesAllowed[index] = constraints.mostMinutes[members[index]] - offsets[position];
      sooner += constraints.closes[members[index]] - latest;
    }
    if (!homeOrder.find(members, sites[0])) return;

    const toSites = homeOrder.duration;
    const first = members[0];
    this.shapes.push({
      earliest: earliest - toSites,
      latest: latest - toSites,
      duration: toSites + offsets[sites.length - 1] + constraints.siteMinutes,
      homes: members.map((_, index) => members[homeOrder.order[index]]),
      sites: sites.slice(),
      siteOffsets: offsets.map((offset) => toSites + offset),
      discomfort: homeOrder.aboard + sooner,
      slack:
        constraints.mostMinutes[first] -
        (toSites - constraints.handling[first]) -
        this.minutesOn[sites.indexOf(constraints.site[first])],
    });
  }
}
