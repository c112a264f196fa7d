export const RECORDS = {
  'records.title': { en: 'Records', pt: 'Registos' },
  'records.search': { en: 'Search', pt: 'Procurar' },
  'records.includePast': { en: 'Include past days', pt: 'Incluir dias passados' },
  'records.more': {
    en: 'These are the first {count, number}. Search to find others.',
    pt: 'Estes são os primeiros {count, number}. Procure para encontrar outros.',
  },
  'records.noMatch': { en: 'Nothing matches “{query}”.', pt: 'Nada corresponde a “{query}”.' },
  'records.noHeld': { en: 'No rows are held.', pt: 'Não há linhas retidas.' },
  'records.noPatients': {
    en: 'Patients appear here as they are imported or added.',
    pt: 'Os doentes aparecem aqui à medida que são importados ou adicionados.',
  },
  'records.noPrescriptions': {
    en: 'There are no prescriptions from today on.',
    pt: 'Não há prescrições de hoje em diante.',
  },
  'records.noSeries': {
    en: 'A standing prescription repeats every week, as dialysis does. There are none yet.',
    pt: 'Uma prescrição recorrente repete-se todas as semanas, como a diálise. Ainda não há nenhuma.',
  },
  'records.noRough': {
    en: 'Every coming trip’s home has a pin or coordinates.',
    pt: 'Todas as moradas das próximas viagens têm marcador ou coordenadas.',
  },

  'record.gone': { en: 'This record no longer exists.', pt: 'Este registo já não existe.' },

  'state.active': { en: 'Active', pt: 'Ativa' },
  'state.byHand': { en: 'By hand', pt: 'Manual' },
  'state.cancelled': { en: 'Cancelled', pt: 'Cancelada' },
  'state.corrected': { en: 'Edited', pt: 'Editada' },
  'state.imported': { en: 'Imported', pt: 'Importada' },
  'state.paused': { en: 'Paused', pt: 'Suspensa' },
  'state.skipped': { en: 'Skipped', pt: 'Sem transporte' },
  'state.standing': { en: 'Standing', pt: 'Recorrente' },
  'state.dropped': { en: 'Ended', pt: 'Terminada' },

  'patient.new': { en: 'New patient', pt: 'Novo doente' },
  'patient.edit': { en: 'Edit patient', pt: 'Editar doente' },
  'patient.choose': { en: 'Choose', pt: 'Escolher' },
  'patient.change': { en: 'Choose another', pt: 'Escolher outro' },
  'patient.search': {
    en: 'Search by name, number, phone or address',
    pt: 'Procurar por nome, número, telefone ou morada',
  },
  'patient.fromPostcode': {
    en: 'Filled in from the postcode. Check it with the patient.',
    pt: 'Preenchido a partir do código postal. Confirme com o doente.',
  },
  'patient.exists': {
    en: 'Patient number {number} already belongs to {name}.',
    pt: 'O número de utente {number} já pertence a {name}.',
  },
  'patient.reach': {
    en: 'Changes reach this patient’s coming trips, and later imports do not overwrite them unasked.',
    pt: 'As alterações aplicam-se às próximas viagens deste doente, e as importações seguintes não as substituem sem perguntar.',
  },

  'prescription.new': { en: 'New prescription', pt: 'Nova prescrição' },
  'prescription.edit': { en: 'Edit prescription', pt: 'Editar prescrição' },
  'prescription.cancel': { en: 'Cancel this trip', pt: 'Cancelar o transporte' },
  'prescription.skip': { en: 'Skip this date', pt: 'Sem transporte nesta data' },
  'prescription.restore': { en: 'Restore this trip', pt: 'Repor o transporte' },
  'prescription.isCancelled': {
    en: 'This trip is cancelled, and will not be planned.',
    pt: 'Este transporte está cancelado e não será planeado.',
  },
  'prescription.isPaused': {
    en: 'This trip falls within a pause, and will not be planned.',
    pt: 'Este transporte calha numa suspensão e não será planeado.',
  },
  'prescription.inSeries': {
    en: 'This is one date of a standing prescription. Saving changes this date only.',
    pt: 'Esta é uma data de uma prescrição recorrente. Guardar altera só esta data.',
  },
  'prescription.editFollowing': { en: 'Edit this and all that follow', pt: 'Editar esta e as seguintes' },
  'prescription.exists': {
    en: 'Requisition {requisition} is already used on that date, for {name}.',
    pt: 'A requisição {requisition} já é usada nessa data, para {name}.',
  },
  'prescription.isDropped': {
    en: 'This is no longer one of the standing prescription’s dates.',
    pt: 'Esta data já não pertence à prescrição recorrente.',
  },

  'transport.endAssumed': { en: 'End (assumed)', pt: 'Fim (presumido)' },
  'transport.nextDay': { en: 'The end is on the next day.', pt: 'O fim é no dia seguinte.' },
  'transport.overnight': {
    en: 'The end is on the next day: a stay of {hours} h{minutes, plural, =0 {} other { # min}}.',
    pt: 'O fim é no dia seguinte: uma permanência de {hours} h{minutes, plural, =0 {} other { # min}}.',
  },

  'needs.carried': {
    en: 'Needs taken from the latest prescription ({requisition}, {date}): {needs}. Check that they still apply.',
    pt: 'Necessidades copiadas da última prescrição ({requisition}, {date}): {needs}. Confirme que se mantêm.',
  },
  'needs.carriedIsolation': {
    en: 'Needs taken from the latest prescription ({requisition}, {date}): {needs}. Ask whether the isolation still applies.',
    pt: 'Necessidades copiadas da última prescrição ({requisition}, {date}): {needs}. Pergunte se o isolamento se mantém.',
  },
  'needs.differ': {
    en: 'These needs differ from those of the latest prescription ({requisition}, {date}): {needs}.',
    pt: 'Estas necessidades diferem das da última prescrição ({requisition}, {date}): {needs}.',
  },

  'treatment.label': { en: 'Kind of treatment', pt: 'Tipo de tratamento' },
  'treatment.ofSite': { en: 'As usual at the site', pt: 'O habitual no local' },
  'treatment.single': { en: 'Single visit', pt: 'Ato isolado' },
  'treatment.prolonged': { en: 'Prolonged treatment', pt: 'Tratamento prolongado' },
  'treatment.dialysis': { en: 'Dialysis', pt: 'Diálise' },

  'series.tab': { en: 'Standing', pt: 'Recorrentes' },
  'series.new': { en: 'New standing prescription', pt: 'Nova prescrição recorrente' },
  'series.edit': { en: 'Edit standing prescription', pt: 'Editar prescrição recorrente' },
  'series.weekdays': { en: 'Days of the week', pt: 'Dias da semana' },
  'series.from': { en: 'First day', pt: 'Primeiro dia' },
  'series.until': { en: 'Last day', pt: 'Último dia' },
  'series.changesFrom': { en: 'Changes apply from', pt: 'As alterações valem desde' },
  'series.addPause': { en: 'Add a pause', pt: 'Adicionar suspensão' },
  'series.removePause': { en: 'Remove this pause', pt: 'Remover esta suspensão' },
  'series.pauseFrom': { en: 'Paused from', pt: 'Suspensa desde' },
  'series.pauseUntil': { en: 'Paused until, inclusive', pt: 'Suspensa até, inclusive' },
  'series.dates': {
    en: 'Coming dates: choose one to skip or edit it',
    pt: 'Próximas datas: escolha uma para a editar ou dispensar',
  },
  'series.noDates': {
    en: 'None of those weekdays falls between the first and last day.',
    pt: 'Nenhum desses dias da semana calha entre o primeiro e o último dia.',
  },
  'series.effect': { en: 'On saving', pt: 'Ao guardar' },
  'series.effect.none': { en: 'No date changes.', pt: 'Nenhuma data muda.' },
  'series.effect.added': {
    en: '{count, plural, one {# date gets} other {# dates get}} transport',
    pt: '{count, plural, one {# data passa} other {# datas passam}} a ter transporte',
  },
  'series.effect.changed': {
    en: '{count, plural, one {# date changes} other {# dates change}}',
    pt: '{count, plural, one {Muda # data} other {Mudam # datas}}',
  },
  'series.effect.stopped': {
    en: '{count, plural, one {# date loses its} other {# dates lose their}} transport',
    pt: '{count, plural, one {# data fica} other {# datas ficam}} sem transporte',
  },
  'series.effect.all': { en: 'Show all', pt: 'Mostrar todas' },
  'series.bringForward': {
    en: 'Some of these values were saved to begin on {date}. Bring them forward too.',
    pt: 'Alguns destes valores foram guardados para começar a {date}. Antecipá-los também.',
  },
  'series.effect.keepTimes': {
    en: '{count, plural, one {# date keeps its} other {# dates keep their}} times, since the new ones would end before they begin',
    pt: '{count, plural, one {# data mantém} other {# datas mantêm}} as horas, porque com as novas o fim ficaria antes do início',
  },
  'series.effect.keepOwn': {
    en: '{count, plural, one {# date keeps what was changed for it} other {# dates keep what was changed for them}}',
    pt: '{count, plural, one {# data mantém o que foi alterado só nela} other {# datas mantêm o que foi alterado só nelas}}',
  },

  'precision.pin': { en: 'Pin', pt: 'Marcador' },
  'precision.coordinates': { en: 'Coordinates', pt: 'Coordenadas' },
  'precision.postcode': { en: 'Postcode', pt: 'Código postal' },
  'precision.locality': { en: 'Locality', pt: 'Localidade' },
  'precision.area': { en: 'Postal area', pt: 'Zona postal' },
  'precision.municipality': { en: 'Municipality', pt: 'Concelho' },
  'precision.house': { en: 'House number', pt: 'Número de porta' },
  'precision.street': { en: 'Street', pt: 'Rua' },

  'location.tab': { en: 'Rough locations', pt: 'Localizações aproximadas' },
  'location.placed': { en: 'Placed by: {precision}', pt: 'Localização: {precision}' },
  'location.placedRoughly': {
    en: 'Placed by: {precision}. This is approximate, and not the door itself.',
    pt: 'Localização aproximada: {precision}. Não é a porta exata.',
  },
  'location.nextTrip': { en: 'Next trip', pt: 'Próxima viagem' },
  'location.veryRough': {
    en: '{count, plural, one {# home is placed only by its municipality or postal area, so its} other {# homes are placed only by municipality or postal area, so their}} times may be well off.',
    pt: '{count, plural, one {# morada está localizada} other {# moradas estão localizadas}} só pelo concelho ou pela zona postal, pelo que as horas podem estar bastante erradas.',
  },
  'location.show': { en: 'Set pins', pt: 'Marcar no mapa' },
  'location.hint': { en: 'Choose an address to pin it.', pt: 'Escolha uma morada para a marcar no mapa.' },

  'pin.set': { en: 'Set a pin', pt: 'Marcar no mapa' },
  'pin.remove': { en: 'Remove the pin', pt: 'Remover o marcador' },

  'warning.tab': { en: 'Warnings', pt: 'Avisos' },
  'warning.open': {
    en: '{count, plural, one {# warning} other {# warnings}} about this day’s prescriptions. The patients are planned all the same.',
    pt: '{count, plural, one {# aviso} other {# avisos}} sobre as prescrições deste dia. Os doentes são planeados na mesma.',
  },
  'warning.notice': {
    en: 'Requested {hours, plural, one {# hour} other {# hours}} ahead; {noticeHours} are required.',
    pt: 'Pedido com {hours, plural, one {# hora} other {# horas}} de antecedência; são exigidas {noticeHours}.',
  },
  'warning.cutoff': {
    en: 'Approved after {cutoff} on the day before, so it should move to the next day.',
    pt: 'Aprovado depois das {cutoff} da véspera, pelo que deveria passar para o dia seguinte.',
  },
  'warning.validity': {
    en: 'The requisition is valid for {days} days from its first use, on {firstUse}.',
    pt: 'A requisição é válida por {days} dias desde a primeira utilização, em {firstUse}.',
  },
  'warning.twice': {
    en: 'Requisition {requisition}{day, select, 0 {} 1 {, on the next day,} other {, on the day before,}} has the same patient at the same time. Cancel one, or both are planned and billed.',
    pt: 'A requisição {requisition}{day, select, 0 {} 1 {, do dia seguinte,} other {, do dia anterior,}} tem o mesmo doente à mesma hora. Cancele uma, ou ambas são planeadas e faturadas.',
  },
  'warning.accept': { en: 'Accept', pt: 'Aceitar' },
  'warning.acceptTitle': { en: 'Accept a warning', pt: 'Aceitar aviso' },
  'warning.accepted': { en: 'Accepted: {reason}', pt: 'Aceite: {reason}' },
  'warning.ridesClash': {
    en: 'The patient is still away on requisition {requisition}{day, select, 0 {} 1 {, on the next day,} other {, on the day before,}} while this trip is being made. Change the times, or the journeys.',
    pt: 'O doente está fora pela requisição {requisition}{day, select, 0 {} 1 {, do dia seguinte,} other {, do dia anterior,}} enquanto decorre esta deslocação. Altere as horas ou os trajetos.',
  },
  'save.stale': {
    en: 'This was changed elsewhere after you opened it, so nothing was saved. Close it and open it again.',
    pt: 'Isto foi alterado noutro lado depois de o abrir, pelo que nada foi guardado. Feche e volte a abrir.',
  },
  'save.conflict': {
    en: 'The setting {setting} was changed elsewhere after you opened this, so nothing was saved. Put yours back as it was, or cancel and open Settings again.',
    pt: 'A definição {setting} foi alterada noutro lado depois de abrir este ecrã, pelo que nada foi guardado. Reponha o valor que tinha, ou cancele e volte a abrir as Definições.',
  },
};
