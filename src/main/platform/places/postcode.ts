import type { Home } from '../../../shared/records/prescription';

const ALONE = /^([1-9]\d{3}) ?[-–]? ?(\d{3})(?:[ ,]+(\D.*))?$/;
/** At the end of an address, perhaps with its town. Seven bare digits could be a phone number unless a town follows. */
const IN_ADDRESS =
  /^(.*?\S)[ ,-]+([1-9]\d{3})(?: ?[-–] ?| ?(?=\d{3}[ ,]+\p{L}))(\d{3})(?:[ ,]+(\p{L}\D*))?$/u;
const ANYWHERE = /(?<![\d-])([1-9]\d{3})-(\d{3})(?![\d-])/;

/** The same home with its postcode as 0000-000, taken out of the address where it stood there. */
export function withPostcodeApart<Place extends Home>(home: Place): Place {
  const alone = ALONE.exec(home.postcode);
  if (alone)
    return { ...home, postcode: `${alone[1]}-${alone[2]}`, locality: home.locality || (alone[3] ?? '') };
  if (home.postcode) return home;

  const [, address, area, rest, town = ''] = IN_ADDRESS.exec(home.address) ?? [];
  if (!address) return { ...home, postcode: ANYWHERE.exec(home.address)?.[0] ?? '' };
  // Words after the code that are not the locality may be directions, and stay in the address.
  const isTown = !town || !home.locality || town === home.locality;
  return {
    ...home,
    address: isTown ? address.replace(/,$/, '') : home.address,
    postcode: `${area}-${rest}`,
    locality: home.locality || town,
  };
}
