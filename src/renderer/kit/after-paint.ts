/** Runs once what has just been rendered is on screen. Gives the function that calls it off. */
export function afterPaint(action: () => void): () => void {
  // A frame's callbacks come before its paint, so it takes two to be sure, and then a turn for input.
  let timer: ReturnType<typeof setTimeout> | undefined;
  let frame = requestAnimationFrame(() => {
    frame = requestAnimationFrame(() => (timer = setTimeout(action, 10)));
  });
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}
