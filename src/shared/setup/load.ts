/** The most that a layout may have, which keeps the search over a group's orders small. */
export const MOST_PLACES = 12;

export interface Load {
  seats: number;
  wheelchairs: number;
  stretchers: number;
}

export function placesIn({ seats, wheelchairs, stretchers }: Load): number {
  return seats + wheelchairs + stretchers;
}
