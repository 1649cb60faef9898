import { create, type DescField, type DescMessage, type MessageShape, ScalarType } from "@bufbuild/protobuf";
import fc from "fast-check";

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 16 }),
  fc.string({ maxLength: 20 }),
  fc.constantFrom("__proto__", "constructor", "startTags", "# \"'\\\n\r", "\ufeff"),
);
const nanos = fc.oneof(fc.constant(0), fc.nat(999_999_999));

const TIMES: Record<string, fc.Arbitrary<object>> = {
  "google.protobuf.Timestamp": fc.record({ seconds: fc.bigInt(-62135596800n, 253402300799n), nanos }),
  "google.protobuf.Duration": fc
    .tuple(fc.oneof(fc.bigInt(0n, 2000n), fc.bigInt(0n, 315575999999n)), nanos, fc.constantFrom(1, 1, 1, -1))
    .map(([seconds, nanos, sign]) => ({ seconds: seconds * BigInt(sign), nanos: nanos * sign || 0 })),
};

const SCALARS: Partial<Record<ScalarType, fc.Arbitrary<unknown>>> = {
  [ScalarType.STRING]: text,
  [ScalarType.BOOL]: fc.boolean(),
  [ScalarType.INT32]: fc.integer(),
  [ScalarType.INT64]: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  // JSON.stringify drops the sign of zero.
  [ScalarType.DOUBLE]: fc
    .oneof(
      fc.double(),
      fc.nat(),
      fc.integer().map((thousandths) => thousandths / 1000),
    )
    .map((value) => (value === 0 ? 0 : value)),
};

/** Any message of the schema, valid as a request or not. */
export function arbitraryMessage<D extends DescMessage>(schema: D): fc.Arbitrary<MessageShape<D>> {
  return fieldsOf(schema, 0).map((fields) => create(schema, fields as never));
}

function fieldsOf(schema: DescMessage, depth: number): fc.Arbitrary<object> {
  if (TIMES[schema.typeName]) return TIMES[schema.typeName];
  if (depth > 7) return fc.constant({});
  const members = schema.members.map((member) => [
    member.localName,
    member.kind === "oneof"
      ? fc.oneof(
          ...member.fields.map((field) =>
            fc.record({ case: fc.constant(field.localName), value: fieldOf(field, depth) }),
          ),
        )
      : fieldOf(member, depth),
  ]);
  return fc.record(Object.fromEntries(members), { requiredKeys: [] });
}

function fieldOf(field: DescField, depth: number): fc.Arbitrary<unknown> {
  const item = field.message ? fieldsOf(field.message, depth + 1) : field.enum ? fc.nat(14) : SCALARS[field.scalar];
  if (!item) throw new Error(`no values for ${field}`);
  if (field.fieldKind === "list") return fc.array(item, { maxLength: depth > 2 ? 4 : 2 });
  if (field.fieldKind === "map") return fc.array(fc.tuple(text, item), { maxLength: 2 }).map(Object.fromEntries);
  return item;
}
