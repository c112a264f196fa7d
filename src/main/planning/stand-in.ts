import type { Day, Request } from '../../shared/day';
import type { Prescription } from '../../shared/prescription';
import type { Setup } from '../../shared/setup';
import type { IsoDate } from '../../shared/units';

const UNKNOWN = {
  patientNumber: '',
  phone: '',
  address: '',
  postcode: '',
  locality: '',
  municipality: '',
  notes: '',
  coordinates: null,
  mappedMunicipality: null,
  treatment: null,
  requestedAt: null,
  endAssumed: false,
  ambulance: false,
  individual: false,
  isolation: false,
};

/** For an outdated plan whose prescription has since been deleted: only what the plan itself knows. */
export function standIn(date: IsoDate, setup: Setup, day: Day, request: Request): Prescription {
  const { requisition, journey, appointment, end, mobility, companions, oxygen, ventilator } = request;
  return {
    ...UNKNOWN,
    ...{ date, requisition, journey, appointment, end, mobility, companions, oxygen, ventilator },
    ...day.travel.points[request.home],
    name: requisition,
    siteId: setup.sites[request.site].id,
    precision: 'coordinates',
    cancelled: true,
  };
}
