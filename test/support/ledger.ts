import { MONDAY } from './invented';

/** A patient who was carried for €10. */
export const rider = (changes = {}) => ({
  requisition: 'R1',
  patientNumber: '1',
  site: 'Hospital',
  municipality: 'Braga',
  attendance: 'carried',
  individual: 1000,
  planned: 1000,
  actual: 1000,
  metres: 0,
  actualMetres: 0,
  aboardOut: null,
  aboardHome: null,
  extraAboard: 0,
  early: null,
  waitHome: null,
  ...changes,
});

export const ledgerDay = (services) => ({
  date: MONDAY,
  isPublished: true,
  services: services.map((service, at) => ({
    number: at + 1,
    plate: '',
    base: '',
    start: 0,
    end: 0,
    ...service,
  })),
});
