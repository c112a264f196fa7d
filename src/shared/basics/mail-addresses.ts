const ADDRESS = /^[\w.!#$%&'*+/^`{|}~-]+@[a-z\d-]+(\.[a-z\d-]+)+$/i;

/** The plain addresses in a text that was typed by hand. Nothing else of it may reach a mail's header. */
export function mailAddressesIn(text: string): string[] {
  return text.split(/[\s,;<>]+/).filter((word) => ADDRESS.test(word));
}
