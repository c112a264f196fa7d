/** Control characters but the line feed, and the marks that reverse the direction of text. */
const COMMANDING = /(?!\n)[\p{Cc}\p{Bidi_Control}]/gu;

export function print(text: string): void {
  console.log(spelledOut(text));
}

export function warn(text: string): void {
  console.error(spelledOut(text));
}

/** A terminal would obey what a file slipped into a name. They are written as JSON has them, so JSON keeps its meaning. */
function spelledOut(text: string): string {
  return text.replace(COMMANDING, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
