import { type DescEnum, ScalarType } from "@bufbuild/protobuf";
import { base64Decode } from "@bufbuild/protobuf/wire";
import { excerpt } from "../read-error.js";
import { NINE, QUOTE, type Scanner } from "./scanner.js";

interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

export const INT32: Range = { min: -(2n ** 31n), max: 2n ** 31n - 1n };
export const INT64: Range = { min: -(2n ** 63n), max: 2n ** 63n - 1n };
const UINT32: Range = { min: 0n, max: 2n ** 32n - 1n };
const UINT64: Range = { min: 0n, max: 2n ** 64n - 1n };

export function readScalar(scanner: Scanner, type: ScalarType): unknown {
  switch (type) {
    case ScalarType.STRING:
      return scanner.string("a string");
    case ScalarType.DOUBLE:
      return readDouble(scanner);
    case ScalarType.FLOAT:
      return Math.fround(readDouble(scanner));
    case ScalarType.BOOL:
      return scanner.takeWord("true") || (!scanner.takeWord("false") && scanner.unexpected("true or false"));
    case ScalarType.INT32:
    case ScalarType.SINT32:
    case ScalarType.SFIXED32:
      return readInt32(scanner);
    case ScalarType.UINT32:
    case ScalarType.FIXED32:
      return Number(readInteger(scanner, UINT32));
    case ScalarType.INT64:
    case ScalarType.SINT64:
    case ScalarType.SFIXED64:
      return readInteger(scanner, INT64);
    case ScalarType.UINT64:
    case ScalarType.FIXED64:
      return readInteger(scanner, UINT64);
    case ScalarType.BYTES:
      return readBytes(scanner);
  }
}

const QUOTED_DOUBLE = /^(?:-?(?:\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|Infinity)|NaN)$/;

function readDouble(scanner: Scanner): number {
  const first = scanner.peek();
  const start = scanner.offset;
  if (first === QUOTE) {
    const text = scanner.string("a number");
    if (QUOTED_DOUBLE.test(text)) return Number(text);
    scanner.trail.fail(`expected a number such as 1234.5, but found "${excerpt(text)}"`, start);
  }
  // Python writes these three bare. Reading them lets the validator say what is wrong with them.
  if (first > NINE && scanner.takeWord("NaN")) return Number.NaN;
  if (first > NINE && scanner.takeWord("Infinity")) return Infinity;
  if (scanner.takeWord("-Infinity")) return -Infinity;
  return scanner.number("a number");
}

export function readInt32(scanner: Scanner): number {
  if (scanner.peek() !== QUOTE) {
    const start = scanner.offset;
    const value = scanner.number("a whole number");
    if (value === (value | 0) && scanner.offset - start <= 11) return value | 0;
    scanner.offset = start;
  }
  return Number(readInteger(scanner, INT32));
}

/** Reads the digits themselves, so that nothing is rounded beyond 2^53. */
export function readInteger(scanner: Scanner, { min, max }: Range): bigint {
  const quoted = scanner.peek() === QUOTE;
  const start = scanner.offset;
  const text = quoted ? scanner.string("a whole number") : scanner.numberText("a whole number");
  const value = exactInteger(text);
  if (value === undefined) {
    const hint = /^-?\d+\.\d+$/.test(text) ? "; round it, or use a smaller unit" : "";
    scanner.trail.fail(`expected a whole number, but found "${excerpt(text)}"${hint}`, start);
  }
  if (value < min || value > max) scanner.trail.fail(`${excerpt(text)} is outside the range ${min} to ${max}`, start);
  return value;
}

function exactInteger(text: string): bigint | undefined {
  if (/^-?\d{1,20}$/.test(text)) return BigInt(text);
  const parts = /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:[eE]([+-]?\d{1,3}))?$/.exec(text);
  if (!parts) return undefined;
  const [, whole, fraction = "", exponent = "0"] = parts;
  const digits = BigInt(whole + fraction);
  const shift = Number(exponent) - fraction.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  if (shift >= 0) return digits * scale;
  return digits % scale === 0n ? digits / scale : undefined;
}

export function readEnum(scanner: Scanner, schema: DescEnum): number {
  if (scanner.peek() !== QUOTE) return readInt32(scanner);
  const start = scanner.offset;
  const name = scanner.string("a name");
  const value = schema.values.find((candidate) => candidate.name === name);
  if (value) return value.number;
  if (/^\d{1,9}$/.test(name)) return Number(name);
  const choices = schema.values.map((candidate) => candidate.name).join(", ");
  return scanner.trail.fail(`unknown value "${excerpt(name)}"; use one of ${choices}`, start);
}

function readBytes(scanner: Scanner): Uint8Array {
  scanner.peek();
  const start = scanner.offset;
  const text = scanner.string("bytes in base64");
  try {
    return base64Decode(text);
  } catch {
    return scanner.trail.fail(`expected bytes in base64, but found "${excerpt(text)}"`, start);
  }
}
