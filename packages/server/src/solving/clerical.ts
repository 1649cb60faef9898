import { type DescMessage, fromBinary } from "@bufbuild/protobuf";
import { decodeRequest, encode, registry } from "../codec.js";
import type { ClericalTask } from "./task.js";

export function runClerical(task: ClericalTask): Uint8Array {
  if (task.kind === "read-parent") return Buffer.from(decodeRequest(task.body).parent);
  const schema = registry.getMessage(task.typeName) as DescMessage;
  return encode(schema, fromBinary(schema, task.body.bytes), task.encoding);
}
