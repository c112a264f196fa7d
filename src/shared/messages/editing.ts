export const EDITING = {
  'violation.journey': {
    en: 'A group must all be on the same kind of journey, and {name} is not.',
    pt: 'Um grupo tem de fazer todo o mesmo tipo de percurso, e não é o caso de {name}.',
  },
  'violation.stops': {
    en: 'The stops do not match the patients.',
    pt: 'As paragens não correspondem aos doentes.',
  },
  'violation.firstPatient': {
    en: 'The farthest patient, {name}, must be collected first and taken home last.',
    pt: 'O doente mais distante, {name}, tem de ser o primeiro a recolher e o último a deixar em casa.',
  },
  'violation.detourDistance': {
    en: 'The detour for {name} is {total, number, ::.0} km: {over, number, ::.0} km over the limit of {limit, number} km.',
    pt: 'O desvio de {name} é de {total, number, ::.0} km: {over, number, ::.0} km acima do limite de {limit, number} km.',
  },
  'violation.detourTime': {
    en: 'The detour for {name} takes {total} min: {over} min over the limit of {limit} min.',
    pt: 'O desvio de {name} demora {total} min: {over} min acima do limite de {limit} min.',
  },
  'violation.spread': {
    en: 'The appointments are {over} min too far apart for one group.',
    pt: 'As marcações estão {over} min mais afastadas do que um grupo permite.',
  },
  'violation.tooEarly': {
    en: '{name} arrives {total} min before the appointment: {over} min over the limit of {limit} min.',
    pt: '{name} chega {total} min antes da marcação: {over} min acima do limite de {limit} min.',
  },
  'violation.late': {
    en: '{name} arrives {over} min too late to be {limit} min ahead of the appointment.',
    pt: '{name} chega {over} min tarde demais para estar {limit} min antes da marcação.',
  },
  'violation.notReady': {
    en: '{name} is collected {over} min before being ready.',
    pt: 'A recolha de {name} é {over} min antes de terminar.',
  },
  'violation.returnWait': {
    en: '{name} waits {total} min to go home: {over} min over the limit of {limit} min.',
    pt: '{name} espera {total} min pelo regresso: {over} min acima do limite de {limit} min.',
  },
  'violation.drivingTime': {
    en: 'There is {over} min too little time to drive between two stops.',
    pt: 'Faltam {over} min para ir de uma paragem à seguinte.',
  },
  'violation.vehicleClass': { en: '{name} needs an ambulance.', pt: '{name} precisa de ambulância.' },
  'violation.capacity': { en: 'The group does not fit in the vehicle.', pt: 'O grupo não cabe na viatura.' },
  'violation.ridesAlone': {
    en: '{name} must travel alone, by prescription or for isolation.',
    pt: '{name} tem de viajar sem outros doentes, por prescrição ou isolamento.',
  },
  'violation.hiredShared': {
    en: 'Hired transport takes one patient only.',
    pt: 'O transporte contratado leva um só doente.',
  },
  'violation.shift': {
    en: 'The service runs {over} min outside the vehicle’s shift.',
    pt: 'O serviço excede em {over} min o turno da viatura.',
  },
  'violation.overlap': {
    en: 'The vehicle has another service then: they overlap by {over} min, turnaround included.',
    pt: 'A viatura tem outro serviço a essa hora: sobrepõem-se {over} min, incluindo o intervalo.',
  },
  'violation.notCarried': { en: '{name} is in no service.', pt: '{name} não está em nenhum serviço.' },
  'violation.carriedTwice': { en: '{name} is in two services.', pt: '{name} está em dois serviços.' },
  'violation.neverTogether': {
    en: '{name} and {other} must never ride together.',
    pt: '{name} e {other} nunca podem viajar juntos.',
  },
  'violation.dayOff': {
    en: 'The vehicle is off on this day.',
    pt: 'A viatura não está ao serviço neste dia.',
  },
  'violation.otherDay': {
    en: 'The vehicle is on a service of the day before or after: they overlap by {over} min, turnaround included.',
    pt: 'A viatura está num serviço do dia anterior ou seguinte: sobrepõem-se {over} min, contando o intervalo.',
  },
  'violation.beforeArrival': {
    en: '{name} would be collected to go home {over} min before reaching the site.',
    pt: 'A recolha de {name} para a volta seria {over} min antes de chegar ao local.',
  },
  'violation.past': {
    en: 'The service would have had to set out {over} min ago.',
    pt: 'O serviço teria de ter saído há {over} min.',
  },

  'edit.stale': {
    en: 'This day has changed since it was shown. Look again, and repeat the change.',
    pt: 'Este dia mudou desde que foi mostrado. Veja de novo e repita a alteração.',
  },
  'edit.whilePlanning': {
    en: 'This day is being planned. Stop the search, or wait for it.',
    pt: 'Este dia está a ser planeado. Pare a procura ou aguarde.',
  },
  'edit.refused': {
    en: 'That change breaks a rule that cannot be overridden.',
    pt: 'Essa alteração viola uma regra que não admite exceções.',
  },
  'edit.reasonMissing': {
    en: 'Give a reason for going over the limit.',
    pt: 'Indique o motivo para exceder o limite.',
  },
  'edit.locked': {
    en: 'Service {number} is locked. Unlock it first.',
    pt: 'O serviço {number} está bloqueado. Desbloqueie-o primeiro.',
  },
  'edit.underWay': { en: 'Service {number} is under way.', pt: 'O serviço {number} já está em curso.' },
  'edit.fine': { en: 'Within the rules', pt: 'Dentro das regras' },
  'edit.needsReason': { en: 'Over a limit: needs a reason', pt: 'Excede um limite: exige motivo' },
  'edit.notAllowed': { en: 'Not allowed', pt: 'Não é permitido' },
  'edit.overrideTitle': { en: 'Go over a limit?', pt: 'Exceder um limite?' },
  'edit.override': { en: 'Override', pt: 'Aceitar a exceção' },
  'edit.reason': { en: 'Reason, kept with the plan', pt: 'Motivo, que fica registado no plano' },
  'edit.overridden': { en: 'Over a limit', pt: 'Excede um limite' },
  'edit.overriddenFor': { en: 'Reason: {reason}', pt: 'Motivo: {reason}' },
  'edit.apply': { en: 'Apply', pt: 'Aplicar' },
  'edit.lock': { en: 'Lock', pt: 'Bloquear' },
  'edit.unlock': { en: 'Unlock', pt: 'Desbloquear' },
  'edit.isLocked': { en: 'Locked', pt: 'Bloqueado' },
  'edit.move': { en: 'Move…', pt: 'Mover…' },
  'edit.moveTitle': { en: 'Move {name}', pt: 'Mover {name}' },
  'edit.change': { en: 'Vehicle and time…', pt: 'Viatura e hora…' },
  'edit.to': { en: 'To', pt: 'Para' },
  'edit.withinRules': {
    en: 'Within the rules, the cheapest first',
    pt: 'Dentro das regras, do mais barato para o mais caro',
  },
  'edit.elsewhere': { en: 'Elsewhere', pt: 'Outras opções' },
  'edit.newOn': { en: 'A new service on {vehicle}', pt: 'Serviço novo: {vehicle}' },
  'edit.toHired': { en: 'Hired transport', pt: 'Transporte contratado' },
  'edit.vehicle': { en: 'Vehicle', pt: 'Viatura' },
  'edit.shift.outward': { en: 'Move the way out by (min)', pt: 'Deslocar a ida (min)' },
  'edit.shift.return': { en: 'Move the way home by (min)', pt: 'Deslocar a volta (min)' },
  'edit.shiftHint': { en: 'A negative number is earlier.', pt: 'Um número negativo antecipa.' },
  'edit.shifted': {
    en: '{direction} {minutes, number, ::+?} min',
    pt: '{direction} {minutes, number, ::+?} min',
  },
  'edit.dragHint': {
    en: 'Drag onto a service, a vehicle or another home. Alt+↑ and Alt+↓ reorder too.',
    pt: 'Arraste para um serviço, uma viatura ou outra morada. Alt+↑ e Alt+↓ também mudam a ordem.',
  },
  'edit.done': { en: 'Saved: {step}, {change}', pt: 'Guardado: {step}, {change}' },
  'edit.more': {
    en: '{count, plural, one {And # more thing.} other {And # more things.}}',
    pt: '{count, plural, one {E mais # motivo.} other {E mais # motivos.}}',
  },
  'edit.siteHint': {
    en: 'Drag onto another site, or use Alt+↑ and Alt+↓, to reorder.',
    pt: 'Arraste para outro local, ou use Alt+↑ e Alt+↓, para mudar a ordem.',
  },

  'step.undo': { en: 'Undo: {step} (Ctrl+Z)', pt: 'Anular: {step} (Ctrl+Z)' },
  'step.redo': { en: 'Redo: {step} (Ctrl+Y)', pt: 'Refazer: {step} (Ctrl+Y)' },
  'step.undo.none': { en: 'Nothing to undo', pt: 'Nada para anular' },
  'step.redo.none': { en: 'Nothing to redo', pt: 'Nada para refazer' },
  'step.join': { en: 'moving a patient', pt: 'mudança de um doente' },
  'step.separate': { en: 'moving a patient', pt: 'mudança de um doente' },
  'step.reorder': { en: 'reordering stops', pt: 'ordem das paragens' },
  'step.reassign': { en: 'changing the vehicle', pt: 'mudança de viatura' },
  'step.shift': { en: 'shifting the time', pt: 'mudança de hora' },
  'step.lock': { en: 'locking or unlocking', pt: 'bloqueio ou desbloqueio' },
  'step.plan': { en: 'planning', pt: 'planeamento' },
  'step.publish': { en: 'publishing', pt: 'publicação' },
  'step.proposal': { en: 'accepting a proposal', pt: 'aceitação de uma proposta' },
  'step.putBack': { en: 'restoring a trip', pt: 'reposição de uma deslocação' },
  'step.mark': { en: 'marking a ride', pt: 'registo de uma deslocação' },
  'step.actuals': { en: 'recording actuals', pt: 'registo do realizado' },
  'step.ready': { en: 'a new way home', pt: 'novo regresso' },
  'step.rescue': { en: 'other transport after a breakdown', pt: 'outro transporte após avaria' },
  'step.appointment': { en: 'the plan for a moved appointment', pt: 'plano para uma marcação alterada' },
  'step.otherRide': {
    en: 'another ride for a changed trip',
    pt: 'outro transporte para uma deslocação alterada',
  },
  'step.decision': { en: 'an answer on the to-do list', pt: 'resposta na lista de pendentes' },

  'ridingRule.title': { en: 'Riding rules', pt: 'Restrições de agrupamento' },
  'ridingRule.open': { en: 'Riding rules…', pt: 'Restrições de agrupamento…' },
  'ridingRule.lead': {
    en: 'They hold on every day, from the next time that it is planned.',
    pt: 'Valem para todos os dias, a partir do próximo planeamento de cada um.',
  },
  'ridingRule.none': {
    en: 'None has been recorded. Add one from a patient in a plan.',
    pt: 'Ainda não há nenhuma. Acrescente-a a partir de um doente num plano.',
  },
  'ridingRule.kind': { en: 'Rule', pt: 'Restrição' },
  'ridingRule.kind.together': { en: 'Must ride with', pt: 'Tem de viajar com' },
  'ridingRule.kind.apart': { en: 'Must never ride with', pt: 'Nunca pode viajar com' },
  'ridingRule.kind.vehicle': { en: 'Needs the vehicle', pt: 'Precisa da viatura' },
  'ridingRule.together': { en: '{name} must ride with {other}.', pt: '{name} tem de viajar com {other}.' },
  'ridingRule.apart': {
    en: '{name} must never ride with {other}.',
    pt: '{name} nunca pode viajar com {other}.',
  },
  'ridingRule.vehicle': { en: '{name} needs the vehicle {other}.', pt: '{name} precisa da viatura {other}.' },
  'ridingRule.goneVehicle': { en: 'that has left the fleet', pt: 'que saiu da frota' },
  'ridingRule.samePatient': { en: 'Choose another patient.', pt: 'Escolha outro doente.' },
  'ridingRule.unmet': { en: 'Not met: {ridingRule} {why}', pt: 'Por cumprir: {ridingRule} {why}' },
  'ridingRule.moreUnmet': {
    en: '{count, plural, one {# more riding rule is} other {# more riding rules are}} not met.',
    pt: '{count, plural, one {Há mais # restrição} other {Há mais # restrições}} de agrupamento por cumprir.',
  },
  'ridingRule.planAgain': {
    en: 'The rules allow it: plan again, and if it stays unmet, a lock or another riding rule has the vehicle.',
    pt: 'As regras permitem-no: volte a planear; se continuar por cumprir, a viatura está ocupada por um bloqueio ou por outra restrição.',
  },

  'alone.title': { en: 'Why alone?', pt: 'Porque não partilha?' },
  'alone.prescribed': {
    en: 'The prescription is for individual transport, or the patient is in isolation.',
    pt: 'A prescrição é de transporte individual, ou o doente está em isolamento.',
  },
  'alone.nobodyNear': {
    en: 'Nobody on the same kind of journey is near enough in place and time.',
    pt: 'Ninguém com o mesmo tipo de percurso está suficientemente perto no lugar e na hora.',
  },
  'alone.noVehicle': {
    en: 'The patient could share with {partner}, but no vehicle on duty then is suitable for both.',
    pt: 'Podia ir com {partner}, mas nenhuma viatura de serviço a essa hora serve para ambos.',
  },
  'alone.fleetBusy': {
    en: 'Sharing with {partner} would cost less, but every suitable vehicle is busy then.',
    pt: 'Ir com {partner} ficava mais barato, mas todas as viaturas adequadas estão ocupadas a essa hora.',
  },
  'alone.cheaperAlone': {
    en: 'The patient could share, with {partner} for one, but the day would cost no less.',
    pt: 'Podia partilhar, por exemplo com {partner}, mas o dia não ficaria mais barato.',
  },
  'alone.couldShare': {
    en: 'Nothing prevents it: sharing with {partner} would cost less.',
    pt: 'Nada o impede: ir com {partner} ficava mais barato.',
  },
  'alone.fixed': {
    en: 'Sharing with {partner} would cost less, but one of the two services is locked or under way.',
    pt: 'Ir com {partner} ficava mais barato, mas um dos dois serviços está bloqueado ou em curso.',
  },
  'alone.ridingRule': {
    en: 'The patient could share with {partner}, but a riding rule forbids it.',
    pt: 'Podia ir com {partner}, mas uma restrição de agrupamento impede-o.',
  },
  'alone.with': { en: 'With service {number}', pt: 'Com o serviço {number}' },
  'alone.allowed': { en: 'Allowed, for {change}.', pt: 'É permitido, por {change}.' },
  'alone.join': { en: 'Move there', pt: 'Mover para lá' },
  'alone.hired.noFleet': {
    en: 'Hired, because the fleet has no vehicles.',
    pt: 'Vai em transporte individual porque a frota não tem viaturas.',
  },
  'alone.hired.noAmbulance': {
    en: 'Hired, because the patient needs an ambulance and the fleet has none.',
    pt: 'Vai em transporte individual porque precisa de ambulância e a frota não tem nenhuma.',
  },
  'alone.hired.noRoom': {
    en: 'Hired, because no suitable vehicle has the places that the patient needs.',
    pt: 'Vai em transporte individual porque nenhuma viatura adequada tem os lugares de que precisa.',
  },
  'alone.hired.dearer': {
    en: 'Hired, because every suitable vehicle of the fleet would cost more.',
    pt: 'Vai em transporte individual porque qualquer viatura adequada da frota custaria mais.',
  },
  'alone.hired.dayOff': {
    en: 'Hired, because every vehicle that could do it for as little is off on this day.',
    pt: 'Vai em transporte individual porque as viaturas que o fariam pelo mesmo custo não estão ao serviço neste dia.',
  },
  'alone.hired.noShift': {
    en: 'Hired, because the trip falls outside the shift of every vehicle that could do it for as little.',
    pt: 'Vai em transporte individual porque a deslocação fica fora do turno das viaturas que a fariam pelo mesmo custo.',
  },
  'alone.hired.busy': {
    en: 'Hired, because every vehicle that could do it for as little is busy then.',
    pt: 'Vai em transporte individual porque as viaturas que o fariam pelo mesmo custo estão ocupadas a essa hora.',
  },
  'alone.hired.free': {
    en: 'A vehicle of the fleet is free to take the patient, at no more cost.',
    pt: 'Há uma viatura da frota livre para este doente, sem custo acrescido.',
  },
};
