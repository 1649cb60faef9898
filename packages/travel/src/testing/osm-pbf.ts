// Writes the little of OpenStreetMap's PBF format that a road network needs.
import { BinaryWriter, WireType } from "@bufbuild/protobuf/wire";

const varint = (writer, field) => writer.tag(field, WireType.Varint);
const nested = (writer, field) => writer.tag(field, WireType.LengthDelimited);

function packed(writer, field, type, values) {
  nested(writer, field).fork();
  for (const value of values) writer[type](value);
  writer.join();
}

function fileBlock(type, content) {
  const blob = nested(new BinaryWriter(), 1).bytes(content).finish();
  const header = varint(nested(new BinaryWriter(), 1).string(type), 3).int32(blob.length).finish();
  const length = Buffer.alloc(4);
  length.writeUInt32BE(header.length);
  return Buffer.concat([length, header, blob]);
}

/** Ways are `{ tags, points }`, and meet where they have a point in common. */
export function osmPbf(ways) {
  const strings = ["", ...new Set(ways.flatMap((way) => Object.entries(way.tags).flat()))];
  const indices = (texts) => texts.map((text) => strings.indexOf(text));
  const keyOf = (point) => [point.latitude, point.longitude].map((degrees) => Math.round(degrees * 1e7)).join();
  const nodes = [...new Set(ways.flatMap((way) => way.points.map(keyOf)))];

  const block = nested(new BinaryWriter(), 1).fork();
  for (const text of strings) nested(block, 1).string(text);
  nested(block.join(), 2).fork();
  nodes.forEach((key, index) => {
    const [latitude, longitude] = key.split(",");
    varint(nested(block, 1).fork(), 1).sint64(index + 1);
    varint(block, 8).sint64(latitude);
    varint(block, 9).sint64(longitude).join();
  });
  nested(block.join(), 2).fork();
  ways.forEach(({ tags, points }, index) => {
    const ids = points.map((point) => nodes.indexOf(keyOf(point)) + 1);
    const steps = ids.map((id, at) => id - (ids[at - 1] ?? 0));
    varint(nested(block, 3).fork(), 1).int64(index + 1);
    packed(block, 2, "uint32", indices(Object.keys(tags)));
    packed(block, 3, "uint32", indices(Object.values(tags)));
    packed(block, 8, "sint64", steps);
    block.join();
  });
  const header = nested(new BinaryWriter(), 4).string("OsmSchema-V0.6").finish();
  return Buffer.concat([fileBlock("OSMHeader", header), fileBlock("OSMData", block.join().finish())]);
}
