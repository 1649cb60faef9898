import type { DisplayName } from "@tourwright/proto/internal";
import type { Request } from "./requests.js";

/** A code, the path that it is reported at, and a request that triggers it. */
export type Trigger = [DisplayName, string, Request];

/** For a family of cases that share the start of their paths. */
export function under(prefix: string, triggers: Trigger[]): Trigger[] {
  return triggers.map(([code, path, request]) => [code, prefix + path, request]);
}
