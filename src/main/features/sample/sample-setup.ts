import { fold } from '../../../shared/basics/folding';
import type { IsoDate } from '../../../shared/basics/units';
import type { Carrier } from '../../../shared/setup/carrier';
import { VEHICLE_CLASSES } from '../../../shared/setup/fields';
import { isSeat } from '../../../shared/setup/localities';
import { newCarrier, usualVehicles } from '../../../shared/setup/new-carrier';
import type { Setup } from '../../../shared/setup/setup';
import type { Tariff } from '../../../shared/setup/tariff';
import { readGazetteer } from '../../platform/gazetteer/gazetteer';
import { inventSetup } from './invented-setup';

const OWN_VEHICLES = 4;

/** Each is based in the first of its municipalities. */
const LOCAL_CARRIERS: [name: string, vans: number, ambulances: number, areas: string[]][] = [
  ['Bombeiros do Este', 3, 2, ['Braga']],
  ['Bombeiros do Homem', 2, 1, ['Vila Verde', 'Amares', 'Terras de Bouro']],
  ['Bombeiros do Neiva', 2, 1, ['Barcelos', 'Esposende', 'Póvoa de Varzim', 'Vila do Conde']],
  ['Bombeiros do Selho', 3, 1, ['Guimarães', 'Vizela', 'Felgueiras']],
  ['Bombeiros do Pelhe', 2, 1, ['Vila Nova de Famalicão', 'Santo Tirso', 'Trofa']],
  ['Bombeiros da Cabreira', 1, 1, ['Póvoa de Lanhoso', 'Vieira do Minho', 'Fafe']],
  ['Bombeiros do Vade', 1, 1, ['Ponte de Lima', 'Ponte da Barca', 'Arcos de Valdevez', 'Viana do Castelo']],
  ['Bombeiros do Mezio', 2, 1, ['Lousada', 'Paços de Ferreira', 'Paredes', 'Penafiel', 'Amarante']],
  ['Bombeiros do Leça', 2, 1, ['Maia', 'Matosinhos', 'Porto', 'Valongo', 'Gondomar']],
];

/** A few vehicles of its own, brigades around Braga, and a dearer firm that takes whoever is left. */
export function sampleSetup(firstDate: IsoDate): Setup {
  const setup = inventSetup(OWN_VEHICLES);
  const year = Number(firstDate.slice(0, 4));
  const local = LOCAL_CARRIERS.map(([name, vans, ambulances, areas], index): Carrier => ({
    ...inventCarrier(name, areas[0], index),
    areas,
    vehicles: [
      { ...usualVehicles('vdtd'), atOnce: vans },
      { ...usualVehicles('ambulance'), atOnce: ambulances },
    ],
  }));
  const firm: Carrier = {
    ...inventCarrier('Transportes Boa Hora', 'Braga', local.length),
    areas: undefined,
    vehicles: VEHICLE_CLASSES.map((each) => ({ ...usualVehicles(each), shift: ['03:00', '27:00'] })),
    tariff: dearer(setup.tariff),
    // Until the end of the next year, so that a week that crosses the new year is inside it.
    ceiling: { cents: 3_000_000, from: `${year}-01-01`, until: `${year + 1}-12-31` },
  };
  return { ...setup, carriers: [...local, firm] };
}

/** Its name says that it is invented, since it is printed on orders. Its phone and email reach nobody. */
function inventCarrier(name: string, town: string, index: number): Carrier {
  const [seat] = readGazetteer().filter((place) => isSeat(place) && place.name === town);
  return {
    ...newCarrier(`${name} (fictício)`, seat),
    id: fold(name),
    phone: `200 900 00${index}`,
    email: `central@${fold(name)}.example`,
  };
}

function dearer(tariff: Tariff): Tariff {
  const raised = (rate: Tariff['vdtd']): Tariff['vdtd'] => ({
    ...rate,
    kmCents: Math.round(rate.kmCents * 1.5),
    flatCents: Math.round(rate.flatCents * 1.5),
  });
  return { ...tariff, vdtd: raised(tariff.vdtd), ambulance: raised(tariff.ambulance) };
}
