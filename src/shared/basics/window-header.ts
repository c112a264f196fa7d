/** Names the window that a request comes from. */
export const WINDOW_HEADER = 'x-window';
