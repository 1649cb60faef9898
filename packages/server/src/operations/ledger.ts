// What is stored of an operation, and what follows from it. The entries:
//   operation.json  its Description, with the version of this whole layout
//   request         the body of an OptimizeToursLongRunning call, until it is done
//   attempt-I-N     job I has been started for the Nth time
//   response-I      job I's OptimizeToursResponse in binary, or nothing if that went to storage
//   error-I         or job I's google.rpc.Status in binary
//   done.json       its Ending
import { randomBytes } from "node:crypto";
import { create, type DescMessage, fromBinary, toBinary } from "@bufbuild/protobuf";
import { type Any, AnySchema, anyPack } from "@bufbuild/protobuf/wkt";
import { Code, ConnectError } from "@connectrpc/connect";
import type { Format } from "@tourwright/formats";
import {
  BatchOptimizeToursMetadataSchema,
  BatchOptimizeToursResponseSchema,
  OptimizeToursLongRunningMetadataSchema,
  OptimizeToursResponseSchema,
  OptimizeToursUriMetadataSchema,
  OptimizeToursUriResponseSchema,
} from "@tourwright/proto";
import { type Operation, OperationSchema } from "@tourwright/proto/google/longrunning/operations_pb";
import { type Status, StatusSchema } from "@tourwright/proto/google/rpc/status_pb";
import type { StoredFile } from "../solving/task.js";
import type { Backend, Job, Store } from "./backend.js";

const VERSION = 1;
const DESCRIPTION = "operation.json";
const REQUEST = "request";
const DONE = "done.json";

export interface FileModel {
  readonly input: StoredFile;
  readonly output: StoredFile;
  readonly displayName?: string;
}

export type Work =
  | { readonly kind: "inline"; readonly format?: Format }
  | { readonly kind: "uri" | "batch"; readonly models: readonly FileModel[] };

export type Description = Work & { readonly id: string; readonly name: string };

interface Ending {
  readonly at: number;
  readonly cancelled?: boolean;
  /** The first job that failed. */
  readonly failed?: number;
}

const METADATA: Record<Work["kind"], DescMessage> = {
  inline: OptimizeToursLongRunningMetadataSchema,
  uri: OptimizeToursUriMetadataSchema,
  batch: BatchOptimizeToursMetadataSchema,
};

export function jobCount(work: Work): number {
  return work.kind === "inline" ? 1 : work.models.length;
}

export class Ledger {
  private readonly store: Store;

  constructor(private readonly backend: Backend) {
    this.store = backend.store;
  }

  /** Once this resolves, the operation will be finished whatever happens to this process. */
  async accept(location: string, work: Work, request?: Uint8Array): Promise<Description> {
    // Ids sort by age, which gives lists and restarts their order.
    const id = Date.now().toString(16).padStart(12, "0") + randomBytes(10).toString("hex");
    const description = { ...work, id, name: `${location}/operations/${id}` };
    const entries = {
      [DESCRIPTION]: json({ version: VERSION, ...description }),
      ...(request && { [REQUEST]: request }),
    };
    await this.store.create(id, entries);
    await this.enqueue(description);
    return description;
  }

  /** Oldest first. */
  async ids(): Promise<string[]> {
    return (await this.store.ids()).filter(isId).sort();
  }

  async describe(id: string): Promise<Description | undefined> {
    const stored = isId(id) ? await this.readJson<Description & { version: number }>(id, DESCRIPTION) : undefined;
    if (stored && stored.version !== VERSION) {
      const message = `operation ${id} is stored in format ${stored.version}, and this release reads format ${VERSION}`;
      throw new ConnectError(message, Code.FailedPrecondition);
    }
    return stored;
  }

  /** The operation as it stands before it is done. */
  pending({ name, kind }: Description): Operation {
    return create(OperationSchema, { name, metadata: anyPack(METADATA[kind], create(METADATA[kind])) });
  }

  async operation(description: Description): Promise<Operation> {
    const pending = this.pending(description);
    const ending = await this.readJson<Ending>(description.id, DONE);
    return ending ? { ...pending, done: true, result: await this.result(description, ending) } : pending;
  }

  /** Neither done nor deleted. */
  async isOpen(id: string): Promise<boolean> {
    const entries = await this.store.entries(id);
    return entries.length > 0 && !entries.includes(DONE);
  }

