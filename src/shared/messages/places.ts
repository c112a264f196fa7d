export const PLACES = {
  'place.name': { en: 'Name', pt: 'Nome' },
  'place.pick': { en: 'Find on the map', pt: 'Marcar no mapa' },
  'place.search': {
    en: 'Type a town or village, or paste coordinates',
    pt: 'Escreva uma localidade ou cole as coordenadas',
  },
  'place.hint': {
    en: 'Click the spot or drag the pin. By keyboard: the arrows move the map, and Enter puts the pin at its centre.',
    pt: 'Clique no ponto ou arraste o marcador. Com o teclado: as setas movem o mapa e Enter põe o marcador no centro.',
  },
  'place.marker': { en: 'Pin on the chosen spot', pt: 'Marcador no ponto escolhido' },
  'place.use': { en: 'Use this spot', pt: 'Usar este ponto' },
  'place.usualMinutes': { en: 'Usual duration, in minutes', pt: 'Duração habitual, em minutos' },
  'place.searchStreets': {
    en: 'Type a street and number, a town or village, or paste coordinates',
    pt: 'Escreva uma rua e o número, uma localidade, ou cole as coordenadas',
  },
  'place.noMatch': { en: 'Nothing on the map has that name.', pt: 'Nada no mapa tem esse nome.' },
  'place.matches': { en: 'Places found', pt: 'Locais encontrados' },
  'mapData.title': { en: 'Map data', pt: 'Dados de mapa' },
  'mapData.lead': {
    en: 'Towns are known without any file. Each file is loaded once, and takes effect at once.',
    pt: 'As principais localidades são conhecidas sem ficheiros. Cada ficheiro carrega-se uma vez e aplica-se de imediato.',
  },
  'mapData.postcodes': { en: 'Postcodes', pt: 'Códigos postais' },
  'mapData.postcodes.lead': {
    en: 'GeoNames’ PT.zip or PT.txt, to place homes that have no coordinates',
    pt: 'O PT.zip ou PT.txt da GeoNames, para localizar moradas sem coordenadas',
  },
  'mapData.municipalities': { en: 'Municipalities', pt: 'Concelhos' },
  'mapData.municipalities.lead': {
    en: 'GeoJSON, for the map and the same-municipality rule',
    pt: 'GeoJSON, para o mapa e para a regra do mesmo concelho',
  },
  'mapData.parishes': { en: 'Parishes', pt: 'Freguesias' },
  'mapData.parishes.lead': { en: 'GeoJSON, for the map', pt: 'GeoJSON, para o mapa' },
  'mapData.postcodes.loaded': {
    en: '{count, plural, one {# postcode} other {# postcodes}} ({file})',
    pt: '{count, plural, one {# código postal} other {# códigos postais}} ({file})',
  },
  'mapData.municipalities.loaded': {
    en: '{count, plural, one {# municipality} other {# municipalities}} ({file})',
    pt: '{count, plural, one {# concelho} other {# concelhos}} ({file})',
  },
  'mapData.parishes.loaded': {
    en: '{count, plural, one {# parish} other {# parishes}} ({file})',
    pt: '{count, plural, one {# freguesia} other {# freguesias}} ({file})',
  },
  'mapData.none': { en: 'Not loaded', pt: 'Por carregar' },
  'postcodes.none': {
    en: 'No Portuguese postcodes with coordinates were found. Use GeoNames’ PT.zip or PT.txt.',
    pt: 'Não foram encontrados códigos postais portugueses com coordenadas. Use o PT.zip ou PT.txt da GeoNames.',
  },
  'boundaries.none': { en: 'This is not GeoJSON with polygons.', pt: 'Não é um GeoJSON com polígonos.' },
  'boundaries.noNames': {
    en: 'The areas have no “{wanted}” or “name” property, only: {keys}.',
    pt: 'As áreas não têm a propriedade “{wanted}” nem “name”, apenas: {keys}.',
  },
  'boundaries.projected': {
    en: 'The coordinates are not degrees. Export the file again in WGS 84 (EPSG:4326).',
    pt: 'As coordenadas não estão em graus. Volte a exportar o ficheiro em WGS 84 (EPSG:4326).',
  },
};
