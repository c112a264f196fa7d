import { weekday } from '../../../shared/basics/calendar';
import { Random } from '../../../shared/basics/random';
import type { IsoDate, Minutes } from '../../../shared/basics/units';
import type { Prescription } from '../../../shared/records/prescription';
import { readGeoNames } from '../../platform/gazetteer/gazetteer';
import { type InventedPatient, patientInventor } from './invented-patients';
import { DIALYSIS, HOSPITAL, THERAPY } from './invented-setup';

type Visit = InventedPatient &
  Pick<Prescription, 'requisition' | 'siteId' | 'journey' | 'appointment' | 'end'>;

const DIALYSIS_SHARE = 0.35;
const DIALYSIS_STARTS: Minutes[] = [8 * 60, 13 * 60, 18 * 60];
const DIALYSIS_MINUTES = 250;

/** Dialysis patients come every other day at the same hour; everyone else comes once. */
export function inventDays(dates: readonly IsoDate[], perDay: number, seed: number): Prescription[] {
  const random = new Random(seed);
  const inventPatient = patientInventor(readGeoNames(), random);
  const visit = (siteId: string, journey: Visit['journey'], appointment: Minutes, lasts: Minutes): Visit => {
    const patient = inventPatient();
    return {
      ...patient,
      requisition: `EX${patient.patientNumber.slice(-5)}`,
      siteId,
      journey,
      appointment: journey === 'return' ? null : appointment,
      end: journey === 'outward' ? null : appointment + lasts,
    };
  };
  const occasional = (): Visit => {
    const appointment = 8 * 60 + 30 + 15 * random.below(32);
    if (random.chance(0.35)) return visit(THERAPY.id, 'round', appointment, 60);
    const journey = random.chance(0.82) ? 'round' : random.chance(0.6) ? 'return' : 'outward';
    return visit(HOSPITAL.id, journey, appointment, random.pick([45, 60, 90, 120, 180]));
  };

  const onDialysis = Math.round(perDay * DIALYSIS_SHARE);
  const cohorts = [0, 1].map(() =>
    Array.from({ length: onDialysis }, () =>
      visit(DIALYSIS.id, 'round', random.pick(DIALYSIS_STARTS), DIALYSIS_MINUTES),
    ),
  );
  return dates.flatMap((date) => {
    const isWeekend = weekday(date) % 6 === 0;
    const others = Math.round((perDay - onDialysis) * (isWeekend ? 0.5 : 1));
    const visits = [
      ...cohorts[Math.round(Date.parse(date) / 86_400_000) % 2],
      ...Array.from({ length: others }, occasional),
    ];
    return visits.map((each) => ({ ...each, date }));
  });
}
