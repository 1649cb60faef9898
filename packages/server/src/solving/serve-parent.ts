import { getPriority, setPriority } from "node:os";
import { dieWithParent } from "./die-with-parent.js";

/** Makes this process a child of the server whose pid is its first argument. */
export function serveParent(): void {
  // Terminals and service managers signal the whole group. The server decides when we end, and we never outlive it.
  process.on("SIGINT", () => {});
  process.on("SIGTERM", () => {});
  process.on("disconnect", () => process.exit());
  if (!process.connected) process.exit();
  dieWithParent(Number(process.argv[2]));

  try {
    // The server then gets a core whenever it has something to answer.
    setPriority(Math.min(getPriority() + 5, 19));
  } catch {
    // Some sandboxes forbid it, and solving works without.
  }
}
