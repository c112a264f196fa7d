import { nowByWallClock } from '../../src/shared/basics/system-clock';

/** For a use case that is called without the routes. The time is the clock's at each reading, as a test may move it. */
export const contextOf = (store) => ({
  store,
  actor: { account: 'desk', person: '' },
  get now() {
    return nowByWallClock();
  },
});
