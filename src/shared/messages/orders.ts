export const ORDERS = {
  'violation.refused': {
    en: 'This carrier has refused to take {name}.',
    pt: 'Este transportador recusou levar {name}.',
  },
};
