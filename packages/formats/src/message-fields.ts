import type { DescField } from "@bufbuild/protobuf";

/** A message, or one of its maps, while it is being read. */
export type Fields = Record<string, unknown>;

export function setField(message: Fields, field: DescField, value: unknown): void {
  if (field.oneof) message[field.oneof.localName] = { case: field.localName, value };
  else message[field.localName] = value;
}

export function setEntry(map: Fields, key: string, value: unknown): void {
  // Assigning to this one key would set the prototype instead.
  if (key !== "__proto__") map[key] = value;
  else Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
}
