import type { Layout, Setup, VehicleClass } from './setup';

export const DEFAULT_SETTINGS: Pick<Setup, 'travel' | 'rules' | 'tariff'> = {
  travel: { circuity: 1.3, kmPerHour: 50 },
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
  tariff: {
    flatUpToKm: 15,
    extraPatient: [{ upToKm: 100, percent: 20 }, { percent: 15 }],
    companionPercent: 10,
    freeWaitMinutes: 60,
    oxygenCents: 1000,
    ventilatorCents: 2500,
    vdtd: { kmCents: 60, flatCents: 930, waitHourCents: 800, fullRateWaitMinutes: 120 },
    ambulance: { kmCents: 63, flatCents: 1078, waitHourCents: 1150, fullRateWaitMinutes: 180 },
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
