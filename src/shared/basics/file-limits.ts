export const MOST_MEGABYTES = 50;
export const MOST_UNPACKED_MEGABYTES = 300;
export const MOST_ROWS = 200_000;
export const MOST_COLUMNS = 256;
export const LONGEST_CELL = 200;
export const LONGEST_NOTES = 1000;
