export const ROADS = {
  'roads.title': { en: 'Road map', pt: 'Mapa de estradas' },
  'roads.lead': {
    en: 'With an OpenStreetMap file, distances and times are by road, and the map shows streets. For Portugal, get portugal-latest.osm.pbf from download.geofabrik.de, on any computer with internet.',
    pt: 'Com um ficheiro do OpenStreetMap, as distâncias e os tempos são pela estrada e o mapa mostra as ruas. Para Portugal, obtenha portugal-latest.osm.pbf em download.geofabrik.de, em qualquer computador com internet.',
  },
  'roads.radius': {
    en: 'Keep the roads this far from the hospital',
    pt: 'Guardar as estradas até esta distância do hospital',
  },
  'roads.loaded': {
    en: '{km, number} km of road from {file}, within {radius, number} km',
    pt: '{km, number} km de estrada de {file}, num raio de {radius, number} km',
  },
  'roads.notLoaded': {
    en: 'Not loaded: distances are estimated from straight lines.',
    pt: 'Por carregar: as distâncias são estimadas em linha reta.',
  },
  'roads.saveFirst': {
    en: 'Save the hospital first, so that Boleia knows which roads to keep.',
    pt: 'Guarde primeiro o hospital, para o Boleia saber que estradas guardar.',
  },
  'roads.confirmRemove': {
    en: 'Remove the road map? New plans will estimate distances from straight lines.',
    pt: 'Remover o mapa de estradas? Os novos planos passam a estimar as distâncias em linha reta.',
  },
  'roads.meanwhile': {
    en: 'A whole country takes a few minutes. You can go on working.',
    pt: 'Um país inteiro demora alguns minutos. Pode continuar a trabalhar.',
  },
  'roads.stage.copying': { en: 'Copying the file…', pt: 'A copiar o ficheiro…' },
  'roads.stage.reading': { en: 'Reading the file…', pt: 'A ler o ficheiro…' },
  'roads.stage.drawing': { en: 'Drawing the map…', pt: 'A desenhar o mapa…' },
  'roads.stage.routing': { en: 'Preparing routes…', pt: 'A preparar os percursos…' },
  'roads.credit': { en: '© OpenStreetMap contributors', pt: '© Colaboradores do OpenStreetMap' },
  'roads.notAnExtract': {
    en: 'This is not an OpenStreetMap extract. It must be an .osm.pbf file, not .osm, .bz2 or .zip.',
    pt: 'Não é um extrato do OpenStreetMap. Tem de ser um ficheiro .osm.pbf, e não .osm, .bz2 ou .zip.',
  },
  'roads.cut': {
    en: 'The file is cut short, as after an unfinished download or copy. Get it again.',
    pt: 'O ficheiro está incompleto, como após uma transferência ou cópia interrompida. Obtenha-o de novo.',
  },
  'roads.corrupt': {
    en: 'The file is damaged, {percent}% of the way in. Get it again.',
    pt: 'O ficheiro está danificado, a {percent}% do início. Obtenha-o de novo.',
  },
  'roads.unsupported': {
    en: 'The file uses “{feature}”, which Boleia cannot read. Get an ordinary extract.',
    pt: 'O ficheiro usa “{feature}”, que o Boleia não consegue ler. Obtenha um extrato normal.',
  },
  'roads.none': {
    en: 'The file has no roads that a car can use in this region.',
    pt: 'O ficheiro não tem estradas para automóveis nesta região.',
  },
  'roads.wrongRegion': {
    en: 'This map is of another region: it comes no nearer than {km, number} km.',
    pt: 'Este mapa é de outra região: não chega a menos de {km, number} km.',
  },
  'roads.died': {
    en: 'Loading stopped before the end, probably for lack of memory. Try a smaller radius or a smaller extract.',
    pt: 'O carregamento parou antes do fim, provavelmente por falta de memória. Tente um raio menor ou um extrato mais pequeno.',
  },
  'roads.cancelled': { en: 'Loading was cancelled.', pt: 'O carregamento foi cancelado.' },
  'roads.busy': {
    en: 'A road map is already being loaded.',
    pt: 'Já está a ser carregado um mapa de estradas.',
  },
  'roads.replaced': {
    en: 'The road map has just been changed. Try again.',
    pt: 'O mapa de estradas acabou de ser alterado. Tente de novo.',
  },
  'roads.newer': {
    en: 'The stored road map was made by a newer Boleia. Install that version, or load the extract again.',
    pt: 'O mapa de estradas guardado foi feito por um Boleia mais recente. Instale essa versão ou volte a carregar o extrato.',
  },
  'roads.unreadable': {
    en: 'The stored road map cannot be read ({detail}). Load the extract again.',
    pt: 'Não é possível ler o mapa de estradas guardado ({detail}). Volte a carregar o extrato.',
  },
  'roads.homeOff': {
    en: 'The home or the site is outside the road map, or far from any road, so this trip’s distance and time are estimates.',
    pt: 'A morada ou o destino fica fora do mapa de estradas, ou longe de qualquer estrada, pelo que a distância e o tempo desta deslocação são estimativas.',
  },
  'roads.patientsOff': {
    en: '{count, plural, one {# patient’s trip is} other {# patients’ trips are}} off the road map, and estimated from straight lines.',
    pt: '{count, plural, one {A deslocação de # doente sai do mapa de estradas e é estimada} other {As deslocações de # doentes saem do mapa de estradas e são estimadas}} em linha reta.',
  },
  'roads.placesOff': {
    en: '{names} {count, plural, one {is off the road map, so the legs to and from it} other {are off the road map, so the legs to and from them}} are estimated.',
    pt: '{count, plural, one {Fica} other {Ficam}} fora do mapa de estradas, com os troços de ida e volta estimados: {names}.',
  },
  'roads.tab': { en: 'Off the map', pt: 'Fora do mapa' },
  'roads.showPatients': { en: 'See who', pt: 'Ver quem' },

  'agreed.title': { en: 'Agreed distances', pt: 'Distâncias acordadas' },
  'agreed.lead': {
    en: 'A table with the columns from, to, km and minutes, which overrides the computed distances. A place is a site, a base, a postcode, a locality, a municipality or coordinates.',
    pt: 'Uma tabela com as colunas origem, destino, km e minutos, que se sobrepõe às distâncias calculadas. Cada ponto é um local de prestação, uma base, um código postal, uma localidade, um concelho ou coordenadas.',
  },
  'agreed.loaded': {
    en: '{count, plural, one {# distance} other {# distances}} from {file}',
    pt: '{count, plural, one {# distância} other {# distâncias}} de {file}',
  },
  'agreed.confirmRemove': {
    en: 'Remove the agreed distances? New plans will use the computed ones.',
    pt: 'Remover as distâncias acordadas? Os novos planos passam a usar as calculadas.',
  },
  'agreed.noPlace': {
    en: 'Line {line} lacks where the trip starts or ends.',
    pt: 'Falta a origem ou o destino na linha {line}.',
  },
  'agreed.twice': {
    en: 'Line {line} gives other figures than line {earlier} for the same trip.',
    pt: 'A linha {line} indica valores diferentes dos da linha {earlier} para o mesmo percurso.',
  },
  'agreed.unknown': {
    en: '{count, plural, one {# name in the agreed distances is} other {# names in the agreed distances are}} not known as a site, a base or a place, and will match only homes with that very locality: {names}',
    pt: '{count, plural, one {# nome das distâncias acordadas não é conhecido} other {# nomes das distâncias acordadas não são conhecidos}} como local, base ou localidade, e só se aplicam a moradas com essa localidade exata: {names}',
  },

  'table.noHeader': {
    en: 'No header row with these columns was found: {names}.',
    pt: 'Não foi encontrada uma linha de cabeçalho com estas colunas: {names}.',
  },
  'table.empty': {
    en: 'The table has a header but no rows.',
    pt: 'A tabela tem cabeçalho, mas nenhuma linha.',
  },
  'table.slipped': {
    en: 'Line {line} has more cells than the header. A comma inside a value needs quotation marks around it.',
    pt: 'A linha {line} tem mais células do que o cabeçalho. Um valor com vírgula tem de estar entre aspas.',
  },
  'table.badNumber': {
    en: 'Line {line}: {column} must be a number from {least} to {most}, not “{value}”.',
    pt: 'Linha {line}: {column} tem de ser um número entre {least} e {most}, e não “{value}”.',
  },
};
