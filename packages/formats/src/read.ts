import { create, type DescMessage, fromBinary, fromJsonString, type MessageShape } from "@bufbuild/protobuf";
import { fromText } from "@bufbuild/protobuf/txtpb";
import {
  type OptimizeToursRequest,
  OptimizeToursRequestSchema,
  type OptimizeToursValidationError_FieldReference,
  ShipmentModelSchema,
} from "@tourwright/proto";
import { type Format, formatOfFileName } from "./format.js";
import { ReadError } from "./read-error.js";

export interface ReadOptions {
  readonly format?: Format;
  readonly fileName?: string;
}

export function readMessage<D extends DescMessage>(
  schema: D,
  input: Uint8Array | string,
  options: ReadOptions = {},
): MessageShape<D> {
  const format = options.format ?? formatOfFileName(options.fileName ?? "");
  try {
    if (format === "binary" && typeof input !== "string") return fromBinary(schema, input);
    const text = typeof input === "string" ? input : new TextDecoder().decode(input);
    if (format === "json" || (!format && /^\s*\{/.test(text))) return fromJsonString(schema, text);
    const snakeCase = (token: string): string =>
      /^[a-z]/.test(token) ? token.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`) : token;
    return fromText(schema, text.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#.*|\w+/g, snakeCase));
  } catch (error) {
    throw new ReadError((error as Error).message);
  }
}

export function readRequest(input: Uint8Array | string, options: ReadOptions = {}): OptimizeToursRequest {
  try {
    return readMessage(OptimizeToursRequestSchema, input, options);
  } catch (error) {
    try {
      return create(OptimizeToursRequestSchema, { model: readMessage(ShipmentModelSchema, input, options) });
    } catch {
      throw error;
    }
  }
}

export function locateFields(
  _input: Uint8Array | string,
  _options: ReadOptions = {},
): (field: OptimizeToursValidationError_FieldReference) => { line: number; column: number } | undefined {
  return () => undefined;
}
