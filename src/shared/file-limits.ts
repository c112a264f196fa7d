export const MOST_MEGABYTES = 50;
export const MOST_ROWS = 200_000;
