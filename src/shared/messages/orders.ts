export const ORDERS = {
  'violation.refused': {
    en: 'This carrier has refused to take {name}.',
    pt: 'Este transportador recusou levar {name}.',
  },

  'step.accept': { en: 'a carrier’s acceptance', pt: 'aceitação de um transportador' },
  'step.refuse': { en: 'a carrier’s refusal', pt: 'recusa de um transportador' },
  'step.takeBack': { en: 'taking a refusal back', pt: 'anulação de uma recusa' },
  'step.miss': { en: 'a service missed by its carrier', pt: 'falta de um transportador' },

  'order.tab': { en: 'Orders', pt: 'Encomendas' },
  'order.publishFirst': {
    en: 'Publish the day before sending its orders.',
    pt: 'Publique o dia antes de enviar as encomendas.',
  },
  'order.updateFirst': {
    en: 'The plan must be updated before any order goes out.',
    pt: 'É preciso atualizar o plano antes de enviar encomendas.',
  },
  'order.nothingToSend': { en: 'No order is left to send.', pt: 'Não há encomendas por enviar.' },
  'order.notCarriers': {
    en: 'Service {number} is not a carrier’s.',
    pt: 'O serviço {number} não é de um transportador.',
  },
  'order.isRefused': {
    en: 'Service {number} has been refused. If that was a mistake, take the refusal back first.',
    pt: 'O serviço {number} foi recusado. Se foi engano, anule primeiro a recusa.',
  },
  'order.underWay': {
    en: 'Service {number} should have set out by now. Record it as missed by the carrier instead.',
    pt: 'O serviço {number} já devia ter saído. Registe antes a falta do transportador.',
  },
  'order.notYetOut': {
    en: 'Service {number} is not due to set out yet. If the carrier will not make it, record a refusal.',
    pt: 'O serviço {number} ainda não devia ter saído. Se o transportador não o vai fazer, registe a recusa.',
  },
  'order.needsAgreement': {
    en: 'Service {number} has under {hours} hours’ notice. Enter who agreed to it for the carrier.',
    pt: 'O serviço {number} tem menos de {hours} horas de antecedência. Indique quem deu o acordo do transportador.',
  },
  'order.noManifests': {
    en: 'Carriers drive every service of this day, so there are no drivers’ manifests. Their services are in their orders.',
    pt: 'Todos os serviços deste dia são de transportadores, pelo que não há folhas de rota. Os serviços constam das encomendas.',
  },

  'order.state.proposed': { en: 'Proposed', pt: 'Proposto' },
  'order.state.sent': { en: 'Sent', pt: 'Enviado' },
  'order.state.accepted': { en: 'Accepted', pt: 'Aceite' },
  'order.state.refused': { en: 'Refused', pt: 'Recusado' },
  'order.state.done': { en: 'Done', pt: 'Feito' },
  'order.state.missedByPatient': { en: 'Missed by the patient', pt: 'Falta do doente' },
  'order.state.missedByCarrier': { en: 'Missed by the carrier', pt: 'Falta do transportador' },
  'order.state.cancelled': { en: 'Cancelled', pt: 'Cancelado' },
  'order.standing.unsent': { en: 'To send', pt: 'Por enviar' },
  'order.standing.changed': { en: 'Changed: send again', pt: 'Alterada: reenviar' },
  'order.standing.waiting': { en: 'Waiting for an answer', pt: 'Aguarda resposta' },
  'order.standing.accepted': { en: 'Accepted', pt: 'Aceite' },
  'order.standing.refused': { en: 'Refusal to settle', pt: 'Recusa por resolver' },
  'order.standing.empty': { en: 'No services', pt: 'Sem serviços' },
  'order.standing.over': { en: 'Over', pt: 'Terminada' },
  'order.held': { en: 'Version {version}, saved {at}', pt: 'Versão {version}, guardada a {at}' },
  'order.wasSent': {
    en: 'Sent in version {version} of the order',
    pt: 'Enviado na versão {version} da encomenda',
  },
  'order.noEmail': { en: 'No email address', pt: 'Sem endereço de email' },
  'order.none.title': { en: 'No orders', pt: 'Sem encomendas' },
  'order.none': {
    en: 'No carrier has a service on this day.',
    pt: 'Nenhum transportador tem serviços neste dia.',
  },
  'order.lead': {
    en: 'Each has a PDF, a workbook and an email draft, for you to send.',
    pt: 'Cada uma traz PDF, Excel e um rascunho de email, para enviar.',
  },
  'order.upToDate': {
    en: 'Nothing to send. Record each answer as it comes.',
    pt: 'Nada por enviar. Registe cada resposta quando chegar.',
  },
  'order.saved': {
    en: 'Saved. Unzip the file, open each .eml draft and send it.',
    pt: 'Guardado. Extraia o ficheiro, abra cada rascunho .eml e envie-o.',
  },
  'order.saveDue': {
    en: '{count, plural, one {Save the order} other {Save the # orders}}',
    pt: '{count, plural, one {Guardar a encomenda} other {Guardar as # encomendas}}',
  },
  'order.saveAll': { en: 'Save all', pt: 'Guardar todas' },
  'order.saveOne': { en: 'Save the order of {name}', pt: 'Guardar a encomenda de {name}' },
  'order.saving': { en: 'Writing the orders…', pt: 'A preparar as encomendas…' },
  'order.search': { en: 'Find a carrier', pt: 'Procurar transportador' },
  'order.noMatch': {
    en: 'No carrier with an order matches “{query}”.',
    pt: 'Nenhum transportador com encomenda corresponde a «{query}».',
  },
  'order.show': { en: 'Show the orders', pt: 'Ver as encomendas' },
  'order.withdrawnSince': {
    en: 'To be withdrawn: {count, plural, one {service} other {services}} {numbers}.',
    pt: 'A retirar: {count, plural, one {serviço} other {serviços}} {numbers}.',
  },
  'order.service': { en: 'Service {number}, {time}: {state}', pt: 'Serviço {number}, {time}: {state}' },

  'order.accept': { en: 'Accepted…', pt: 'Aceitou…' },
  'order.accept.crew': { en: 'Plate and driver…', pt: 'Matrícula e motorista…' },
  'order.accept.title': {
    en: '{count, plural, one {Service {number} accepted} other {# services accepted}}',
    pt: '{count, plural, one {Serviço {number} aceite} other {# serviços aceites}}',
  },
  'order.accept.crewTitle': { en: 'Plate and driver', pt: 'Matrícula e motorista' },
  'order.accept.lead': {
    en: 'An accepted service is locked. The plate and the driver can be left for later.',
    pt: 'Um serviço aceite fica bloqueado. A matrícula e o motorista podem ficar para depois.',
  },
  'order.accept.left': {
    en: '{count, plural, one {One service is} other {# services are}} not here, having changed or come since the order was sent.',
    pt: '{count, plural, one {Falta aqui um serviço, novo ou alterado} other {Faltam aqui # serviços, novos ou alterados}} desde o envio da encomenda.',
  },
  'order.accept.agreedBy': {
    en: 'Under {hours} hours’ notice: who agreed for the carrier',
    pt: 'Menos de {hours} horas de antecedência: quem deu o acordo do transportador',
  },
  'order.driver': { en: 'Driver', pt: 'Motorista' },
  'order.plateOf': { en: 'Plate for service {number}', pt: 'Matrícula do serviço {number}' },
  'order.driverOf': { en: 'Driver for service {number}', pt: 'Motorista do serviço {number}' },
  'order.agreedBy': { en: 'Short notice agreed by {name}', pt: 'Acordo para prazo curto: {name}' },
  'order.lapsed': { en: 'It has changed since it was accepted.', pt: 'Mudou desde que foi aceite.' },
  'order.refuse': { en: 'Refused', pt: 'Recusou' },
  'order.refuse.some': { en: 'Refused…', pt: 'Recusou…' },
  'order.refuse.title': { en: '{name} refused', pt: 'Recusa de {name}' },
  'order.refuse.lead': {
    en: 'Tick the services that were refused. You will then see the next best offer, and this carrier is not offered those patients again.',
    pt: 'Assinale os serviços recusados. Verá de seguida a melhor alternativa, e estes doentes não voltam a ser propostos a este transportador.',
  },
  'order.refuse.action': { en: 'Record the refusal', pt: 'Registar a recusa' },
  'order.refusal': {
    en: 'Refused {count, plural, one {service} other {services}} {numbers} on {at}.',
    pt: 'Recusou {count, plural, one {o serviço} other {os serviços}} {numbers} a {at}.',
  },
  'order.takeBack': { en: 'Take the refusal back', pt: 'Anular a recusa' },
  'order.nextOffer': { en: 'See the next offer…', pt: 'Ver a alternativa…' },
  'order.miss': { en: 'Did not come…', pt: 'Não compareceu…' },
  'order.miss.title': {
    en: 'Service {number}: the carrier did not come',
    pt: 'Serviço {number}: o transportador não compareceu',
  },
  'order.miss.lead': {
    en: 'Tick the rides that the carrier has missed or will not make. They are not paid for, and the patients get other transport.',
    pt: 'Assinale as viagens que o transportador não fez ou não vai fazer. Não são pagas, e os doentes recebem outro transporte.',
  },
  'order.miss.leadOver': {
    en: 'Tick the rides that the carrier missed. They are not paid for.',
    pt: 'Assinale as viagens que o transportador não fez. Não são pagas.',
  },
  'order.miss.action': { en: 'Record the miss', pt: 'Registar a falta' },
  'order.tickAll': { en: 'All', pt: 'Tudo' },
  'order.tickOne': { en: 'Tick at least one.', pt: 'Assinale pelo menos uma opção.' },

  'todo.send': {
    en: 'Send the {count, plural, one {order to the carrier} other {orders to the # carriers}}.',
    pt: 'Envie {count, plural, one {a encomenda ao transportador} other {as encomendas aos # transportadores}}.',
  },
  'todo.unsent': {
    en: '{count, plural, one {# order is} other {# orders are}} still to be sent, new or changed: {names}',
    pt: 'Falta enviar {count, plural, one {# encomenda, nova ou alterada} other {# encomendas, novas ou alteradas}}: {names}',
  },
  'todo.unanswered': {
    en: '{count, plural, one {# carrier has} other {# carriers have}} not answered: {names}',
    pt: '{count, plural, one {# transportador ainda não respondeu} other {# transportadores ainda não responderam}}: {names}',
  },
  'todo.refused': {
    en: '{carrier} refused {count, plural, one {service} other {services}} {numbers}. No ride: {names}.',
    pt: '{carrier} recusou {count, plural, one {o serviço} other {os serviços}} {numbers}. Sem transporte: {names}.',
  },
  'todo.doubleBooked': {
    en: '{what, select, plate {The plate} other {The driver}} {name} is in services {service} and {other} at once. An invoice for both would be refused.',
    pt: '{what, select, plate {A matrícula} other {O motorista}} {name} está nos serviços {service} e {other} ao mesmo tempo. A fatura de ambos seria recusada.',
  },
  'todo.carrierOff': {
    en: '{vehicle} is no longer available on this day, but service {number} is under way and has patients still to carry.',
    pt: '{vehicle} já não está disponível neste dia, mas o serviço {number} está em curso e ainda tem doentes por transportar.',
  },
  'todo.short.send': { en: 'Orders to send', pt: 'Encomendas por enviar' },
  'todo.short.unsent': {
    en: '{count, plural, one {# order} other {# orders}} to send',
    pt: '{count, plural, one {# encomenda} other {# encomendas}} por enviar',
  },
  'todo.short.unanswered': {
    en: '{count, plural, one {# order} other {# orders}} unanswered',
    pt: '{count, plural, one {# encomenda} other {# encomendas}} sem resposta',
  },
  'todo.short.refused': { en: 'Refused by a carrier', pt: 'Recusa de um transportador' },
  'todo.short.doubleBooked': {
    en: 'A plate or driver in two services',
    pt: 'Matrícula ou motorista em dois serviços',
  },

  'order.file': { en: 'order', pt: 'encomenda' },
  'order.file.all': { en: 'orders', pt: 'encomendas' },
  'order.title': { en: 'Transport order', pt: 'Encomenda de transporte' },
  'order.attention': { en: 'For the attention of {name}', pt: 'À atenção de {name}' },
  'order.replaces': {
    en: 'This order replaces version {earlier}{earlier, plural, one {} other { and any before it}}.',
    pt: 'Esta encomenda substitui a versão {earlier}{earlier, plural, one {} other { e as anteriores}}.',
  },
  'order.allWithdrawn': {
    en: 'All of this day’s services have been withdrawn. Do not send any vehicle.',
    pt: 'Todos os serviços deste dia foram retirados. Não enviem nenhuma viatura.',
  },
  'order.pleaseAnswer': {
    en: 'Please tell us whether you accept each service, with its plate and driver.',
    pt: 'Agradecemos que nos indiquem se aceitam cada serviço, com a matrícula e o motorista.',
  },
  'order.shortNotice': {
    en: 'As the notice is under {hours} hours, we need your express agreement.',
    pt: 'Como a antecedência é inferior a {hours} horas, precisamos do vosso acordo expresso.',
  },
  'order.confidential': {
    en: 'This holds patients’ data. Use it only for this transport.',
    pt: 'Contém dados de doentes. Destina-se apenas a este transporte.',
  },
  'order.acceptedBy': { en: 'Accepted for the carrier by', pt: 'Aceite pelo transportador (nome)' },
  'order.dateAndSignature': { en: 'Date and signature', pt: 'Data e assinatura' },
  'order.mark.new': { en: 'NEW', pt: 'NOVO' },
  'order.mark.changed': { en: 'CHANGED', pt: 'ALTERADO' },
  'order.mark.withdrawn': { en: 'WITHDRAWN', pt: 'RETIRADO' },
  'order.changesSince': {
    en: 'What has changed since version {earlier}',
    pt: 'O que mudou desde a versão {earlier}',
  },
  'order.change.ride': {
    en: 'way {way, select, outward {in} other {home}} at {time}',
    pt: '{way, select, outward {ida} other {volta}} às {time}',
  },
  'order.change.new': {
    en: 'new way {way, select, outward {in} other {home}} at {time}',
    pt: 'nova {way, select, outward {ida} other {volta}} às {time}',
  },
  'order.change.withdrawn': {
    en: 'way {way, select, outward {in} other {home}} at {time} withdrawn',
    pt: '{way, select, outward {ida} other {volta}} das {time} retirada',
  },
  'order.change.pickup': {
    en: 'way {way, select, outward {in} other {home}} at {time}, not {before}',
    pt: '{way, select, outward {ida} other {volta}} passa das {before} para as {time}',
  },
  'order.change.dropoff': {
    en: 'way {way, select, outward {in} other {home}} arrives at {time}, not {before}',
    pt: 'chegada da {way, select, outward {ida} other {volta}} passa das {before} para as {time}',
  },
  'order.change.details': {
    en: 'check the address, phone, appointment and needs for the way {way, select, outward {in} other {home}}',
    pt: 'confirmar morada, telefone, marcação e necessidades da {way, select, outward {ida} other {volta}}',
  },
  'order.change.class': { en: 'The vehicle is now: {class}', pt: 'A viatura passa a ser: {class}' },
  'order.change.refused': { en: 'As you refused it.', pt: 'Conforme a vossa recusa.' },
  'order.change.erased': { en: 'A patient whose data was erased', pt: 'Doente com dados apagados' },
  'order.sheet.services': { en: 'Services', pt: 'Serviços' },
  'order.sheet.changes': { en: 'Changes', pt: 'Alterações' },
  'order.column.version': { en: 'Version', pt: 'Versão' },
  'order.column.change': { en: 'Change', pt: 'Alteração' },
  'order.column.dropoff': { en: 'Arrival', pt: 'Chegada' },
  'order.column.atSite': { en: 'At the site', pt: 'No local' },
  'order.from': { en: 'From: {name}', pt: 'De: {name}' },
  'order.mail.greeting': { en: 'Dear Sir or Madam,', pt: 'Exmos. Senhores,' },
  'order.mail.attached': {
    en: 'Attached is our transport order for {date}, version {version}{count, plural, =0 {} one {, with # service} other {, with # services}}.',
    pt: 'Segue em anexo a nossa encomenda de transporte para {date}, versão {version}{count, plural, =0 {} one {, com # serviço} other {, com # serviços}}.',
  },
  'order.mail.new': {
    en: 'New: {count, plural, one {service} other {services}} {numbers}.',
    pt: '{count, plural, one {Serviço novo} other {Serviços novos}}: {numbers}.',
  },
  'order.mail.changed': {
    en: 'Changed: {count, plural, one {service} other {services}} {numbers}.',
    pt: '{count, plural, one {Serviço alterado} other {Serviços alterados}}: {numbers}.',
  },
  'order.mail.withdrawn': {
    en: 'Withdrawn: {count, plural, one {service} other {services}} {numbers}.',
    pt: '{count, plural, one {Serviço retirado} other {Serviços retirados}}: {numbers}.',
  },
  'order.mail.confirm': {
    en: 'Please confirm that you have received this.',
    pt: 'Agradecemos que confirmem a receção.',
  },
  'order.mail.closing': { en: 'Yours faithfully,', pt: 'Com os melhores cumprimentos,' },

  'paper.uncovered': { en: 'No transport', pt: 'Sem transporte' },
  'slip.uncovered': {
    en: 'Not all of your transport is arranged yet. The hospital will contact you.',
    pt: 'O seu transporte ainda não está todo assegurado. O hospital entrará em contacto consigo.',
  },
  'groups.ownFleet': { en: 'The hospital’s fleet', pt: 'Frota do hospital' },

  'cli.plan.orders': {
    en: 'also write each carrier’s order, as PDF, workbook and email draft',
    pt: 'gerar também a encomenda de cada transportador, em PDF, Excel e rascunho de email',
  },
  'cli.orders.noCarriers': {
    en: '--orders needs a setup with carriers, and this one has none.',
    pt: '--orders precisa de uma configuração com transportadores, e esta não tem nenhum.',
  },
  'cli.orders.notFolder': { en: 'This is a file, not a folder.', pt: 'É um ficheiro, não uma pasta.' },
  'cli.orders.none': {
    en: 'No carrier has a service in this plan, so no order was written.',
    pt: 'Nenhum transportador tem serviços neste plano, pelo que não foi gerada nenhuma encomenda.',
  },
  'cli.orders.left': {
    en: 'These are from an earlier run, and their carriers have no service in this plan. Do not send them: {files}',
    pt: 'Estes ficheiros são de uma execução anterior, e os seus transportadores não têm serviços neste plano. Não os envie: {files}',
  },
  'order.sendFirst': {
    en: 'Save the order with service {number} as it now is, and then record the answer.',
    pt: 'Guarde a encomenda com o serviço {number} tal como está agora, e depois registe a resposta.',
  },
  'price.missed': {
    en: '{count, plural, one {# ride} other {# rides}} missed by the carrier',
    pt: '{count, plural, one {# viagem} other {# viagens}} em falta do transportador',
  },
  'rate.missed': {
    en: 'Half of the patient’s share is deducted',
    pt: 'Deduz-se metade da quota-parte do doente',
  },
};
