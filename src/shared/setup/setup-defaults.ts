import type { Layout, Requisitions, Rules, VehicleClass } from './setup';
import type { Tariff } from './tariff';

interface Settings {
  travel: { circuity: number; kmPerHour: number; slowerPercent: number };
  rules: Rules;
  requisitions: Requisitions;
  maxMoveMinutes: number;
  sender: string;
  answerBy: string;
  tariff: Tariff;
}

export const DEFAULT_SETTINGS: Settings = {
  travel: { circuity: 1.3, kmPerHour: 50, slowerPercent: 10 },
  rules: {
    returns: 'together',
    maxDetourKm: 10,
    maxDetourMinutes: 30,
    localKm: 10,
    farKm: 100,
    spreadMinutes: { local: 60, regional: 120, far: 240 },
    minEarlyMinutes: 10,
    maxEarlyMinutes: 90,
    maxReturnWaitMinutes: 90,
    handlingMinutes: { walking: 3, wheelchair: 6, stretcher: 10 },
    siteMinutes: 5,
    turnaroundMinutes: 10,
  },
  requisitions: { noticeHours: 48, cutoff: '15:30', validDays: { single: 30, prolonged: 90, dialysis: 365 } },
  maxMoveMinutes: 60,
  sender: '',
  answerBy: '17:00',
  tariff: {
    flatUpToKm: 15,
    extraPatient: [{ upToKm: 100, percent: 20 }, { percent: 15 }],
    companionPercent: 10,
    freeWaitMinutes: 60,
    oxygenCents: 1000,
    ventilatorCents: 2500,
    vdtd: { kmCents: 63, flatCents: 957, waitHourCents: 800, fullRateWaitMinutes: 120 },
    ambulance: { kmCents: 66, flatCents: 1120, waitHourCents: 1213, fullRateWaitMinutes: 180 },
  },
};

export const USUAL_LAYOUTS: Record<VehicleClass, Layout[]> = {
  vdtd: [
    { seats: 8, wheelchairs: 0, stretchers: 0 },
    { seats: 5, wheelchairs: 2, stretchers: 0 },
  ],
  ambulance: [
    { seats: 4, wheelchairs: 2, stretchers: 0 },
    { seats: 3, wheelchairs: 0, stretchers: 1 },
  ],
};

export const NO_VEHICLE_DETAILS = { weekdaysOff: [], datesOff: [], drivers: [], inemCertificate: '' };

/** How much of an extract is kept, around the first site. */
export const MAP_RADIUS_KM = { usual: 150, choices: [25, 50, 100, 150, 250, 400, 700] };

/** The retention periods on offer. */
export const RETENTION_MONTHS = [3, 6, 12, 24, 36, 60, 120] as const;
