export const CARRIERS = {
  'carrier.fault.noVehicles': {
    en: 'A carrier needs at least one kind of vehicle.',
    pt: 'Um transportador precisa de, pelo menos, um tipo de viatura.',
  },
  'carrier.fault.ceiling': {
    en: 'The contract cannot end before it starts.',
    pt: 'O contrato não pode acabar antes de começar.',
  },
};
