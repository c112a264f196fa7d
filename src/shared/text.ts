/** What is left of a text once case, accents, spacing and punctuation no longer count. */
export function fold(text: string): string {
  return text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]|[ºª]/gu, '');
}
