import { FLAGS, type Transport } from './prescription';

/** Isolation may have ended, but it is carried too: kept wrongly it costs money, and lost it puts others at risk. */
const CARRIED = ['mobility', 'ambulance', 'companions', ...FLAGS] as const;

export type CarriedNeeds = Pick<Transport, (typeof CARRIED)[number]>;

export const NO_NEEDS: CarriedNeeds = {
  mobility: 'walking',
  ambulance: false,
  companions: 0,
  individual: false,
  isolation: false,
  oxygen: false,
  ventilator: false,
};

/** Fills one form with the needs of whichever patient is chosen, apart from those that were set by hand. */
export class NeedsCarrier {
  private offered = NO_NEEDS;
  private readonly byHand = new Set<keyof CarriedNeeds>();

  /** Null takes back what an earlier patient brought. */
  fill(form: CarriedNeeds, needs: CarriedNeeds | null): void {
    const offer = needs ?? NO_NEEDS;
    for (const name of CARRIED) {
      if (form[name] !== this.offered[name]) this.byHand.add(name);
      if (!this.byHand.has(name)) Object.assign(form, { [name]: offer[name] });
    }
    this.offered = offer;
  }
}

export function haveSameNeeds(a: CarriedNeeds, b: CarriedNeeds): boolean {
  return CARRIED.every((name) => a[name] === b[name]);
}
