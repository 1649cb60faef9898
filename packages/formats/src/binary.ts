import { type DescField, type DescMessage, fromBinary, type Message, ScalarType } from "@bufbuild/protobuf";
import { WireType } from "@bufbuild/protobuf/wire";
import { ReadError } from "./read-error.js";
import { Trail } from "./trail.js";

/** `fromBinary` trusts wire types and lengths and keeps unknown fields quietly, so the bytes are surveyed first. */
export function readBinary(schema: DescMessage, bytes: Uint8Array): Message {
  new Survey(bytes, new Trail(undefined)).message(schema, bytes.length);
  try {
    return fromBinary(schema, bytes);
  } catch (error) {
    throw new ReadError(`the input is not a binary ${schema.name}: ${(error as Error).message}`);
  }
}

const CUT_SHORT = "the binary data is cut short or damaged";
const UTF8 = new TextDecoder("utf-8", { fatal: true });

function wireTypeOf(scalar: ScalarType | undefined): WireType {
  switch (scalar) {
    case ScalarType.STRING:
    case ScalarType.BYTES:
      return WireType.LengthDelimited;
    case ScalarType.DOUBLE:
    case ScalarType.FIXED64:
    case ScalarType.SFIXED64:
      return WireType.Bit64;
    case ScalarType.FLOAT:
    case ScalarType.FIXED32:
    case ScalarType.SFIXED32:
      return WireType.Bit32;
    default:
      return WireType.Varint;
  }
}

const numbered = new WeakMap<DescMessage, DescField[]>();

function fieldsByNumber(schema: DescMessage): readonly (DescField | undefined)[] {
  let fields = numbered.get(schema);
  if (!fields) {
    fields = [];
    for (const field of schema.fields) fields[field.number] = field;
    numbered.set(schema, fields);
  }
  return fields;
}

class Survey {
  private offset = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly trail: Trail,
  ) {}

  message(schema: DescMessage, end: number): void {
    const { trail } = this;
    const fields = fieldsByNumber(schema);
    let counts: number[] | undefined;
    while (this.offset < end) {
      const start = this.offset;
      const tag = this.varint(end);
      const number = Math.floor(tag / 8);
      const field = fields[number];
      if (!field) this.trail.fail(`unknown field number ${number} in a binary ${schema.name}`, start);
      let index: number | undefined;
      if (field.fieldKind === "list" && field.message) {
        counts ??= [];
        index = counts[number] ?? 0;
        counts[number] = index + 1;
      }
      trail.enter(field, field.name, index, start);
      trail.count(field, this.field(field, tag % 8, end), start);
      trail.leave();
    }
  }

  /** Gives the number of values passed. */
  private field(field: DescField, wireType: WireType, end: number): number {
    const itemType = wireTypeOf(field.scalar);
    if (field.fieldKind === "map") {
      const entryEnd = this.delimited(wireType, end);
      while (this.offset < entryEnd) {
        const tag = this.varint(entryEnd);
        if (tag < 8 || tag >= 24) this.trail.fail(CUT_SHORT, this.offset);
        if (tag < 16) this.scalar(field.mapKey, tag % 8, entryEnd);
        else this.value(field, tag % 8, entryEnd);
      }
    } else if (
      field.fieldKind === "list" &&
      !field.message &&
      wireType === WireType.LengthDelimited &&
      itemType !== wireType
    ) {
      const packedEnd = this.delimited(wireType, end);
      let values = 0;
      for (; this.offset < packedEnd; values++) this.scalar(field.scalar, itemType, packedEnd);
      return values;
    } else this.value(field, wireType, end);
    return 1;
  }

  private value(field: DescField, wireType: WireType, end: number): void {
    if (field.message) this.message(field.message, this.delimited(wireType, end));
    else this.scalar(field.scalar, wireType, end);
  }

  private scalar(type: ScalarType | undefined, wireType: WireType, end: number): void {
    this.expect(wireType, wireTypeOf(type));
    if (wireType === WireType.Varint) this.varint(end);
    else if (wireType === WireType.LengthDelimited) {
      const valueEnd = this.delimited(wireType, end);
      if (type === ScalarType.STRING) this.checkText(this.bytes.subarray(this.offset, valueEnd));
      this.offset = valueEnd;
    } else this.offset += wireType === WireType.Bit64 ? 8 : 4;
    if (this.offset > end) this.trail.fail(CUT_SHORT, end);
  }

  private checkText(bytes: Uint8Array): void {
    try {
      if (bytes.some((byte) => byte >= 0x80)) UTF8.decode(bytes);
    } catch {
      this.trail.fail("this string is not valid UTF-8", this.offset);
    }
  }

  /** Reads a length, and gives the offset at which that many bytes end. */
  private delimited(wireType: WireType, end: number): number {
    this.expect(wireType, WireType.LengthDelimited);
    const length = this.varint(end);
    if (length > end - this.offset) this.trail.fail(CUT_SHORT, this.offset);
    return this.offset + length;
  }

  private expect(found: WireType, expected: WireType): void {
    if (found !== expected) this.trail.fail(`expected wire type ${expected}, but found ${found}`, this.offset);
  }

  private varint(end: number): number {
    let value = 0;
    for (let scale = 1; this.offset < end && scale < 2 ** 64; scale *= 128) {
      const byte = this.bytes[this.offset++];
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    return this.trail.fail(CUT_SHORT, this.offset);
  }
}
