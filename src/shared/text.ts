/** What is left of a text once case, accents, spacing and punctuation no longer count. */
export function fold(text: string): string {
  return text
    .replace(/[ºª]/g, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