  async cancel(id: string): Promise<void> {
    await this.end(id, { at: Date.now(), cancelled: true });
  }

  remove(id: string): Promise<void> {
    return this.store.remove(id);
  }

  /** Removes the operation if it ended before `oldest`, and queues it if it has not ended. */
  async tend(id: string, oldest: number): Promise<void> {
    const description = await this.describe(id);
    if (!description) return;
    const ending = await this.readJson<Ending>(id, DONE);
    if (!ending) await this.enqueue(description);
    else if (ending.at < oldest) await this.remove(id);
  }

  request(id: string): Promise<Uint8Array | undefined> {
    return this.store.read(id, REQUEST);
  }

  /** Counts a start of the job, and gives the count. Undefined if there is nothing left to do for it. */
  async beginAttempt({ id, index }: Job): Promise<number | undefined> {
    const entries = await this.store.entries(id);
    if ([DONE, `response-${index}`, `error-${index}`].some((entry) => entries.includes(entry))) return undefined;
    const attempt = entries.filter((entry) => entry.startsWith(`attempt-${index}-`)).length + 1;
    await this.store.add(id, `attempt-${index}-${attempt}`, new Uint8Array());
    return attempt;
  }

  /** An attempt that we ended ourselves does not count against the job. */
  forgetAttempt({ id, index }: Job, attempt: number): Promise<void> {
    return this.store.removeEntry(id, `attempt-${index}-${attempt}`);
  }

  /** If the job has been run twice, the first response stands. */
  async recordResponse({ id, index }: Job, response: Uint8Array): Promise<void> {
    await this.store.add(id, `response-${index}`, response);
  }

  async recordError({ id, index }: Job, status: Status): Promise<void> {
    await this.store.add(id, `error-${index}`, toBinary(StatusSchema, status));
  }

  /** Ends the operation if every job has its outcome. */
  async settle(description: Description): Promise<void> {
    const entries = new Set(await this.store.entries(description.id));
    const unanswered = jobsOf(description).filter(({ index }) => !entries.has(`response-${index}`));
    if (unanswered.every(({ index }) => entries.has(`error-${index}`))) {
      await this.end(description.id, { at: Date.now(), failed: unanswered[0]?.index });
    }
  }

  private async end(id: string, ending: Ending): Promise<void> {
    if (await this.store.add(id, DONE, json(ending))) await this.store.removeEntry(id, REQUEST);
  }

  private enqueue(description: Description): Promise<void> {
    return this.backend.queue.add(jobsOf(description));
  }

  private async result(description: Description, { cancelled, failed }: Ending): Promise<Operation["result"]> {
    if (cancelled) {
      return {
        case: "error",
        value: create(StatusSchema, { code: Code.Canceled, message: "the operation was cancelled" }),
      };
    }
    const outcome = await this.store.read(description.id, failed === undefined ? "response-0" : `error-${failed}`);
    if (!outcome) throw new ConnectError(`${description.name} has been deleted`, Code.NotFound);
    return failed === undefined
      ? { case: "response", value: responseOf(description, outcome) }
      : { case: "error", value: fromBinary(StatusSchema, outcome) };
  }

  private async readJson<T>(id: string, entry: string): Promise<T | undefined> {
    const bytes = await this.store.read(id, entry);
    return bytes && JSON.parse(new TextDecoder().decode(bytes));
  }
}

function responseOf(work: Work, value: Uint8Array): Any {
  if (work.kind === "inline") {
    return create(AnySchema, { typeUrl: `type.googleapis.com/${OptimizeToursResponseSchema.typeName}`, value });
  }
  if (work.kind === "batch") return anyPack(BatchOptimizeToursResponseSchema, create(BatchOptimizeToursResponseSchema));
  const output = { uri: work.models[0].output.uri };
  return anyPack(OptimizeToursUriResponseSchema, create(OptimizeToursUriResponseSchema, { output }));
}

function jobsOf(description: Description): Job[] {
  return Array.from({ length: jobCount(description) }, (_, index) => ({ id: description.id, index }));
}

/** Ids become file names and keys, so nothing else is let through. */
export function isId(text: string): boolean {
  return /^[0-9a-f]{32}$/.test(text);
}

function json(value: object): Uint8Array {
  return Buffer.from(JSON.stringify(value));
}
