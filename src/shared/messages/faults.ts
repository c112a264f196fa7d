export const FAULTS = {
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
  'fault.patient': {
    en: 'Search for the patient, and choose them from the list.',
    pt: 'Procure o doente e escolha-o na lista.',
  },
  'fault.period': { en: 'Cannot be before the start.', pt: 'Não pode ser antes do início.' },
  'fault.longSeries': { en: 'At most two years after the start.', pt: 'No máximo dois anos após o início.' },
  'fault.weekdays': { en: 'Choose at least one day.', pt: 'Escolha pelo menos um dia.' },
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
};
