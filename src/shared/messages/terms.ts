export const TERMS = {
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
    en: 'The default amounts are the ceilings reported for February 2025. Prices rise every year and contracts differ: confirm them.',
    pt: 'Os valores predefinidos são os máximos noticiados em fevereiro de 2025. Os preços sobem todos os anos e os contratos variam: confirme-os.',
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
};
