import type { PrintedState } from '../../../main/features/follow-up/printed-state';
import type { DayView } from '../../../main/features/overview/day-view';
import type { Todo } from '../../../main/features/overview/todo';
import { isUrgent } from '../../../shared/views/urgent-todo';
import { session, t } from '../../state/session.svelte';
import { violationText } from '../state/edit-text';

const MOST_NAMED = 4;

export function toneOfTodo({ kind }: Todo): 'error' | 'warning' | 'info' {
  if (isUrgent({ kind })) return 'error';
  return ['plan', 'publish', 'print', 'send'].includes(kind) ? 'info' : 'warning';
}

/** Tells an item from the others of its list. */
export function keyOfTodo(item: Todo): string {
  if (item.kind === 'doubleBooked') return JSON.stringify(item);
  const subject = 'requisition' in item ? item.requisition : 'service' in item && item.service;
  return [item.kind, subject, 'carrier' in item && item.carrier].join();
}

export function todoText(
  item: Exclude<Todo, { kind: 'ridingRules' }>,
  { date, plan, printed, prescriptions, isOver }: DayView,
): string {
  switch (item.kind) {
    case 'stranded':
      return t(item.isCarriers ? 'todo.carrierOff' : 'rescue.notice', {
        number: item.service,
        vehicle: item.vehicle,
      });
    case 'refused':
      return t('todo.refused', {
        carrier: item.carrier,
        count: item.services.length,
        numbers: listOf(item.services.map(String)),
        names: listOf(item.names),
      });
    case 'send':
    case 'unsent':
    case 'unanswered':
      return t(`todo.${item.kind}`, { count: item.carriers.length, names: listOf(item.carriers) });
    case 'doubleBooked': {
      const { what, name, service, other } = item;
      const day = other.date === date ? '' : ` (${session.words.shortDate(other.date)})`;
      return t('todo.doubleBooked', { what, name, service, other: `${other.service}${day}` });
    }
    case 'cancelled': {
      const values = { name: item.name, number: item.service ?? '' };
      if (prescriptions.some(({ requisition }) => requisition === item.requisition))
        return t('todo.wayCancelled', { ...values, way: item.rides[0].direction });
      return [t('todo.cancelled', values), ...(item.mayBeCollected ? [t('todo.mayBeCollected')] : [])].join(
        ' ',
      );
    }
    case 'changed': {
      const what = item.misfits.map((misfit) => t(`todo.misfit.${misfit}`)).join(', ');
      return [
        t('todo.changed', { name: item.name, number: item.service ?? '', what }),
        ...(item.keepable.length < item.rides.length ? [t('todo.cannotStay')] : []),
        ...(item.mayBeCollected ? [t('todo.mayBeCollected')] : []),
      ].join(' ');
    }
    case 'broughtIn':
      return t(item.misfits.includes('site') ? 'todo.broughtElsewhere' : 'todo.broughtEarly', {
        name: item.name,
      });
    case 'atSite':
    case 'rebooked':
    case 'noShow':
      return t(`todo.${item.kind}`, { name: item.name, number: item.service ?? '' });
    case 'askedAgain':
      return t('todo.askedAgain', { name: item.name });
    case 'tooLate': {
      const trips = [...Map.groupBy(item.ways, ({ requisition }) => requisition).values()].map(
        ([{ name, direction }, other]) =>
          `${name} (${t(`journey.${other ? 'round' : direction}`).toLowerCase()})`,
      );
      return t(isOver ? 'todo.neverPlanned' : 'todo.tooLate', { names: listOf(trips) });
    }
    case 'outdated': {
      const trips = (['unplaced', 'cancelled', 'changed'] as const).flatMap((list) =>
        item[list].length > 0
          ? t(`todo.outdated.${list}`, { names: listOf(item[list].map(({ name }) => name)) })
          : [],
      );
      const broken = item.by === 'rules' && plan ? [violationText(plan, plan.violations[0])] : [];
      return [t(`todo.outdated.${item.by}`), ...trips, ...broken].join(' ');
    }
    case 'overdue':
      return t('todo.overdue', { count: item.services.length, numbers: listOf(item.services.map(String)) });
    case 'sheets':
      return t(isToReprint(item.keys, printed) ? 'todo.sheets' : 'todo.handOver', {
        count: item.keys.length,
        names: item.keys.map((key) => key || t('tab.hired')).join(', '),
      });
    case 'calls':
      return t('todo.calls', { count: item.count, names: listOf(printed.calls.map(({ name }) => name)) });
    case 'uncovered':
      return t('todo.uncovered', item);
    case 'held':
      return t('day.held', item);
    case 'warnings':
      return t('warning.open', item);
    case 'rough':
      return t('location.veryRough', item);
    default:
      return t(`todo.${item.kind}`);
  }
}

export function isToReprint(keys: string[], { sheets }: PrintedState): boolean {
  return !!sheets?.some(({ key, isChanged }) => isChanged && keys.includes(key));
}

/** A few words for each kind, for the week. */
export function todoSummary(todo: readonly Todo[]): string[] {
  const texts = todo.map((item) => t(`todo.short.${item.kind}`, { count: countOf(item) }));
  return [...Map.groupBy(texts, (text) => text)].map(([text, { length }]) =>
    length > 1 ? `${text} (${length})` : text,
  );
}

function countOf(item: Todo): number {
  if ('count' in item) return item.count;
  if ('keys' in item) return item.keys.length;
  if ('carriers' in item) return item.carriers.length;
  return 'ridingRules' in item ? item.ridingRules.length : 1;
}

function listOf(all: string[]): string {
  const names = [...new Set(all)];
  const shown = names.slice(0, MOST_NAMED).join(', ');
  return names.length > MOST_NAMED
    ? t('todo.others', { names: shown, count: names.length - MOST_NAMED })
    : shown;
}
