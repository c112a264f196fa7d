/** Invented postcodes in GeoNames' columns: code, place, municipality, parish, latitude, longitude. */
const POSTCODES = [
  ['4730-001', 'Prado', 'Vila Verde', 'Vila de Prado', 41.601, -8.461],
  ['4730-002', 'Lugar do Monte', 'Vila Verde', 'Soutelo', 41.62, -8.44],
  ['4730-003', 'Igreja', 'Vila Verde', 'Soutelo', 41.63, -8.43],
  ['4730-004', 'Longe', 'Vila Verde', 'Soutelo', 38.7, -9.1],
  ['4720-001', 'Igreja', 'Amares', 'Lago', 41.61, -8.41],
].map(([code, place, municipality, parish, lat, lon]) => [
  'PT',
  code,
  place,
  'Braga',
  '04',
  municipality,
  '0313',
  parish,
  '031301',
  lat,
  lon,
]);

export const POSTCODES_TXT = POSTCODES.map((row) => [...row, 4].join('\t')).join('\n');
export const POSTCODES_CSV = [
  'country_code,zipcode,place,state,state_code,province,province_code,community,community_code,latitude,longitude',
  ...POSTCODES,
].join('\r\n');

export function boundariesFile(property: string, name: string, [west, south, east, north]: number[]) {
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return JSON.stringify({
    type: 'FeatureCollection',
    features: [
      {
        type: 'Feature',
        properties: { [property]: name },
        geometry: { type: 'Polygon', coordinates: [ring] },
      },
    ],
  });
}
