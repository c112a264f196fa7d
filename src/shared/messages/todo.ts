export const TODO = {
  'todo.title': { en: 'To do', pt: 'Pendentes' },
  'todo.count': { en: '{count} to do', pt: '{count, plural, one {# pendente} other {# pendentes}}' },
  'todo.none': {
    en: 'Nothing left to do: every trip has its ride, and no printed or told time is out of date.',
    pt: 'Nada pendente: todas as deslocações têm transporte e nenhuma hora impressa ou comunicada está desatualizada.',
  },
  'todo.more': { en: 'Show {count} more', pt: 'Mostrar mais {count}' },
  'todo.less': { en: 'Show fewer', pt: 'Mostrar menos' },
  'todo.cancelled': {
    en: '{name} is cancelled, but service {number} is under way. Tell the driver, and mark what happened.',
    pt: 'A deslocação de {name} foi cancelada, mas o serviço {number} está em curso. Avise o motorista e registe o que aconteceu.',
  },
  'todo.changed': {
    en: 'The trip of {name} changed after service {number} set out, and that ride no longer fits it.',
    pt: 'A deslocação de {name} mudou depois de o serviço {number} sair, e esse transporte já não serve.',
  },
  'todo.mayBeCollected': {
    en: 'They may have been collected already, and need the way home.',
    pt: 'Pode já ter sido recolhido, e precisar da volta.',
  },
  'todo.rebooked': {
    en: 'A ride of {name} was cancelled or missed, and has since been asked for again.',
    pt: 'Um transporte de {name} foi cancelado ou falhou, e entretanto voltou a ser pedido.',
  },
  'todo.askedAgain': {
    en: 'The trip of {name} is cancelled here, but has been asked for again. No vehicle is going.',
    pt: 'A deslocação de {name} está cancelada aqui, mas voltou a ser pedida. Não vai nenhuma viatura.',
  },
  'todo.noShow': {
    en: '{name} did not show, and a vehicle is still due for the way home.',
    pt: '{name} faltou, e continua prevista uma viatura para a volta.',
  },
  'todo.tooLate': {
    en: 'No ride, and too late to be on time: {names}.',
    pt: 'Sem transporte, e já não chega a horas: {names}.',
  },
  'todo.neverPlanned': {
    en: 'No ride was planned for {names}.',
    pt: 'Não foi planeado transporte para {names}.',
  },
  'todo.outdated.prescriptions': {
    en: 'Prescriptions have changed since this plan was made.',
    pt: 'As prescrições mudaram desde este plano.',
  },
  'todo.outdated.fleet': {
    en: 'A vehicle in this plan has changed or is no longer free.',
    pt: 'Uma viatura deste plano mudou ou já não está livre.',
  },
  'todo.outdated.places': {
    en: 'A site or base in this plan has changed.',
    pt: 'Um local ou uma base deste plano mudou.',
  },
  'todo.outdated.rules': { en: 'This plan breaks a rule.', pt: 'Este plano viola uma regra.' },
  'todo.outdated.unplaced': { en: 'No ride: {names}.', pt: 'Sem transporte: {names}.' },
  'todo.outdated.cancelled': { en: 'Cancelled: {names}.', pt: 'Canceladas: {names}.' },
  'todo.outdated.changed': { en: 'Changed: {names}.', pt: 'Alteradas: {names}.' },
  'todo.others': { en: '{names} and {count} more', pt: '{names} e mais {count}' },
  'todo.overdue': {
    en: 'This plan is not published, and {count, plural, one {service {numbers}} other {services {numbers}}} should have set out. Publish it if so; otherwise plan again.',
    pt: 'Este plano não está publicado e {count, plural, one {o serviço {numbers} já devia} other {os serviços {numbers} já deviam}} ter saído. Se foi o caso, publique; se não, volte a planear.',
  },
  'todo.lost': {
    en: 'A backup was restored, and what was printed or told after it is not known. Check the drivers’ sheets and the patients’ times.',
    pt: 'Foi restaurada uma cópia e não se sabe o que foi impresso ou comunicado depois dela. Confira as folhas dos motoristas e as horas dos doentes.',
  },
  'todo.sheets': {
    en: '{count, plural, one {# driver’s sheet has} other {# drivers’ sheets have}} changed since printing: {names}.',
    pt: '{count, plural, one {# folha de rota mudou} other {# folhas de rota mudaram}} desde a impressão: {names}.',
  },
  'todo.handOver': {
    en: '{count, plural, one {A driver still has} other {# drivers still have}} an earlier sheet: {names}. Hand over the new {count, plural, one {one} other {ones}}.',
    pt: '{count, plural, one {Um motorista ainda tem} other {# motoristas ainda têm}} uma folha anterior: {names}. Entregue {count, plural, one {a nova} other {as novas}}.',
  },
  'todo.calls': {
    en: '{count, plural, one {# patient is} other {# patients are}} to be told of a change: {names}.',
    pt: 'Falta avisar {count, plural, one {# doente} other {# doentes}} de uma alteração: {names}.',
  },
  'todo.plan': { en: 'This day has no plan yet.', pt: 'Este dia ainda não tem plano.' },
  'todo.publish': { en: 'Look the plan over, and publish it.', pt: 'Reveja o plano e publique-o.' },
  'todo.print': { en: 'Print or save the drivers’ manifests.', pt: 'Imprima ou guarde as folhas de rota.' },
  'todo.action.otherRide': { en: 'Find a ride…', pt: 'Arranjar transporte…' },
  'todo.action.update': { en: 'Update the plan…', pt: 'Atualizar o plano…' },
  'todo.action.keep': { en: 'Keep this ride', pt: 'Manter este transporte' },
  'todo.action.noRide': { en: 'No ride needed', pt: 'Não precisa de transporte' },
  'todo.action.keepReturn': { en: 'Keep it', pt: 'Manter a volta' },
  'todo.action.markCancelled': { en: 'Mark as cancelled', pt: 'Registar como cancelado' },
  'todo.action.show': { en: 'Show the patient', pt: 'Ver o doente' },
  'todo.action.leaveOut': { en: 'Arranged otherwise', pt: 'Resolvido de outra forma' },
  'todo.action.earliest': { en: 'See the earliest ride…', pt: 'Ver o transporte mais cedo…' },
  'todo.action.driversTold': {
    en: '{count, plural, one {Driver told} other {Drivers told}}',
    pt: '{count, plural, one {Motorista avisado} other {Motoristas avisados}}',
  },
  'todo.action.checked': { en: 'Checked', pt: 'Conferido' },
  'todo.action.calls': { en: 'Show the calls', pt: 'Ver as chamadas' },
  'todo.otherRide.title': { en: 'A ride for {name}', pt: 'Transporte para {name}' },
  'todo.short.stranded': { en: 'A vehicle broke down on a service', pt: 'Viatura avariada em serviço' },
  'todo.short.cancelled': { en: 'Cancelled while under way', pt: 'Cancelada já em curso' },
  'todo.short.changed': { en: 'Changed while under way', pt: 'Alterada já em curso' },
  'todo.short.rebooked': { en: 'Asked for again', pt: 'Pedida de novo' },
  'todo.short.askedAgain': { en: 'Asked for again', pt: 'Pedida de novo' },
  'todo.short.noShow': { en: 'A no-show’s way home', pt: 'Volta de um doente que faltou' },
  'todo.short.tooLate': { en: 'Trips with no ride', pt: 'Deslocações sem transporte' },
  'todo.short.outdated': { en: 'Changed since it was planned', pt: 'Mudou desde o planeamento' },
  'todo.short.overdue': { en: 'Not published in time', pt: 'Não publicado a tempo' },
  'todo.short.lost': { en: 'Check after the restore', pt: 'Conferir após o restauro' },
  'todo.short.sheets': {
    en: '{count, plural, one {# driver} other {# drivers}} to tell',
    pt: '{count, plural, one {# motorista} other {# motoristas}} por avisar',
  },
  'todo.short.calls': {
    en: '{count, plural, one {# patient} other {# patients}} to call',
    pt: '{count, plural, one {# doente} other {# doentes}} por avisar',
  },
  'todo.short.held': {
    en: '{count, plural, one {# held row} other {# held rows}}',
    pt: '{count, plural, one {# linha retida} other {# linhas retidas}}',
  },
  'todo.short.warnings': {
    en: '{count, plural, one {# warning} other {# warnings}}',
    pt: '{count, plural, one {# aviso} other {# avisos}}',
  },
  'todo.short.rough': {
    en: '{count, plural, one {# rough location} other {# rough locations}}',
    pt: '{count, plural, one {# localização aproximada} other {# localizações aproximadas}}',
  },
  'todo.short.wishes': {
    en: '{count, plural, one {# riding rule} other {# riding rules}} not met',
    pt: '{count, plural, one {# restrição de agrupamento} other {# restrições de agrupamento}} por cumprir',
  },
  'todo.short.plan': { en: 'No plan yet', pt: 'Ainda sem plano' },
  'todo.short.publish': { en: 'To publish', pt: 'Por publicar' },
  'todo.short.print': { en: 'To print', pt: 'Por imprimir' },
  'todo.beforePrinting': {
    en: 'Some trips on this day’s to-do list are not settled, and these pages may be wrong about them.',
    pt: 'Há deslocações por resolver nos pendentes deste dia, e estas páginas podem estar erradas quanto a elas.',
  },
};
