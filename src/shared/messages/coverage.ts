export const COVERAGE = {
  'violation.area': {
    en: '{name} lives outside this carrier’s area.',
    pt: '{name} mora fora da área deste transportador.',
  },
  'todo.uncovered': {
    en: '{count, plural, one {# trip has} other {# trips have}} no transport.',
    pt: '{count, plural, one {# deslocação} other {# deslocações}} sem transporte.',
  },
  'todo.short.uncovered': {
    en: '{count, plural, one {# trip} other {# trips}} with no transport',
    pt: '{count, plural, one {# deslocação} other {# deslocações}} sem transporte',
  },
};
