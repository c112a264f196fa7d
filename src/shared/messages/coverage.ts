export const COVERAGE = {
  'violation.area': {
    en: '{name} lives outside this carrier’s area.',
    pt: '{name} mora fora da área deste transportador.',
  },
  'violation.busyOtherDay': {
    en: 'All of these vehicles are busy then, counting the services of the day before and the day after.',
    pt: 'Estas viaturas estão todas ocupadas a essa hora, contando os serviços do dia anterior e do seguinte.',
  },
  'todo.uncovered': {
    en: '{count, plural, one {# trip has} other {# trips have}} no transport.',
    pt: '{count, plural, one {# deslocação} other {# deslocações}} sem transporte.',
  },
  'todo.short.uncovered': {
    en: '{count, plural, one {# trip} other {# trips}} with no transport',
    pt: '{count, plural, one {# deslocação} other {# deslocações}} sem transporte',
  },
  'uncovered.cause.noMunicipality': {
    en: 'The patient’s municipality is not known, so no carrier’s area applies. Add it to their record.',
    pt: 'Não se sabe o concelho do doente, pelo que nenhuma área se aplica. Indique-o na ficha.',
  },
  'uncovered.cause.noArea': {
    en: 'No carrier serves {municipality}.',
    pt: 'Nenhum transportador serve {municipality}.',
  },
  'uncovered.cause.noAmbulance': {
    en: 'The patient needs an ambulance, and nobody who may take them has one.',
    pt: 'O doente precisa de ambulância, e nenhum dos que o podem levar a tem.',
  },
  'uncovered.cause.noRoom': {
    en: 'Nobody who may take the patient has a vehicle with the places that they need.',
    pt: 'Nenhum dos que podem levar o doente tem viatura com os lugares de que precisa.',
  },
  'uncovered.cause.refused': {
    en: 'Every carrier that could take the patient has refused or failed to come.',
    pt: 'Todos os transportadores que podiam levar o doente recusaram ou faltaram.',
  },
  'uncovered.cause.dayOff': {
    en: 'Every vehicle that could take the patient is off on this day.',
    pt: 'Nenhuma das viaturas que podiam levar o doente está ao serviço neste dia.',
  },
  'uncovered.cause.noShift': {
    en: 'The trip falls outside the shift of every vehicle that could take it.',
    pt: 'A deslocação fica fora do turno de todas as viaturas que a podiam fazer.',
  },
  'uncovered.cause.tooLate': {
    en: 'No vehicle that could take the patient can still get there on time.',
    pt: 'Já nenhuma das viaturas que podiam levar o doente chega a horas.',
  },
  'uncovered.cause.busy': {
    en: 'Every vehicle that could take the patient is busy then.',
    pt: 'Todas as viaturas que podiam levar o doente estão ocupadas a essa hora.',
  },
  'uncovered.cause.free': {
    en: 'A place is free, and has yet to be given to the patient.',
    pt: 'Há um lugar livre: falta atribuí-lo.',
  },
  'uncovered.remedy.carrier': {
    en: 'It takes {isOneMore, select, true {one more} other {one}} {class, select, ambulance {ambulance} other {VDTD}} from {name}, {from} to {until}{outside, select, shift {, outside its shift} area {, outside its area} shift_area {, outside its shift and its area} other {}}.',
    pt: 'Basta {isOneMore, select, true {mais } other {}}{class, select, ambulance {uma ambulância} other {um VDTD}} de {name}, das {from} às {until}{outside, select, shift {, fora do turno} area {, fora da sua área} shift_area {, fora do turno e da sua área} other {}}.',
  },
  'uncovered.remedy.fleet': {
    en: 'It takes {name} working outside its shift, {from} to {until}.',
    pt: 'Basta {name} trabalhar fora do turno, das {from} às {until}.',
  },
  'uncovered.noRide': {
    en: 'No vehicle can take this patient as things stand.',
    pt: 'Como está, nenhuma viatura pode levar este doente.',
  },
  'uncovered.mayReplan': {
    en: 'Planning again may also find a ride.',
    pt: 'Replanear também pode arranjar transporte.',
  },
  'uncovered.title': { en: 'No transport', pt: 'Sem transporte' },
  'uncovered.action.oneMore': { en: 'They agreed…', pt: 'Aceitaram…' },
  'uncovered.action.oneMore.detail': {
    en: 'Adds one vehicle to the carrier for this day, and offers the ride.',
    pt: 'Acrescenta uma viatura ao transportador neste dia e propõe o transporte.',
  },
  'uncovered.phone': { en: 'Phone {phone}', pt: 'Tel. {phone}' },
  'proposal.uncovered': {
    en: '{count, plural, one {Leaves # more trip} other {Leaves # more trips}} with no transport',
    pt: '{count, plural, one {Deixa mais # deslocação} other {Deixa mais # deslocações}} sem transporte',
  },
  'proposal.uncovered.names': {
    en: 'This leaves with no transport: {names}',
    pt: 'Ficam sem transporte: {names}',
  },
  'proposal.leftUncovered': { en: 'No transport for now', pt: 'Sem transporte, por agora' },
  'proposal.regrouped': { en: 'In other groups', pt: 'Noutros grupos' },
  'proposal.full.covers': {
    en: '{count, plural, one {Finds a ride for # more trip} other {Finds a ride for # more trips}}',
    pt: '{count, plural, one {Arranja transporte para mais # deslocação} other {Arranja transporte para mais # deslocações}}',
  },
  'publish.uncovered': {
    en: '{count, plural, one {# trip has} other {# trips have}} no transport. Accept that to publish the day.',
    pt: 'Há {count, plural, one {# deslocação} other {# deslocações}} sem transporte. Para publicar o dia, tem de o aceitar.',
  },
  'publish.uncovered.title': {
    en: 'Publish with patients who have no transport?',
    pt: 'Publicar com doentes sem transporte?',
  },
  'publish.uncovered.text': {
    en: 'No vehicle will come for: {names}. They stay at the top of the day until each is settled.',
    pt: 'Nenhuma viatura irá buscar: {names}. Ficam no topo do dia até cada caso estar resolvido.',
  },
  'publish.uncovered.action': { en: 'Publish without them', pt: 'Publicar sem eles' },
  'step.publishUncovered': {
    en: 'publishing, with patients who have no transport',
    pt: 'publicação, com doentes sem transporte',
  },
  'proof.withUncovered': {
    en: '{claim}, with {count} not carried',
    pt: '{claim}, com {count} por transportar',
  },
  'totals.fleetAndCarriers': {
    en: '{fleet, plural, =0 {with {carriers, plural, one {# carrier} other {# carriers}}} other {# fleet, {others} by carriers}}',
    pt: '{fleet, plural, =0 {com {carriers, plural, one {# transportador} other {# transportadores}}} other {# da frota, {others} externos}}',
  },
  'totals.more': { en: '{percent} more', pt: 'mais {percent}' },
  'totals.uncovered': { en: '{count} with no transport', pt: '{count} sem transporte' },
  'alone.noCarrier': {
    en: 'The patient could share with {partner}, but no carrier with a suitable vehicle may take both.',
    pt: 'Podia ir com {partner}, mas nenhum transportador com viatura adequada pode levar ambos.',
  },
  'timeline.fleet': { en: 'Hospital fleet', pt: 'Frota do hospital' },
  'timeline.group': {
    en: '{count, plural, =0 {No services} one {# service} other {# services}}',
    pt: '{count, plural, =0 {Sem serviços} one {# serviço} other {# serviços}}',
  },
  'timeline.atOnce': {
    en: '{count, plural, =0 {Off on this day} one {# at once} other {# at once}}',
    pt: '{count, plural, =0 {Indisponível neste dia} other {# de cada vez}}',
  },
  'timeline.noLimit': { en: 'No limit on vehicles', pt: 'Sem limite de viaturas' },
  'timeline.foldAll': { en: 'Fold all', pt: 'Recolher tudo' },
  'timeline.unfoldAll': { en: 'Unfold all', pt: 'Expandir tudo' },
  'uncovered.leaveOut.lead': {
    en: 'Which part has been arranged in another way? No vehicle will be looked for, or sent, for that part.',
    pt: 'Que parte ficou resolvida de outra forma? Para essa, não se procura nem se envia viatura.',
  },
};
