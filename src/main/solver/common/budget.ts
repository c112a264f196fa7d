export interface Limits {
  timeLimitSeconds: number;
  /**
   * In units of about a second's computing, but counted in steps and not by the clock. With it, the same seed
   * gives the same result on any machine, provided that the time limit is not reached first.
   */
  workLimit?: number;
}

/** Thrown to leave the search from any depth; everything found by then has already been reported. */
export class OutOfBudget extends Error {}

const STEPS_PER_UNIT = 1e6;

export class Budget {
  /** In steps of about a microsecond. */
  work = 0;
  private readonly mostWork: number;
  private readonly deadline: number;

  /** `share` is the part of the limits that this budget may use, and `began` is on the clock of `performance.now()`. */
  constructor(
    limits: Limits,
    private readonly began: number,
    share = 1,
  ) {
    this.mostWork = (limits.workLimit ?? Infinity) * STEPS_PER_UNIT * share;
    this.deadline = began + limits.timeLimitSeconds * 1000 * share;
  }

  get isRepeatable(): boolean {
    return this.mostWork < Infinity;
  }

  get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  get isSpent(): boolean {
    return this.work >= this.mostWork || this.secondsLeft <= 0;
  }

  /** Since it began; reckoned from the work done where there is a work limit. */
  get milliseconds(): number {
    return this.isRepeatable ? (1000 * this.work) / STEPS_PER_UNIT : performance.now() - this.began;
  }

  /** From 0 to 1. It ignores the clock where there is a work limit. */
  get used(): number {
    return this.isRepeatable
      ? this.work / this.mostWork
      : (performance.now() - this.began) / (this.deadline - this.began);
  }
}
