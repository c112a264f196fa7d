export const slowerDriving = `
  UPDATE settings SET value = json_insert(value, '$.travel.slowerPercent', 10) WHERE key = 'terms';
  UPDATE plans SET setup = json_insert(setup, '$.travel.slowerPercent', 10);
  `;
