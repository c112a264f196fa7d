import { wallClock } from '../basics/clock';
import type { Part } from '../records/corrections';
import { fullAddress, type Order } from '../records/prescription';
import type { Setup } from '../setup/setup';
import type { Wording } from './wording';

const LABELS = {
  home: 'column.address',
  times: 'part.times',
  ambulance: 'column.transport',
  cancelled: 'column.status',
} as const;

export function partName(part: Part, { t }: Wording): string {
  return t(
    part === 'home' || part === 'times' || part === 'ambulance' || part === 'cancelled'
      ? LABELS[part]
      : `column.${part}`,
  );
}

export function partText(part: Part, order: Order, setup: Setup, { t }: Wording): string {
  switch (part) {
    case 'home':
      return `${fullAddress(order)}${order.coordinates ? ` (${order.coordinates.lat} ${order.coordinates.lon})` : ''}`;
    case 'site':
      return setup.sites.find(({ id }) => id === order.siteId)?.name ?? '';
    case 'times': {
      const times = [order.appointment, order.end].flatMap((time) =>
        time === null ? [] : [wallClock(time)],
      );
      return `${t(`journey.${order.journey}`)} ${order.endAssumed ? times.join('–~') : times.join('–')}`;
    }
    case 'mobility':
      return t(`need.${order.mobility}`);
    case 'ambulance':
      return t(order.ambulance ? 'class.ambulance' : 'class.vdtd');
    case 'cancelled':
      return t(order.cancelled ? 'state.cancelled' : 'state.active');
    default:
      return typeof order[part] === 'boolean'
        ? t(order[part] ? 'answer.yes' : 'answer.no')
        : String(order[part]) || '–';
  }
}
