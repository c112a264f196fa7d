export interface Tuning {
  /** The temperatures that a long round cools between, as parts of the mean cost alone. */
  hot: number;
  cold: number;
  /** How many requests that ride alone a step tries to place again. */
  mostLoneRequests: number;
  /** Whether a round starts afresh, and cooler, from better trips that another method has found. */
  takesUpOthers: boolean;
}

export const BESIDE_DIVES: Tuning = { hot: 0.06, cold: 0.002, mostLoneRequests: 10, takesUpOthers: true };

/** Where dives find only rough plans, more and hotter steps end cheaper than improving on those. */
export const INDEPENDENT: Tuning = { hot: 0.2, cold: 0.006, mostLoneRequests: 3, takesUpOthers: false };
