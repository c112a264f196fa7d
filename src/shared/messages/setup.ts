export const SETUP = {
  'setup.title': { en: 'Settings', pt: 'Definições' },
  'setup.export': { en: 'Export setup.json', pt: 'Exportar setup.json' },
  'setup.import': { en: 'Import setup.json', pt: 'Importar setup.json' },
  'setup.firstBase': { en: 'Hospital garage', pt: 'Garagem do hospital' },
  'setup.hasFaults': {
    en: 'Correct the marked fields first.',
    pt: 'Corrija primeiro os campos assinalados.',
  },
  'setup.missing': { en: 'Set up the hospital first.', pt: 'Configure primeiro o hospital.' },
  'setup.siteInUse': {
    en: 'The site “{name}” (id “{id}”) cannot be removed, because prescriptions go there.',
    pt: 'O local “{name}” (id “{id}”) não pode ser removido, porque há prescrições com esse destino.',
  },

  'sites.title': { en: 'Sites', pt: 'Locais de prestação' },
  'sites.lead': {
    en: 'Where care is given. The usual duration is taken where a prescription has no end time.',
    pt: 'Onde são prestados os cuidados. A duração habitual é usada quando a prescrição não tem hora de fim.',
  },
  'sites.add': { en: 'Add a site', pt: 'Adicionar local' },
  'bases.title': { en: 'Bases', pt: 'Bases' },
  'bases.lead': {
    en: 'Where vehicles start and end each service. Kilometres are billed from here.',
    pt: 'Onde as viaturas começam e terminam cada serviço. Os quilómetros contam a partir daqui.',
  },
  'bases.add': { en: 'Add a base', pt: 'Adicionar base' },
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
  'place.use': { en: 'Use this spot', pt: 'Usar este ponto' },
  'place.usualMinutes': { en: 'Usual duration, in minutes', pt: 'Duração habitual, em minutos' },
  'place.searchStreets': {
    en: 'Type a street and number, a town or village, or paste coordinates',
    pt: 'Escreva uma rua e o número, uma localidade, ou cole as coordenadas',
  },
  'place.noMatch': { en: 'Nothing on the map has that name.', pt: 'Nada no mapa tem esse nome.' },
  'place.matches': { en: 'Places found', pt: 'Locais encontrados' },

  'vehicles.title': { en: 'Vehicles', pt: 'Viaturas' },
  'vehicles.lead': {
    en: 'A group must fit one of a vehicle’s layouts. For a shift that ends at 01:00, write 25:00. Whoever the fleet cannot take goes by hired transport.',
    pt: 'O grupo tem de caber numa das lotações da viatura. Para um turno que acaba à 01:00, escreva 25:00. Quem a frota não puder levar vai em transporte contratado.',
  },
  'vehicles.add': { en: 'Add a vehicle', pt: 'Adicionar viatura' },
  'vehicle.id': { en: 'Name', pt: 'Nome' },
  'vehicle.plate': { en: 'Plate', pt: 'Matrícula' },
  'vehicle.class': { en: 'Type', pt: 'Tipo' },
  'vehicle.base': { en: 'Base', pt: 'Base' },
  'vehicle.shiftFrom': { en: 'Shift starts', pt: 'Início do turno' },
  'vehicle.shiftUntil': { en: 'Shift ends', pt: 'Fim do turno' },
  'vehicle.weekdaysOff': { en: 'Off every', pt: 'Folga semanal' },
  'vehicle.datesOff': { en: 'Off on these dates', pt: 'Indisponível nestas datas' },
  'vehicle.datesOff.example': {
    en: 'e.g. 24/12/27, 2/8/27 to 13/8/27',
    pt: 'p. ex. 24/12/27, 2/8/27 a 13/8/27',
  },
  'vehicle.drivers': { en: 'Drivers', pt: 'Motoristas' },
  'vehicle.inemCertificate': { en: 'INEM certificate', pt: 'Certificado INEM' },
  'layout.add': { en: 'Layout', pt: 'Lotação' },
  'layout.remove': { en: 'Remove this layout', pt: 'Remover esta lotação' },
  'layout.seats': { en: 'Seats', pt: 'Lugares sentados' },
  'layout.seats.short': { en: 'seats', pt: 'lugares' },
  'layout.wheelchairs': { en: 'Wheelchairs', pt: 'Cadeiras de rodas' },
  'layout.wheelchairs.short': { en: 'wheelchairs', pt: 'cadeiras' },
  'layout.stretchers': { en: 'Stretchers', pt: 'Macas' },
  'layout.stretchers.short': { en: 'stretchers', pt: 'macas' },

  'basis.law': { en: 'Law', pt: 'Lei' },
  'basis.comfort': { en: 'Comfort', pt: 'Conforto' },
  'rules.title': { en: 'Grouping rules', pt: 'Regras de agrupamento' },
  'rules.lead': {
    en: '“Law” marks limits from Portaria 142-B/2012 and Despacho 7702-C/2012. “Comfort” marks limits that protect patients, and are yours to set.',
    pt: '“Lei” assinala limites da Portaria 142-B/2012 e do Despacho 7702-C/2012. “Conforto” assinala limites que protegem os doentes e ficam ao seu critério.',
  },
  'rules.returns': { en: 'Going home', pt: 'Regresso a casa' },
  'rules.returns.together': {
    en: 'With the same group and vehicle',
    pt: 'Com o mesmo grupo e a mesma viatura',
  },
  'rules.returns.separate': { en: 'Planned and priced separately', pt: 'Planeado e faturado à parte' },
  'rules.maxDetourKm': { en: 'Longest detour, in distance', pt: 'Desvio máximo, em distância' },
  'rules.maxDetourMinutes': { en: 'Longest detour, in time', pt: 'Desvio máximo, em tempo' },
  'rules.localKm': { en: 'A trip is local up to', pt: 'Uma viagem é local até' },
  'rules.farKm': { en: 'A trip is regional up to', pt: 'Uma viagem é regional até' },
  'rules.spread.local': {
    en: 'Most time between a group’s appointments: local trip',
    pt: 'Intervalo máximo entre marcações do grupo: viagem local',
  },
  'rules.spread.regional': {
    en: 'Most time between a group’s appointments: regional trip',
    pt: 'Intervalo máximo entre marcações do grupo: viagem regional',
  },
  'rules.spread.far': {
    en: 'Most time between a group’s appointments: longer trip',
    pt: 'Intervalo máximo entre marcações do grupo: viagem mais longa',
  },
  'rules.minEarlyMinutes': {
    en: 'Arrive before the appointment by at least',
    pt: 'Antecedência mínima de chegada',
  },
  'rules.maxEarlyMinutes': {
    en: 'Arrive before the appointment by at most',
    pt: 'Antecedência máxima de chegada',
  },
  'rules.maxReturnWaitMinutes': { en: 'Longest wait to go home', pt: 'Espera máxima pelo regresso' },
  'rules.handling.walking': { en: 'Stop at a home: walking patient', pt: 'Paragem em casa: doente autónomo' },
  'rules.handling.wheelchair': { en: 'Stop at a home: wheelchair', pt: 'Paragem em casa: cadeira de rodas' },
  'rules.handling.stretcher': { en: 'Stop at a home: stretcher', pt: 'Paragem em casa: maca' },
  'rules.siteMinutes': { en: 'Stop at a site', pt: 'Paragem no local de prestação' },
  'rules.turnaroundMinutes': {
    en: 'Break between a vehicle’s services',
    pt: 'Intervalo entre serviços da mesma viatura',
  },

  'tariff.title': { en: 'Tariff', pt: 'Tarifário' },
  'tariff.lead': {
    en: 'What a service costs, and so what sharing saves.',
    pt: 'Quanto custa um serviço e, por isso, quanto se poupa ao partilhar.',
  },
  'tariff.confirm': {
    en: 'The default amounts are the ceilings reported for July 2023. Prices rise every year and contracts differ: confirm them.',
    pt: 'Os valores predefinidos são os máximos noticiados em julho de 2023. Os preços sobem todos os anos e os contratos variam: confirme-os.',
  },
  'tariff.flatUpToKm': { en: 'Flat rate applies up to', pt: 'A taxa de saída aplica-se até' },
  'tariff.companionPercent': { en: 'Each companion', pt: 'Cada acompanhante' },
  'tariff.freeWaitMinutes': { en: 'Free waiting', pt: 'Espera não faturada' },
  'tariff.oxygenCents': { en: 'Oxygen, per patient', pt: 'Oxigénio, por doente' },
  'tariff.ventilatorCents': { en: 'Ventilator, per patient', pt: 'Ventilador, por doente' },
  'tariff.extraPatient.upTo': {
    en: 'Each further patient, up to {km, number} km',
    pt: 'Cada doente adicional, até {km, number} km',
  },
  'tariff.extraPatient.rest': {
    en: 'Each further patient, at any greater distance',
    pt: 'Cada doente adicional, em distâncias maiores',
  },
  'tariff.kmCents': { en: 'Per kilometre', pt: 'Por quilómetro' },
  'tariff.flatCents': { en: 'Flat rate, per person', pt: 'Taxa de saída, por pessoa' },
  'tariff.waitHourCents': { en: 'Per hour of waiting', pt: 'Por hora de espera' },
  'tariff.fullRateWaitMinutes': {
    en: 'Waiting drops to half price after',
    pt: 'A espera passa a metade do preço após',
  },
  'tariff.add': { en: 'New tariff from a date', pt: 'Novo tarifário a partir de uma data' },
  'tariff.from': { en: 'In force from', pt: 'Em vigor desde' },
  'tariff.later': { en: 'Dated tariff', pt: 'Tarifário com data' },
  'tariff.later.lead': {
    en: 'It prices the days from its date until the next tariff starts.',
    pt: 'Aplica-se aos dias desde a sua data até começar o tarifário seguinte.',
  },
  'tariff.first.lead': {
    en: 'It prices the days before the first dated tariff.',
    pt: 'Aplica-se aos dias anteriores ao primeiro tarifário com data.',
  },

  'travel.title': { en: 'Driving times and estimates', pt: 'Tempos de viagem e estimativas' },
  'travel.lead': {
    en: 'The map’s times are a car’s, without traffic: compare them with real trips, and allow for the difference here. Off the map, distances are estimated from the straight line.',
    pt: 'Os tempos do mapa são os de um automóvel, sem trânsito: compare-os com viagens reais e compense aqui a diferença. Fora do mapa, as distâncias são estimadas a partir da linha reta.',
  },
  'travel.circuity': {
    en: 'Off the map: how much longer the road is than the straight line',
    pt: 'Fora do mapa: quanto a estrada é mais longa do que a linha reta',
  },
  'travel.kmPerHour': { en: 'Off the map: average speed', pt: 'Fora do mapa: velocidade média' },
  'travel.slowerPercent': {
    en: 'On the map: how much longer a patient vehicle takes than a car',
    pt: 'No mapa: quanto mais demora uma viatura com doentes do que um automóvel',
  },

  'fault.field': { en: '{field}: {reason}', pt: '{field}: {reason}' },
  'fault.choice': { en: 'Must be one of: {choices}.', pt: 'Tem de ser um destes: {choices}.' },
  'fault.invalid': { en: 'Not a valid value.', pt: 'O valor não é válido.' },
  'fault.missing': { en: 'Must be filled in.', pt: 'Falta preencher.' },
  'fault.notObject': {
    en: 'The file must hold one JSON object.',
    pt: 'O ficheiro tem de conter um objeto JSON.',
  },
  'fault.tooBig': {
    en: '{kind, select, array {Too many items: at most {limit}.} string {Too long: at most {limit} characters.} other {Must be at most {limit, number}.}}',
    pt: '{kind, select, array {Demasiados elementos: no máximo {limit}.} string {Demasiado longo: no máximo {limit} caracteres.} other {O máximo é {limit, number}.}}',
  },
  'fault.tooSmall': {
    en: '{kind, select, array {Too few items: at least {limit}.} other {Must be at least {limit, number}.}}',
    pt: '{kind, select, array {Faltam elementos: pelo menos {limit}.} other {O mínimo é {limit, number}.}}',
  },
  'fault.type': {
    en: 'Must be {expected, select, int {a whole number} number {a number} string {text} boolean {true or false} object {an object} other {a list}}.',
    pt: 'Tem de ser {expected, select, int {um número inteiro} number {um número} string {texto} boolean {true ou false} object {um objeto} other {uma lista}}.',
  },
  'fault.unknownKey': { en: 'Unknown key.', pt: 'Chave desconhecida.' },
  'fault.date': { en: 'Write a date such as 11/01/2027.', pt: 'Escreva uma data como 11/01/2027.' },
  'fault.period': { en: 'Cannot be before the start.', pt: 'Não pode ser antes do início.' },
  'fault.longSeries': { en: 'At most two years after the start.', pt: 'No máximo dois anos após o início.' },
  'fault.weekdays': { en: 'Choose at least one day.', pt: 'Escolha pelo menos um dia.' },
  'setup.fault.bands': {
    en: 'Cannot be less than the local distance.',
    pt: 'Não pode ser menor do que a distância local.',
  },
  'setup.fault.base': {
    en: 'The vehicle’s base is not one of the bases.',
    pt: 'A base da viatura não consta da lista de bases.',
  },
  'setup.fault.bus': {
    en: 'A layout can have at most 12 places.',
    pt: 'Uma lotação pode ter, no máximo, 12 lugares.',
  },
  'setup.fault.clock': { en: 'Write it as HH:MM.', pt: 'Escreva no formato HH:MM.' },
  'setup.fault.early': { en: 'Cannot be less than the minimum.', pt: 'Não pode ser menor do que a mínima.' },
  'setup.fault.extraPatient': {
    en: 'Bands must rise by upToKm, and the last must have none.',
    pt: 'Os escalões têm de subir por upToKm, e o último não o pode ter.',
  },
  'setup.fault.noPlaces': {
    en: 'A layout needs at least one place.',
    pt: 'Uma lotação precisa de, pelo menos, um lugar.',
  },
  'setup.fault.repeated': { en: 'Already used by another.', pt: 'Já está a ser usado.' },
  'setup.fault.shift': {
    en: 'The shift must end after it starts. For 01:00 on the next day, write 25:00.',
    pt: 'O turno tem de acabar depois de começar. Para a 01:00 do dia seguinte, escreva 25:00.',
  },
  'setup.fault.siteMinutes': {
    en: 'Too long to drop off and collect a patient in time.',
    pt: 'Demasiado longa para deixar e recolher um doente a tempo.',
  },
  'setup.discard': { en: 'Discard your changes?', pt: 'Descartar as alterações?' },
  'setup.fault.far': {
    en: 'Too far from the first site. Check the signs.',
    pt: 'Demasiado longe do primeiro local. Verifique os sinais.',
  },
  'setup.tab.hospital': { en: 'Hospital', pt: 'Hospital' },
  'setup.tab.fleet': { en: 'Fleet', pt: 'Frota' },
  'setup.tab.rules': { en: 'Rules', pt: 'Regras' },
  'setup.tab.tariffs': { en: 'Tariffs', pt: 'Tarifários' },
  'setup.tab.files': { en: 'Places and exports', pt: 'Localidades e exportações' },
  'setup.tab.distances': { en: 'Roads', pt: 'Estradas' },
  'setup.tab.backups': { en: 'Backups', pt: 'Cópias de segurança' },
  'setup.tab.privacy': { en: 'Privacy', pt: 'Privacidade' },
  'setup.discard.action': { en: 'Discard', pt: 'Descartar' },

  'instance.fault.both': {
    en: 'Give either coordinates or distances, not both.',
    pt: 'Indique coordenadas ou distances, não ambas.',
  },
  'instance.fault.neither': {
    en: 'Must be given, unless there is a table of distances.',
    pt: 'É obrigatório, salvo se houver uma tabela distances.',
  },
  'instance.fault.square': {
    en: 'Each row must have as many entries as there are rows.',
    pt: 'Cada linha tem de ter tantos valores quantas as linhas.',
  },

  'requisitions.title': { en: 'Requisitions', pt: 'Requisições' },
  'requisitions.lead': {
    en: 'These raise warnings, which can be accepted with a reason. They never keep a patient out of a plan.',
    pt: 'Estes prazos geram avisos, que podem ser aceites com um motivo. Nunca deixam um doente fora do plano.',
  },
  'requisitions.noticeHours': { en: 'Least notice', pt: 'Antecedência mínima do pedido' },
  'requisitions.cutoff': {
    en: 'Latest approval for the next day',
    pt: 'Hora limite de aprovação para o dia seguinte',
  },
  'requisitions.validDays': {
    en: 'Valid from first use: {treatment}',
    pt: 'Validade desde a primeira utilização: {treatment}',
  },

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
  'mapData.loaded': { en: '{count, number} from {file}', pt: '{count, number} de {file}' },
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

  'profiles.title': { en: 'Export profiles', pt: 'Perfis de exportação' },
  'profiles.lead': {
    en: 'The layouts that Boleia has learnt, and recognises by their columns.',
    pt: 'Os formatos que o Boleia aprendeu e reconhece pelas colunas.',
  },
  'profiles.none': {
    en: 'When you map an unfamiliar export, its profile is remembered here.',
    pt: 'Quando associar as colunas de uma exportação nova, o perfil fica guardado aqui.',
  },
  'profiles.export': { en: 'Save for the command line', pt: 'Guardar para a linha de comandos' },
};
