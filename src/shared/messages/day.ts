export const DAY = {
  'day.choose': { en: 'Day', pt: 'Dia' },
  'day.next': { en: 'Next day', pt: 'Dia seguinte' },
  'day.previous': { en: 'Previous day', pt: 'Dia anterior' },
  'day.held': {
    en: '{count, plural, one {# imported row is held: that patient may be missing from this day, or have} other {# imported rows are held: those patients may be missing from this day, or have}} outdated details.',
    pt: '{count, plural, one {# linha importada está retida: esse doente pode} other {# linhas importadas estão retidas: esses doentes podem}} estar em falta neste dia, ou ter dados desatualizados.',
  },
  'day.held.show': { en: 'See why', pt: 'Ver porquê' },
  'day.noMatch': { en: 'No patient matches “{query}”.', pt: 'Nenhum doente corresponde a “{query}”.' },
  'day.nothingToPlan': {
    en: 'This day has no prescriptions to plan.',
    pt: 'Este dia não tem prescrições para planear.',
  },
  'day.outdated.prescriptions': {
    en: 'Prescriptions have changed since this plan was made. Update the plan before printing.',
    pt: 'As prescrições mudaram desde este plano. Atualize o plano antes de imprimir.',
  },
  'day.outdated.setup': {
    en: 'The settings have changed since this plan was made. Plan again to use the new ones.',
    pt: 'As definições mudaram desde que este plano foi feito. Volte a planear para usar as novas.',
  },
  'day.search': { en: 'Find a patient', pt: 'Procurar doente' },
  'day.outdated.fleet': {
    en: 'A vehicle or a carrier in this plan has changed or is no longer free. Update the plan before printing.',
    pt: 'Uma viatura ou um transportador deste plano mudou ou já não está livre. Atualize o plano antes de imprimir.',
  },
  'day.outdated.distances': {
    en: 'The road map, the agreed distances or the driving speed has changed since this plan was made. It keeps its own distances until you plan again.',
    pt: 'O mapa de estradas, as distâncias acordadas ou a velocidade mudaram desde que este plano foi feito. Mantém as suas distâncias até voltar a planear.',
  },
  'day.today': { en: 'Today', pt: 'Hoje' },
  'day.another': { en: 'Another date…', pt: 'Outra data…' },
  'day.open': { en: 'Open the day', pt: 'Abrir o dia' },
  'day.nearest': {
    en: 'That day has no prescriptions. {date} opens instead.',
    pt: 'Esse dia não tem prescrições. Abre-se o dia {date}.',
  },
  'day.outdated.places': {
    en: 'A site or base in this plan has changed. Update the plan before printing.',
    pt: 'Um local ou uma base deste plano mudou. Atualize o plano antes de imprimir.',
  },
  'day.outdated.rules': {
    en: 'This plan breaks a rule. Update it before printing.',
    pt: 'Este plano viola uma regra. Atualize-o antes de imprimir.',
  },

  'plan.start': { en: 'Plan', pt: 'Planear' },
  'plan.again': { en: 'Plan again', pt: 'Voltar a planear' },
  'plan.stop': { en: 'Stop', pt: 'Parar' },
  'plan.stop.detail': {
    en: 'Stop searching and keep the best plan so far',
    pt: 'Parar a procura e ficar com o melhor plano até agora',
  },
  'plan.starting': { en: 'Making a first plan…', pt: 'A fazer um primeiro plano…' },
  'plan.improving': { en: 'Looking for a cheaper plan…', pt: 'À procura de um plano mais barato…' },
  'plan.otherDay': { en: 'Planning {date}…', pt: 'A planear {date}…' },
  'plan.seconds': {
    en: 'How long to look for a cheaper plan',
    pt: 'Tempo de procura de um plano mais barato',
  },
  'plan.upTo': { en: 'Up to {time}', pt: 'Até {time}' },
  'solver.busy': {
    en: 'Another search is still running. Stop it first.',
    pt: 'Ainda está a decorrer outra procura. Pare-a primeiro.',
  },
  'solver.died': {
    en: 'The search stopped unexpectedly. Nothing was lost: any plan found before then is kept.',
    pt: 'A procura parou inesperadamente. Nada se perdeu: qualquer plano encontrado até lá foi mantido.',
  },
  'solver.failed': {
    en: 'The search failed ({detail}). Nothing was lost: any plan found before then is kept.',
    pt: 'A procura falhou ({detail}). Nada se perdeu: qualquer plano encontrado até lá foi mantido.',
  },
  'solver.illegal': {
    en: 'A plan broke a rule ({rule}) and was refused. Please report this.',
    pt: 'Um plano violava uma regra ({rule}) e foi recusado. Por favor, comunique este erro.',
  },

  'totals.label': { en: 'Totals', pt: 'Totais' },
  'totals.patients': { en: 'Patients', pt: 'Doentes' },
  'totals.sharing': {
    en: '{count, plural, one {# shares} other {# share}} a trip',
    pt: '{count} em viagem partilhada',
  },
  'totals.notPlanned': { en: 'Not planned yet', pt: 'Ainda por planear' },
  'totals.services': { en: 'Services', pt: 'Serviços' },
  'totals.fleetAndHired': {
    en: '{fleet} fleet, {hired} hired',
    pt: '{fleet} da frota, {hired, plural, one {# contratado} other {# contratados}}',
  },
  'totals.cost': { en: 'Cost', pt: 'Custo' },
  'totals.individualCost': { en: 'Everyone alone', pt: 'Todos em separado' },
  'totals.alone': { en: '{amount} if all went alone', pt: '{amount} em separado' },
  'totals.saving': { en: 'Saving', pt: 'Poupança' },
  'totals.less': { en: '{percent} less', pt: 'menos {percent}' },
  'totals.aloneEachWay': {
    en: '{amount} alone, each way by itself',
    pt: '{amount} em individual, cada sentido à parte',
  },
  'proof.label': { en: 'Proven', pt: 'Comprovado' },
  'proof.best': { en: 'Best possible plan', pt: 'O melhor plano possível' },
  'proof.within': {
    en: 'At most {amount} above the best possible',
    pt: 'No máximo {amount} acima do melhor possível',
  },
  'proof.aroundFixed': { en: '{claim}, given the fixed services', pt: '{claim}, dados os serviços fixos' },
  'proof.aroundRidingRules': {
    en: '{claim}, given the riding rules',
    pt: '{claim}, dadas as restrições de agrupamento',
  },
  'proof.aroundBoth': {
    en: '{claim}, given the fixed services and the riding rules',
    pt: '{claim}, dados os serviços fixos e as restrições de agrupamento',
  },

  'tab.timeline': { en: 'Timeline', pt: 'Horário' },
  'tab.hired': { en: 'Hired', pt: 'Contratados' },
  'tab.patients': { en: 'Patients', pt: 'Doentes' },
  'tab.prescriptions': { en: 'Prescriptions', pt: 'Prescrições' },
  'timeline.driving': { en: 'On the road', pt: 'Em viagem' },
  'timeline.waiting': { en: 'Waiting', pt: 'Em espera' },
  'timeline.offShift': { en: 'Off shift', pt: 'Fora do turno' },
  'service.name': { en: 'Service {number}', pt: 'Serviço {number}' },
  'service.hired': { en: 'Hired', pt: 'Contratado' },

  'map.label': { en: 'Map of the day', pt: 'Mapa do dia' },
  'map.estimated': {
    en: 'Straight lines; distances are estimates',
    pt: 'Linhas retas; as distâncias são estimativas',
  },
  'map.showAll': { en: 'Show the whole day', pt: 'Mostrar o dia todo' },
  'map.stop': { en: 'Stop {numbers}', pt: 'Paragem {numbers}' },
  'map.unavailable': {
    en: 'This computer cannot draw the map, because WebGL is not available. Everything else works.',
    pt: 'Este computador não consegue desenhar o mapa, porque não tem WebGL disponível. Tudo o resto funciona.',
  },
  'map.zoomIn': { en: 'Zoom in', pt: 'Ampliar' },
  'map.zoomOut': { en: 'Zoom out', pt: 'Reduzir' },
  'map.partlyEstimated': { en: 'Dotted legs are estimates', pt: 'Os troços a pontilhado são estimativas' },
  'map.straight': { en: 'Straight lines; no road map is loaded', pt: 'Linhas retas; sem mapa de estradas' },
  'travel.estimated': { en: '{distance} (estimate)', pt: '{distance} (estimativa)' },
  'travel.estimatedNote': {
    en: 'Distances and driving times are estimates from straight lines, not from roads.',
    pt: 'As distâncias e os tempos de viagem são estimados em linha reta, e não pela estrada.',
  },
  'travel.partlyEstimated': { en: '{distance} (partly estimated)', pt: '{distance} (em parte estimativa)' },
  'travel.note.road': {
    en: 'Distances are by road (© OpenStreetMap contributors).',
    pt: 'Distâncias pela estrada (© Colaboradores do OpenStreetMap).',
  },
  'travel.note.agreed': {
    en: 'Agreed distances are used where there are some.',
    pt: 'Usam-se as distâncias acordadas, onde existem.',
  },
  'travel.note.estimate': {
    en: 'Some legs are estimates from straight lines.',
    pt: 'Alguns troços são estimados em linha reta.',
  },
  'travel.estimatedLeg': {
    en: 'The leg to this stop is estimated from the straight line',
    pt: 'O troço até esta paragem é estimado em linha reta',
  },
  'travel.direct': { en: 'Direct trip', pt: 'Percurso direto' },
  'travel.direct.road': {
    en: '{distance} and {minutes} min, by road',
    pt: '{distance} e {minutes} min, pela estrada',
  },
  'travel.direct.agreed': {
    en: '{distance} and {minutes} min, as agreed',
    pt: '{distance} e {minutes} min, como acordado',
  },
  'travel.direct.estimate': {
    en: '{distance} and {minutes} min, estimated',
    pt: '{distance} e {minutes} min, por estimativa',
  },

  'inspector.label': { en: 'Selected service', pt: 'Serviço selecionado' },
  'inspector.empty': {
    en: 'Select a service or a patient to see the stops and the price.',
    pt: 'Selecione um serviço ou um doente para ver as paragens e o preço.',
  },
  'inspector.unplanned': {
    en: 'Press Plan to group these patients into shared trips.',
    pt: 'Clique em Planear para agrupar estes doentes em viagens partilhadas.',
  },
  'inspector.ride': {
    en: '{time}, {aboard} min aboard, waits {waiting} min',
    pt: '{time}, {aboard} min a bordo, espera {waiting} min',
  },
  'inspector.saving': {
    en: '{saving} ({share} instead of {alone})',
    pt: '{saving} ({share} em vez de {alone})',
  },
  'inspector.savingOneWay': { en: 'Saving, this way', pt: 'Poupança no sentido' },
  'stop.appointment': { en: 'appointment {time}', pt: 'marcação às {time}' },
  'stop.ready': { en: 'ready at {time}', pt: 'termina às {time}' },
  'stop.pickup.count': {
    en: '{count, plural, one {# gets} other {# get}} in',
    pt: '{count, plural, one {entra #} other {entram #}}',
  },
  'stop.dropoff.count': {
    en: '{count, plural, one {# gets} other {# get}} out',
    pt: '{count, plural, one {sai #} other {saem #}}',
  },
  'stop.readyAssumed': {
    en: 'ready at about {time} (assumed)',
    pt: 'termina por volta das {time} (presumido)',
  },

  'price.title': { en: 'Price', pt: 'Preço' },
  'price.flat': { en: 'Flat rate × {count}', pt: 'Taxa de saída × {count}' },
  'price.distance': {
    en: 'First patient: {distance} from base to base',
    pt: 'Primeiro doente: {distance} de base a base',
  },
  'price.extraPatients': {
    en: '{count, plural, one {# further patient} other {# further patients}}',
    pt: '{count, plural, one {# doente adicional} other {# doentes adicionais}}',
  },
  'price.companions': {
    en: '{count, plural, one {# companion} other {# companions}}',
    pt: '{count, plural, one {# acompanhante} other {# acompanhantes}}',
  },
  'price.waiting': { en: 'Waiting, {count} paid minutes', pt: 'Espera, {count} minutos faturados' },
  'price.oxygen': { en: 'Oxygen × {count}', pt: 'Oxigénio × {count}' },
  'price.ventilator': { en: 'Ventilator × {count}', pt: 'Ventilador × {count}' },
  'price.saving': { en: 'Saving on individual transport', pt: 'Poupança face ao transporte individual' },
  'price.estimated': { en: '(estimate)', pt: '(estimativa)' },
  'price.noShow': {
    en: '{count, plural, one {# no-show} other {# no-shows}}',
    pt: '{count, plural, one {# falta} other {# faltas}}',
  },
  'price.planned': { en: 'Planned price', pt: 'Preço planeado' },
  'price.actual': { en: 'Actual price, from what was recorded', pt: 'Preço real, segundo o registado' },

  'rate.flat': { en: '{amount} each, up to {km, number} km', pt: '{amount} cada, até {km, number} km' },
  'rate.distance': { en: '{amount} a km', pt: '{amount} por km' },
  'rate.extraPatients': {
    en: '{percent, number}% of the first patient’s price, each',
    pt: '{percent, number}% do preço do primeiro doente, cada',
  },
  'rate.companions': {
    en: '{percent, number}% of the accompanied patient’s own distance price',
    pt: '{percent, number}% do preço da distância do doente acompanhado',
  },
  'rate.waiting': {
    en: '{amount} an hour, after {free} min free',
    pt: '{amount} por hora, após {free} min gratuitos',
  },
  'rate.longWaiting': {
    en: '{amount} an hour, after {free} min free; half beyond {full} min',
    pt: '{amount} por hora, após {free} min gratuitos; metade além de {full} min',
  },
  'rate.each': { en: '{amount} each', pt: '{amount} cada' },
  'rate.noShow': { en: 'From the base to the pickup and back', pt: 'Da base ao local de recolha e regresso' },
  'rate.onlyTariff': { en: '{name}, the day’s tariff', pt: '{name}, tarifário do dia' },
  'rate.firstTariff': { en: '{name}, first tariff', pt: '{name}, tarifário inicial' },
  'rate.laterTariff': { en: '{name}, tariff of {from}', pt: '{name}, tarifário de {from}' },
};
