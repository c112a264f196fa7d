import type { Random } from '../../../shared/basics/random';
import { sumOf } from '../../../shared/basics/units';
import type { Prescription } from '../../../shared/records/prescription';
import { greatCircle } from '../../../shared/travel/travel';
import type { Locality } from '../../platform/gazetteer/gazetteer';
import { HOSPITAL } from './invented-setup';

export type InventedPatient = Omit<
  Prescription,
  'requisition' | 'date' | 'siteId' | 'journey' | 'appointment' | 'end'
>;

const GIVEN_NAMES =
  'Abílio Adelaide Albano Alzira Amélia Armindo Aurora Belmiro Benedita Custódio Deolinda Domingos Emília Ermelinda Fernando Glória Horácio Idalina Jacinto Laurinda Leonor Manuel Natália Olívia Porfírio Rosa Serafim Teresa Valentim Zulmira'.split(
    ' ',
  );
const SURNAMES =
  'Abreu Antunes Barbosa Barros Campos Carvalho Cerqueira Cunha Dantas Esteves Faria Fonseca Leite Lobo Macedo Magalhães Matos Mota Nogueira Pacheco Pimenta Queirós Rebelo Sampaio Teixeira Vaz Veloso Vilaça'.split(
    ' ',
  );
const STREETS = [
  'Rua do Moinho',
  'Rua da Fonte',
  'Travessa do Souto',
  'Rua dos Carvalhos',
  'Caminho da Veiga',
  'Largo da Capela',
  'Avenida do Rio',
];
const NOTES = [
  'Tocar duas vezes à campainha',
  'Ouve mal: ligar para a filha',
  'Entrada pelas traseiras',
  'Degraus à porta',
];

const CATCHMENT_KM = 55;
const SCATTER_DEGREES = 0.012;
/** West of this a home is moved inland only, to keep it out of the sea. */
const COAST_LONGITUDE = -8.7;

/** An endless supply of invented people in real localities around Braga, more of them near it. */
export function patientInventor(gazetteer: readonly Locality[], random: Random): () => InventedPatient {
  const catchment = gazetteer.flatMap((locality) => {
    const km = greatCircle(locality, HOSPITAL) / 1000;
    const isSeat = locality.name === locality.municipality;
    return km <= CATCHMENT_KM ? [{ locality, weight: (isSeat ? 5 : 1) * Math.exp(-km / 16) }] : [];
  });
  const totalWeight = sumOf(catchment, ({ weight }) => weight);
  const scatter = (): number => (random.fraction() - random.fraction()) * SCATTER_DEGREES;
  let serial = 0;

  return () => {
    let draw = random.fraction() * totalWeight;
    const { locality } = catchment.find(({ weight }) => (draw -= weight) < 0) ?? catchment[0];
    const mobility = random.chance(0.82) ? 'walking' : random.chance(0.8) ? 'wheelchair' : 'stretcher';
    const [isolation, oxygen, ventilator] = [
      random.chance(0.012),
      random.chance(0.025),
      random.chance(0.004),
    ];
    const digits = String(++serial).padStart(6, '0');
    const name = `${random.pick(GIVEN_NAMES)} ${random.pick(SURNAMES)} ${random.pick(SURNAMES)}`;
    const address = `${random.pick(STREETS)}, ${1 + random.below(180)}`;
    const point = {
      lat: Number((locality.lat + scatter()).toFixed(5)),
      lon: Number(
        (locality.lon + (locality.lon < COAST_LONGITUDE ? Math.abs(scatter()) : scatter())).toFixed(5),
      ),
    };
    return {
      patientNumber: `000${digits}`,
      name,
      phone: `200 ${digits.slice(0, 3)} ${digits.slice(3)}`,
      address,
      postcode: '',
      locality: locality.name,
      municipality: locality.municipality,
      coordinates: point,
      ...point,
      precision: 'coordinates',
      mappedMunicipality: null,
      endAssumed: false,
      treatment: null,
      requestedAt: null,
      cancelled: false,
      mobility,
      ambulance: mobility === 'stretcher' || isolation || oxygen || ventilator || random.chance(0.03),
      companions: Number(random.chance(0.13)),
      individual: random.chance(0.01),
      isolation,
      oxygen,
      ventilator,
      notes: random.chance(0.12) ? random.pick(NOTES) : '',
    };
  };
}
