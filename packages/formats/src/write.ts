import { type DescMessage, type MessageShape, toBinary, toJsonString } from "@bufbuild/protobuf";
import { toText } from "@bufbuild/protobuf/txtpb";
import type { Format } from "./format.js";

export function writeMessage<D extends DescMessage>(schema: D, message: MessageShape<D>, format: Format): Uint8Array {
  if (format === "binary") return toBinary(schema, message);
  return new TextEncoder().encode(format === "json" ? `${toJsonString(schema, message)}\n` : toText(schema, message));
}
