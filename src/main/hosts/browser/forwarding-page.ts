/** A page that goes straight on to an address, which must hold no character that HTML would need escaped. */
export function forwardingPage(address: string): string {
  return `<!doctype html><title>Boleia</title><meta http-equiv="refresh" content="0; url=${address}">`;
}
