// Writes .osm.pbf files, from the format's description.
import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';

const MEMBER_TYPES = ['node', 'way', 'relation'];

const message = (write) => {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
};
const differences = (values) => values.map((value, at) => value - (values[at - 1] ?? 0));
const units = (degrees) => Math.round(degrees * 1e7);

export function framed(type, contents, compression = 'zlib') {
  const blob = message((pbf) => {
    if (compression === 'raw') return pbf.writeBytesField(1, contents);
    pbf.writeVarintField(2, contents.length);
    pbf.writeBytesField(compression === 'zlib' ? 3 : 6, deflateSync(contents, { level: 1 }));
  });
  const header = message((pbf) => {
    pbf.writeStringField(1, type);
    pbf.writeVarintField(3, blob.length);
  });
  const length = Buffer.alloc(4);
  length.writeUInt32BE(header.length);
  return Buffer.concat([length, header, blob]);
}

export function headerBlock(features = ['OsmSchema-V0.6', 'DenseNodes']) {
  return framed(
    'OSMHeader',
    message((pbf) => features.forEach((feature) => pbf.writeStringField(4, feature))),
  );
}

/** One block of `nodes`, `plainNodes`, `ways` or `relations`. */
export function dataBlock(kind, elements, compression = 'zlib') {
  const strings = new Map([['', 0]]);
  const index = (text) => strings.get(text) ?? strings.set(text, strings.size).get(text);
  const tagged = (pbf, tags = {}) => {
    pbf.writePackedVarint(2, Object.keys(tags).map(index));
    pbf.writePackedVarint(3, Object.values(tags).map(index));
  };
  const each = (group, field, write) =>
    elements.forEach((element) => group.writeMessage(field, write, element));
  const writers = {
    nodes: (group) =>
      group.writeMessage(2, (_, pbf) => {
        pbf.writePackedSVarint(1, differences(elements.map(({ id }) => id)));
        pbf.writePackedSVarint(8, differences(elements.map(({ lat }) => units(lat))));
        pbf.writePackedSVarint(9, differences(elements.map(({ lon }) => units(lon))));
        if (elements.some(({ tags }) => tags))
          pbf.writePackedVarint(
            10,
            elements.flatMap(({ tags = {} }) => [...Object.entries(tags).flat().map(index), 0]),
          );
      }),
    plainNodes: (group) =>
      each(group, 1, ({ id, lat, lon, tags }, pbf) => {
        pbf.writeSVarintField(1, id);
        tagged(pbf, tags);
        pbf.writeSVarintField(8, units(lat));
        pbf.writeSVarintField(9, units(lon));
      }),
    ways: (group) =>
      each(group, 3, ({ id, nodes, tags }, pbf) => {
        pbf.writeVarintField(1, id);
        tagged(pbf, tags);
        pbf.writePackedSVarint(8, differences(nodes));
      }),
    relations: (group) =>
      each(group, 4, ({ id, members, tags }, pbf) => {
        pbf.writeVarintField(1, id);
        tagged(pbf, tags);
        pbf.writePackedVarint(
          8,
          members.map(({ role }) => index(role)),
        );
        pbf.writePackedSVarint(9, differences(members.map((member) => member.id)));
        pbf.writePackedVarint(
          10,
          members.map(({ type }) => MEMBER_TYPES.indexOf(type)),
        );
      }),
  };
  const group = message(writers[kind]);
  const block = message((pbf) => {
    pbf.writeMessage(1, (_, table) => strings.keys().forEach((text) => table.writeStringField(1, text)));
    pbf.writeBytesField(2, group);
  });
  return framed('OSMData', block, compression);
}

export function osmFile({ nodes = [], ways = [], relations = [] }) {
  const blocks = Object.entries({ nodes, ways, relations }).filter(([, elements]) => elements.length > 0);
  return Buffer.concat([headerBlock(), ...blocks.map(([kind, elements]) => dataBlock(kind, elements))]);
}
