import { type DescField, ScalarType } from "@bufbuild/protobuf";
import { fromText } from "@bufbuild/protobuf/txtpb";
import { UriSchema } from "@tourwright/proto";
import { excerpt } from "../read-error.js";

const PLAIN_STRING = /^"[^"\\\0\ufeff\p{Cs}]*"$/u;
/** Too short to be out of range. */
const PLAIN_INT32 = /^(?:0|-?[1-9]\d{0,8})$/;
const PLAIN_INT64 = /^(?:0|-?[1-9]\d{0,17})$/;
const DECIMAL = /^(-?(?:0|[1-9]\d*)(?:\.\d*)?(?:e[+-]?\d+)?)f?$/i;

/** One value of a field, or of its map. Throws the library's error for one that does not suit it. */
export function scalarOf(field: DescField, written: string): unknown {
  return plainValueOf(field, written) ?? libraryValueOf(field, written);
}

/** Throws as `scalarOf` does. */
export function keyOf(written: string): string {
  // Any message with a string field will do to undo the escapes.
  return scalarOf(UriSchema.field.uri, written) as string;
}

export function decimalOf(written: string): number | undefined {
  const match = DECIMAL.exec(written);
  return match ? Number(match[1]) : undefined;
}

/** The library's error, as a user should read it. */
export function reasonOf(field: DescField, error: Error): string {
  if (field.enum) return `use one of ${field.enum.values.map((value) => value.name).join(", ")}`;
  return excerpt(error.message.replace(/^cannot decode .*? from text format: /, ""));
}

/** The usual spellings, which need not pay for a call of `fromText` each. */
function plainValueOf(field: DescField, written: string): unknown {
  switch (field.scalar) {
    case ScalarType.STRING:
      return PLAIN_STRING.test(written) ? written.slice(1, -1) : undefined;
    case ScalarType.INT32:
      return PLAIN_INT32.test(written) ? Number(written) : undefined;
    case ScalarType.INT64:
      return PLAIN_INT64.test(written) ? BigInt(written) : undefined;
    case ScalarType.DOUBLE:
      return decimalOf(written);
    case ScalarType.BOOL:
      return written === "true" || undefined;
    default:
      return field.enum?.values.find(({ name }) => name === written)?.number;
  }
}

function libraryValueOf(field: DescField, written: string): unknown {
  const source = field.fieldKind === "map" ? `{ value: ${written} }` : written;
  const message: Record<string, unknown> = fromText(field.parent, `${field.name}: ${source}`);
  if (field.oneof) return (message[field.oneof.localName] as { value: unknown }).value;
  const value = message[field.localName];
  return field.fieldKind === "list" || field.fieldKind === "map" ? Object.values(value as object)[0] : value;
}
