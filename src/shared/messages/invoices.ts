export const INVOICES = {
  'invoice.tab': { en: 'Invoice check', pt: 'Conferir faturas' },
  'invoice.title': { en: 'Findings', pt: 'Divergências' },
  'invoice.prompt': { en: 'Check a carrier’s statement', pt: 'Confira o extrato de um transportador' },
  'invoice.lead': {
    en: 'Choose a CSV or Excel file with a line for each service. Boleia compares every line with what the tariff gives for what happened.',
    pt: 'Escolha um ficheiro CSV ou Excel com uma linha por serviço. O Boleia compara cada linha com o que o tarifário dá para o que aconteceu.',
  },
  'invoice.choose': { en: 'Choose a statement', pt: 'Escolher extrato' },
  'invoice.another': { en: 'Another statement', pt: 'Outro extrato' },
  'invoice.matching': { en: 'How lines are matched', pt: 'Como as linhas são associadas' },
  'invoice.matching.lead': {
    en: 'By requisition where a line has one, else by the service’s number on the manifest, else by plate and start time. At least one of the three is needed.',
    pt: 'Pela requisição, se a linha a tiver; senão pelo número do serviço na folha de rota; senão pela matrícula e hora de início. É preciso pelo menos um dos três.',
  },
  'invoice.matching.overlaps': {
    en: 'To find a plate that is in two places at once, choose the plate, the start and the end.',
    pt: 'Para encontrar uma matrícula em dois sítios ao mesmo tempo, escolha a matrícula, o início e o fim.',
  },
  'invoice.lines': { en: 'Lines', pt: 'Linhas' },
  'invoice.billed': { en: 'Billed', pt: 'Faturado' },
  'invoice.due': { en: 'Due', pt: 'Devido' },
  'invoice.difference': { en: 'Difference', pt: 'Diferença' },
  'invoice.finding': { en: 'Finding', pt: 'Divergência' },
  'invoice.file': { en: 'findings', pt: 'divergencias' },
  'invoice.clean': {
    en: 'Every line matches a service and its price.',
    pt: 'Todas as linhas correspondem a um serviço e ao seu preço.',
  },
  'invoice.gone': {
    en: 'That statement is no longer open. Choose the file again.',
    pt: 'Esse extrato já não está aberto. Escolha o ficheiro de novo.',
  },
  'invoice.noService': {
    en: 'No service of that day matches it',
    pt: 'Nenhum serviço desse dia lhe corresponde',
  },
  'invoice.noRequisitions': {
    en: 'No service matches it, but requisitions of that day have been erased or anonymised',
    pt: 'Nenhum serviço lhe corresponde, mas há requisições desse dia que foram apagadas ou anonimizadas',
  },
  'invoice.cancelled': {
    en: '{count, plural, one {Prescription {requisitions} was} other {Prescriptions {requisitions} were}} cancelled for that day',
    pt: '{count, plural, one {A prescrição {requisitions} foi cancelada} other {As prescrições {requisitions} foram canceladas}} para esse dia',
  },
  'invoice.noPlan': { en: 'That day has no plan', pt: 'Esse dia não tem plano' },
  'invoice.repeats': {
    en: 'Service {number} is already billed on line {line}',
    pt: 'O serviço {number} já está faturado na linha {line}',
  },
  'invoice.priced': {
    en: 'Service {number}{missed, plural, =0 {} one {, where # patient did not travel} other {, where # patients did not travel}}',
    pt: 'Serviço {number}{missed, plural, =0 {} one {, em que # doente não viajou} other {, em que # doentes não viajaram}}',
  },
  'invoice.overlaps': {
    en: 'The same plate is on line {line} for {minutes} min of this time',
    pt: 'A mesma matrícula está na linha {line} durante {minutes} min deste período',
  },
  'invoice.badCell': {
    en: '{column}: “{value}” cannot be read, so the line is in no total',
    pt: '{column}: não se consegue ler “{value}”, pelo que a linha fica fora dos totais',
  },
  'invoice.slipped': {
    en: 'It has more cells than the header, so the line is in no total',
    pt: 'Tem mais células do que o cabeçalho, pelo que a linha fica fora dos totais',
  },

  'finding.unreadable': { en: 'Not checked', pt: 'Por conferir' },
  'finding.overcharge': { en: 'Overcharge', pt: 'Cobrado a mais' },
  'finding.cancelled': { en: 'Cancelled trip', pt: 'Transporte cancelado' },
  'finding.unknown': { en: 'Unknown service', pt: 'Serviço desconhecido' },
  'finding.doubled': { en: 'Billed twice', pt: 'Faturado duas vezes' },
  'finding.overlap': { en: 'Plate overlaps', pt: 'Matrícula sobreposta' },
  'finding.undercharge': { en: 'Undercharge', pt: 'Cobrado a menos' },

  'statement.date': { en: 'Date', pt: 'Data' },
  'statement.amount': { en: 'Amount', pt: 'Valor' },
  'statement.requisition': { en: 'Requisitions', pt: 'Requisições' },
  'statement.service': { en: 'Service number', pt: 'N.º do serviço' },
  'statement.plate': { en: 'Plate', pt: 'Matrícula' },
  'statement.start': { en: 'Start', pt: 'Início' },
  'statement.end': { en: 'End', pt: 'Fim' },
};
