import { type DescMessage, type MessageShape, toBinary, toJsonString } from "@bufbuild/protobuf";
import type { Format } from "./format.js";
import { writeTextproto } from "./textproto/write.js";

export interface WriteOptions {
  /** Spread JSON over lines, for people to read. Textproto always is. */
  readonly indent?: boolean;
}

/** Canonical proto3 JSON, snake_case textproto, or the wire format. Text is UTF-8 and ends in a newline. */
export function writeMessage<D extends DescMessage>(
  schema: D,
  message: MessageShape<D>,
  format: Format,
  options: WriteOptions = {},
): Uint8Array {
  if (format === "binary") return toBinary(schema, message);
  if (format === "textproto") return new TextEncoder().encode(writeTextproto(schema, message));
  return new TextEncoder().encode(`${toJsonString(schema, message, { prettySpaces: options.indent ? 2 : 0 })}\n`);
}
