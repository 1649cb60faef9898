// google.longrunning.Operations.
import { setTimeout as sleep } from "node:timers/promises";
import { create, type DescMessage, type MessageShape, toBinary } from "@bufbuild/protobuf";
import { durationMs, EmptySchema } from "@bufbuild/protobuf/wkt";
import { Code, ConnectError } from "@connectrpc/connect";
import {
  type ListOperationsRequest,
  type ListOperationsResponse,
  ListOperationsResponseSchema,
  type Operation,
  OperationSchema,
  Operations,
} from "@tourwright/proto/google/longrunning/operations_pb";
import { encode } from "../codec.js";
import { badField } from "../errors.js";
import type { Ledger } from "../operations/ledger.js";
import { operationOf } from "../operations/operation-message.js";
import { type Damaged, type Description, isId } from "../operations/records.js";
import type { Solvers } from "../solving/solvers.js";
import { type Call, type Endpoint, readSmall } from "./call.js";

const DEFAULT_WAIT_MS = 60_000;
const WAIT_CHECK_MS = 100;
const ANSWER_BEFORE_DEADLINE_MS = 300;
const DEFAULT_PAGE_SIZE = 50;
const MAX_PAGE_SIZE = 1000;
/** Under the 4 MiB that gRPC clients accept by default. */
const MAX_PAGE_BYTES = 3 << 20;

export function operationEndpoints(ledger: Ledger, solvers: Solvers, draining: AbortSignal): Endpoint[] {
  const { getOperation, listOperations, waitOperation, cancelOperation, deleteOperation } = Operations.method;

  /** In binary, a packed response is only copied. JSON needs it read and written anew. */
  async function answer<D extends DescMessage>(call: Call, schema: D, message: MessageShape<D>): Promise<Uint8Array> {
    const { encoding, signal } = call;
    const bytes = toBinary(schema, message);
    if (encoding === "binary") return bytes;
    return solvers.clerical({ kind: "transcode", body: { bytes }, typeName: schema.typeName, encoding }, signal);
  }

  const read = async (call: Call, name: string): Promise<Operation> =>
    operationOf(ledger, await find(ledger, call, name), readsProgress(call));

  return [
    {
      method: getOperation,
      async handle(call) {
        const { name } = await readSmall(getOperation.input, call);
        return answer(call, OperationSchema, await read(call, name));
      },
    },
    {
      method: listOperations,
      async handle(call) {
        const page = await list(ledger, call, await readSmall(listOperations.input, call));
        return answer(call, ListOperationsResponseSchema, page);
      },
    },
    {
      method: waitOperation,
      async handle(call) {
        const { name, timeout } = await readSmall(waitOperation.input, call);
        const until = Math.min(
          Date.now() + (timeout ? durationMs(timeout) : DEFAULT_WAIT_MS),
          (call.deadline ?? Infinity) - ANSWER_BEFORE_DEADLINE_MS,
        );
        const found = await find(ledger, call, name);
        const mayWait = (): boolean => Date.now() < until && !call.signal.aborted && !draining.aborted;
        while (!("damage" in found) && mayWait() && (await ledger.isOpen(found.id))) {
          await sleep(Math.max(1, Math.min(WAIT_CHECK_MS, until - Date.now())));
        }
        return answer(call, OperationSchema, await read(call, name));
      },
    },
    {
      method: cancelOperation,
      async handle(call) {
        const { name } = await readSmall(cancelOperation.input, call);
        await ledger.cancel(await idToEnd(ledger, call, name));
        return encode(EmptySchema, create(EmptySchema), call.encoding);
      },
    },
    {
      method: deleteOperation,
      async handle(call) {
        const { name } = await readSmall(deleteOperation.input, call);
        await ledger.remove(await idToEnd(ledger, call, name));
        return encode(EmptySchema, create(EmptySchema), call.encoding);
      },
    },
  ];
}

/** Some of Google's clients refuse JSON with a field that they do not know. In binary, all skip it. */
function readsProgress({ encoding, header }: Call): boolean {
  return encoding === "binary" || !header.has("x-goog-api-client");
}

function maySee({ keyName }: Call, { origin }: Description): boolean {
  return keyName === undefined || keyName === origin?.keyName;
}

/** A name may leave out the location, or the whole parent. What is damaged has no owner or parent left to check. */
async function find(ledger: Ledger, call: Call, name: string): Promise<Description | Damaged> {
  const [, parent = "", id] = /^(.*\/)?operations\/([^/]+)$/.exec(name) ?? [];
  const found = id ? await ledger.describe(id) : undefined;
  if (found && "damage" in found) return { ...found, name };
  if (found?.name.startsWith(parent) && maySee(call, found)) return found;
  throw new ConnectError(`there is no operation named ${JSON.stringify(name)}`, Code.NotFound);
}

/** The id of an operation that the caller may cancel or delete. */
async function idToEnd(ledger: Ledger, call: Call, name: string): Promise<string> {
  const found = await find(ledger, call, name);
  if (!("damage" in found) || call.keyName === undefined) return found.id;
  const message = `${name} is damaged, and its owner cannot be read, so only a key with no name may cancel or delete it`;
  throw new ConnectError(message, Code.PermissionDenied);
}

/** Newest first. A page's token is the id of the first operation that it had no room for. */
async function list(ledger: Ledger, call: Call, request: ListOperationsRequest): Promise<ListOperationsResponse> {
  const { name, filter, pageSize, pageToken } = request;
  const done = /^\s*(?:done\s*[=:]\s*(true|false))?\s*$/.exec(filter);
  if (!done) throw badField("filter", 'must be "done=true", "done=false" or empty');
  if (pageSize < 0) throw badField("page_size", "must not be negative");
  if (pageToken && !isId(pageToken)) throw badField("page_token", "is not one that this server gave");
  const parent = name.replace(/(^|\/)operations$/, "").replace(/\/locations\/-$/, "");
  const size = Math.min(pageSize || DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE);

  const page = create(ListOperationsResponseSchema);
  let bytes = 0;
  for (const id of (await ledger.ids()).reverse()) {
    if (pageToken && id > pageToken) continue;
    // One that cannot be read, or was deleted just now, does not hide the others.
    const description = await ledger.describe(id).catch(unlessUnavailable);
    if (!description || "damage" in description || !maySee(call, description)) continue;
    if (!description.name.startsWith(parent && `${parent}/`)) continue;
    if (done[1] && (await ledger.isOpen(id)) === (done[1] === "true")) continue;
    const operation = await operationOf(ledger, description, readsProgress(call)).catch(unlessUnavailable);
    if (!operation) continue;
    bytes += toBinary(OperationSchema, operation).length;
    if (page.operations.length >= (bytes > MAX_PAGE_BYTES ? 1 : size)) return { ...page, nextPageToken: id };
    page.operations.push(operation);
  }
  return page;
}

function unlessUnavailable(error: unknown): undefined {
  if (ConnectError.from(error).code === Code.Unavailable) throw error;
  return undefined;
}
