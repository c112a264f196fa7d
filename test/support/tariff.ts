/** The tests' own amounts, those of July 2023, so that their prices stay when the app's defaults rise. */
export const TARIFF = {
  flatUpToKm: 15,
  extraPatient: [{ upToKm: 100, percent: 20 }, { percent: 15 }],
  companionPercent: 10,
  freeWaitMinutes: 60,
  oxygenCents: 1000,
  ventilatorCents: 2500,
  vdtd: { kmCents: 60, flatCents: 930, waitHourCents: 800, fullRateWaitMinutes: 120 },
  ambulance: { kmCents: 63, flatCents: 1078, waitHourCents: 1150, fullRateWaitMinutes: 180 },
};
