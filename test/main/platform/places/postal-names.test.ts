import { expect, test } from 'vitest';
import { POSTCODES_TXT } from '../../../support/map-files';
import { openRoutes } from '../../../support/routes';
import { scratchFolder } from '../../../support/scratch';

const IN_TOWN = ['PT', '4700-001', 'Braga', 'Braga', '04', 'Braga', '0303', 'Sé', '', 41.55, -8.42, 4].join(
  '\t',
);

test('a whole, known postcode names its municipality, and its locality where that is a town', async () => {
  const { ask } = openRoutes(scratchFolder());
  const namesOf = async (postcode) => Object.values(await ask('POST map/names', { postcode }));
  expect(await namesOf('4700-001')).toEqual(['', '']);
  await ask('PUT map/data/postcodes?fileName=PT.txt', `${POSTCODES_TXT}\n${IN_TOWN}`);
  expect(await namesOf('4700001')).toEqual(['Braga', 'Braga']);
  expect(await namesOf('4700-001 Maximinos')).toEqual(['Maximinos', 'Braga']);
  expect(await namesOf('4730-002')).toEqual(['', 'Vila Verde']);
  expect(await namesOf('4730')).toEqual(['', '']);
  expect(await namesOf('4730-999')).toEqual(['', '']);
});
