import { wallClock } from '../../../shared/basics/clock';
import type { Message } from '../../../shared/messages';
import { type Day, providerOf } from '../../../shared/model/day';
import { vehicleOf } from '../../../shared/model/plan';
import { municipalityOf, type Prescription } from '../../../shared/records/prescription';
import type { Remedy, WhyUncovered } from './why-uncovered';

export function causeMessage({ cause }: WhyUncovered, patient: Prescription): Message {
  return { key: `uncovered.cause.${cause}`, values: { municipality: municipalityOf(patient) } };
}

export function remedyMessage(day: Day, { service, span, favours }: Remedy): Message {
  const vehicle = vehicleOf(day, service);
  const { carrier } = providerOf(day, vehicle);
  return {
    key: carrier ? 'uncovered.remedy.carrier' : 'uncovered.remedy.fleet',
    values: {
      name: carrier?.name ?? vehicle.name ?? '',
      class: vehicle.class ?? 'vdtd',
      isOneMore: String(favours.includes('oneMore')),
      outside: favours.filter((favour) => favour !== 'oneMore').join('_'),
      from: wallClock(span[0]),
      until: wallClock(span[1]),
    },
  };
}
