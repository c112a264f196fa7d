import { createContext } from 'svelte';
import type { FieldFault } from '../../shared/messages/field-faults';

/** How a field finds out what is wrong with it. */
export const [getFaults, provideFaults] = createContext<() => FieldFault[]>();

export function showFirstFault(within: ParentNode): void {
  const faulty = within.querySelector<HTMLElement>('[aria-invalid=true], [data-fault]');
  faulty?.scrollIntoView({ block: 'center' });
  faulty?.focus();
}
