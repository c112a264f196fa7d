import { HIRED } from '../../src/shared/model/provider';

const NEEDS = {
  mobility: 'walking',
  companions: 0,
  classNeeded: 'vdtd',
  ridesAlone: false,
  oxygen: false,
  ventilator: false,
};

/** A day from plain descriptions. Its requests are R0, R1 and so on, and their legs "outward R0" and the like. */
export function smallDay({ patients, fleet, travel, bases, rules, tariff }) {
  const requests = patients.map((patient, index) => {
    const { journey, home, site, appointment, end, livesInSiteMunicipality = false } = patient;
    const id = `R${index}`;
    const legs = [
      { id: `outward ${id}`, direction: 'outward', from: home, to: site, time: appointment },
      { id: `return ${id}`, direction: 'return', from: site, to: home, time: end },
    ].filter(({ direction }) => journey === 'round' || journey === direction);
    const needs = Object.fromEntries(
      Object.entries(NEEDS).map(([need, usual]) => [need, patient[need] ?? usual]),
    );
    return { id, requisition: id, legs, needs, livesInSiteMunicipality };
  });
  const providers = [
    { id: 'fleet', contract: { tariff, allowsSharing: true } },
    { id: 'hire', contract: { tariff, allowsSharing: false } },
  ];
  return withFleet({ requests, providers, travel, bases, rules, tariff, ridingRules: [] }, fleet);
}

/** The day with just these vehicles, as V0, V1 and so on, and hired transport. */
export function withFleet(day, fleet) {
  const vehicles = fleet.map((vehicle, index) => ({
    ...vehicle,
    ...{ id: `V${index}`, provider: 'fleet', atOnce: 1, billedFrom: [vehicle.base] },
  }));
  return { ...day, vehicles: [...vehicles, { id: HIRED, provider: 'hire', billedFrom: day.bases }] };
}
