// What passes between the server and its solver processes.
import type { Format } from "@tourwright/formats";
import type { Status } from "@tourwright/proto/google/rpc/status_pb";
import type { Body, Encoding } from "../codec.js";
import type { Settings } from "../options.js";

export interface StoredFile {
  readonly uri: string;
  readonly format: Format;
}

export type Task =
  | {
      readonly kind: "optimize" | "stream" | "evaluate" | "explain";
      readonly body: Body;
      readonly encoding: Encoding;
      /** When the caller stops waiting, on the clock of `Date.now()`. */
      readonly deadline?: number;
    }
  | { readonly kind: "optimize-file"; readonly input: StoredFile; readonly output: StoredFile }
  | ClericalTask;

/** Solves nothing, but takes too long for the event loop when the message is large. */
export type ClericalTask =
  | { readonly kind: "read-parent"; readonly body: Body }
  | { readonly kind: "transcode"; readonly body: Body; readonly typeName: string; readonly encoding: Encoding };

export type ProcessConfig = Pick<
  Settings,
  "travel" | "storageRoot" | "maxBodyBytes" | "maxSolveSeconds" | "keepDeliveriesAndReturnsApart"
>;

export type ToProcess =
  | { readonly type: "configure"; readonly config: ProcessConfig }
  | { readonly type: "run"; readonly task: Task; readonly threads: number; readonly startedAt: number }
  /** A large body goes ahead of its task in pieces, since copying it in one go would hold up the server. */
  | { readonly type: "piece"; readonly bytes: Uint8Array }
  /** Answer now, with the best plan so far. */
  | { readonly type: "stop" };

export type FromProcess =
  | { readonly type: "plan" | "result"; readonly bytes: Uint8Array }
  | { readonly type: "error"; readonly status: Status; readonly cause?: string };
