export const statements = '';
