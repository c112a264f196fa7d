/** What is left of a text once case, accents, spacing and punctuation no longer count. */
export function fold(text: string): string {
  return text
    .replace(/[ºª]/g, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function searchWords(text: string): string[] {
  return text.split(/\s+/).map(fold).filter(Boolean);
}

/** Whether every word of the query is somewhere in the texts, whatever the case and accents. */
export function matchesQuery(query: string, ...texts: string[]): boolean {
  const folded = query.trim() ? texts.map(fold) : [];
  return searchWords(query).every((word) => folded.some((text) => text.includes(word)));
}
