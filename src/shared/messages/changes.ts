export const CHANGES = {
  'publish.action': { en: 'Publish', pt: 'Publicar' },
  'publish.detail': {
    en: 'From then on the plan changes only by your edits, or by proposals that you accept.',
    pt: 'A partir daí o plano só muda por edição sua ou por propostas que aceite.',
  },
  'publish.published': { en: 'Published', pt: 'Publicado' },
  'publish.first': { en: 'Publish the day first.', pt: 'Publique primeiro o dia.' },
  'publish.noReplan': {
    en: 'This day is published. Open its proposal to see what a full replan would change.',
    pt: 'Este dia está publicado. Abra a proposta para ver o que mudaria com um novo plano.',
  },
  'publish.outdated.prescriptions': {
    en: 'Prescriptions have changed since the plan was published. It stays as it is until you accept a proposal.',
    pt: 'As prescrições mudaram desde a publicação. O plano mantém-se até aceitar uma proposta.',
  },
  'publish.outdated.fleet': {
    en: 'A vehicle in this plan has changed or is out of service. The plan stays as it is until you accept a proposal.',
    pt: 'Uma viatura deste plano mudou ou está fora de serviço. O plano mantém-se até aceitar uma proposta.',
  },

  'proposal.open': { en: 'See the proposal', pt: 'Ver a proposta' },
  'proposal.replan': { en: 'Replan…', pt: 'Replanear…' },
  'proposal.title': { en: 'Proposal', pt: 'Proposta' },
  'proposal.placing': { en: 'The best places for {name}', pt: 'Os melhores lugares para {name}' },
  'proposal.working': { en: 'Working out the fewest changes…', pt: 'A calcular o mínimo de alterações…' },
  'proposal.fewest': { en: 'Fewest changes', pt: 'Mínimo de alterações' },
  'proposal.full': { en: 'Full replan', pt: 'Replanear tudo' },
  'proposal.full.working': { en: 'Looking for what it would save…', pt: 'A calcular quanto pouparia…' },
  'proposal.full.saves': { en: 'Saves {amount} more', pt: 'Poupa mais {amount}' },
  'proposal.full.nothing': { en: 'No further saving was found', pt: 'Não se encontrou mais poupança' },
  'proposal.full.fewer': { en: 'Also changes less', pt: 'E muda menos' },
  'proposal.count': {
    en: '{count, plural, =0 {No service changes} one {# service changes} other {# services change}}',
    pt: '{count, plural, =0 {Nenhum serviço muda} one {Muda # serviço} other {Mudam # serviços}}',
  },
  'proposal.joins': { en: 'Service {number}, {vehicle}', pt: 'Serviço {number}, {vehicle}' },
  'proposal.pickup': { en: 'Collected at {time}', pt: 'Recolha às {time}' },
  'proposal.before': { en: 'Before', pt: 'Antes' },
  'proposal.after': { en: 'After', pt: 'Depois' },
  'proposal.times': {
    en: 'The times are the pickups: from home, and to go home.',
    pt: 'As horas são as de recolha: em casa e para a volta.',
  },
  'proposal.new': { en: 'New', pt: 'Novo' },
  'proposal.gone': { en: 'No longer needed', pt: 'Deixa de ser preciso' },
  'proposal.accept': { en: 'Accept', pt: 'Aceitar' },
  'proposal.reject': { en: 'Reject', pt: 'Rejeitar' },
  'proposal.heldBack': {
    en: 'Under way, and so not changed: {names}. Tell the driver, and mark what happens.',
    pt: 'Em curso, e por isso sem alteração: {names}. Avise o motorista e registe o que acontecer.',
  },
  'proposal.wasLocked': { en: 'was locked', pt: 'estava bloqueado' },
  'proposal.unmet': {
    en: '{count, plural, one {# riding rule is} other {# riding rules are}} not met',
    pt: '{count, plural, one {# restrição de agrupamento} other {# restrições de agrupamento}} por cumprir',
  },
  'proposal.asPlanned': { en: 'As planned', pt: 'Como planeado' },

  'fleet.takeOut': {
    en: 'Take {vehicle} out of service on this day',
    pt: 'Pôr {vehicle} fora de serviço neste dia',
  },
  'fleet.putBack': {
    en: 'Put {vehicle} back in service on this day',
    pt: 'Repor {vehicle} ao serviço neste dia',
  },

  'rescue.notice': {
    en: '{vehicle} is out of service, but its service {number} is under way and has patients still to carry.',
    pt: 'A viatura {vehicle} está fora de serviço, mas o serviço {number} está em curso e ainda tem doentes por transportar.',
  },
  'rescue.open': { en: 'Find other transport…', pt: 'Arranjar outro transporte…' },
  'rescue.title': {
    en: 'Other transport for service {number}',
    pt: 'Outro transporte para o serviço {number}',
  },
  'rescue.lead': {
    en: 'Tick the rides that have been made. The others get new transport, from the home or the site: if anyone is aboard, tell the new driver where they are.',
    pt: 'Assinale as deslocações já feitas. As outras recebem novo transporte, a partir de casa ou do local: se houver doentes a bordo, diga ao novo motorista onde estão.',
  },

  'status.label': { en: '{direction}: what happened', pt: '{direction}: o que aconteceu' },
  'status.done': { en: 'Done', pt: 'Feito' },
  'status.noShow': { en: 'No-show', pt: 'Faltou' },
  'status.cancelled': { en: 'Cancelled', pt: 'Cancelado' },
  'status.underWay': { en: 'Under way', pt: 'Em curso' },
  'status.allDone': { en: 'All done', pt: 'Tudo feito' },
  'status.offerReturn': {
    en: '{name} did not show. Cancel the way home too?',
    pt: '{name} faltou. Cancelar também a volta?',
  },
  'status.cancelReturn': { en: 'Cancel the way home', pt: 'Cancelar a volta' },
  'status.otherWayHome': { en: 'Goes home separately', pt: 'Regressa à parte' },
  'status.wasWithdrawn': {
    en: 'Cancelled, and off the plan: {name}',
    pt: 'Cancelado e retirado do plano: {name}',
  },
  'status.early.title': { en: 'This day has not come yet', pt: 'Este dia ainda não chegou' },
  'status.early': {
    en: 'This plan is for {date}. A service with a marked ride counts as under way, and is no longer replanned.',
    pt: 'Este plano é de {date}. Um serviço com uma deslocação registada conta como em curso e deixa de ser replaneado.',
  },
  'status.early.action': { en: 'Mark it all the same', pt: 'Registar mesmo assim' },
  'status.restore': { en: 'Put back', pt: 'Repor' },
  'status.withdrawnTab': { en: 'Cancelled', pt: 'Cancelados' },
  'status.withdrawn': {
    en: 'Cancelled before the service set out, and taken off the plan.',
    pt: 'Cancelado antes de o serviço sair e retirado do plano.',
  },

  'actuals.open': { en: 'Actuals…', pt: 'Realizado…' },
  'actuals.title': { en: 'What service {number} really took', pt: 'Dados reais do serviço {number}' },
  'actuals.start': { en: 'Left at', pt: 'Saída' },
  'actuals.end': { en: 'Back at', pt: 'Chegada' },
  'actuals.entry': { en: 'Entry at the site', pt: 'Entrada no local' },
  'actuals.finish': { en: 'End at the site', pt: 'Fim no local' },
  'actuals.km': { en: 'Kilometres driven', pt: 'Quilómetros percorridos' },
  'actuals.waitingMinutes': { en: 'Waiting (minutes, or H:MM)', pt: 'Espera (minutos, ou H:MM)' },
  'actuals.farFromPlan': {
    en: 'That is far from the {planned} planned. Enter the distance driven, not the odometer’s reading.',
    pt: 'É muito diferente dos {planned} previstos. Indique a distância percorrida, e não a leitura do conta-quilómetros.',
  },
  'actuals.summary': { en: 'Actual', pt: 'Realizado' },
  'actuals.hint': {
    en: 'The grey figures are the planned ones. Leave blank what is not known.',
    pt: 'Os valores a cinzento são os previstos. Deixe em branco o que não souber.',
  },

  'ready.open': { en: 'Ready now…', pt: 'Já terminou…' },
  'ready.title': { en: 'The way home for {name}', pt: 'O regresso de {name}' },
  'ready.at': { en: 'Ready at', pt: 'Terminou às' },
  'ready.beforeArrival': {
    en: 'That is before the patient reaches the site.',
    pt: 'Essa hora é anterior à chegada do doente ao local.',
  },

  'calls.tab': { en: 'Calls', pt: 'Chamadas' },
  'calls.outward': { en: 'Pickup at home', pt: 'Recolha em casa' },
  'calls.return': { en: 'Pickup to go home', pt: 'Recolha para a volta' },
  'calls.told': { en: 'Told', pt: 'Avisado' },
  'calls.toldLabel': { en: '{name} has been told', pt: '{name} já sabe as horas' },
  'calls.wasTold': { en: 'Was told {times}', pt: 'Sabe: {times}' },
  'calls.changed': { en: 'Changed', pt: 'Mudou' },
  'calls.notice': {
    en: '{count, plural, one {# patient’s times have} other {# patients’ times have}} changed since printing.',
    pt: '{count, plural, one {As horas de # doente mudaram} other {As horas de # doentes mudaram}} desde a impressão.',
  },

  'week.title': { en: 'Week', pt: 'Semana' },
  'week.of': { en: '{from} to {until}', pt: '{from} a {until}' },
  'week.previous': { en: 'Previous week', pt: 'Semana anterior' },
  'week.next': { en: 'Next week', pt: 'Semana seguinte' },
  'week.planAll': { en: 'Plan all open days', pt: 'Planear os dias em aberto' },
  'week.planning': { en: 'Planning…', pt: 'A planear…' },
  'week.state.empty': { en: 'Empty', pt: 'Vazio' },
  'week.state.attention': { en: 'Needs attention', pt: 'Requer atenção' },
  'week.state.planned': { en: 'Planned', pt: 'Planeado' },
  'week.state.published': { en: 'Published', pt: 'Publicado' },
  'week.saving': { en: 'Saves {amount}', pt: 'Poupa {amount}' },
  'week.unplanned': { en: 'No plan yet', pt: 'Ainda sem plano' },
  'week.outdated': { en: 'Changed since it was planned', pt: 'Mudou desde o planeamento' },
  'week.held': {
    en: '{count, plural, one {# held row} other {# held rows}}',
    pt: '{count, plural, one {# linha retida} other {# linhas retidas}}',
  },
  'week.warnings': {
    en: '{count, plural, one {# warning} other {# warnings}}',
    pt: '{count, plural, one {# aviso} other {# avisos}}',
  },
  'week.wishes': {
    en: '{count, plural, one {# riding rule} other {# riding rules}} not met',
    pt: '{count, plural, one {# restrição de agrupamento} other {# restrições de agrupamento}} por cumprir',
  },
  'week.reprint': {
    en: '{count, plural, one {# sheet} other {# sheets}} to reprint',
    pt: '{count, plural, one {# folha} other {# folhas}} por reimprimir',
  },
  'week.calls': {
    en: '{count, plural, one {# patient} other {# patients}} to call',
    pt: '{count, plural, one {# doente} other {# doentes}} por avisar',
  },
};
