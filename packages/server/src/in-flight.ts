import { EventEmitter, once } from "node:events";

/** Counts work that has begun and not ended, so that a shutdown can wait for it. */
export class InFlight {
  private count = 0;
  private readonly events = new EventEmitter();

  begin(): void {
    this.count++;
  }

  end(): void {
    if (--this.count === 0) this.events.emit("idle");
  }

  /** Resolves once nothing is in flight, or the time is up. */
  async idle(seconds: number): Promise<void> {
    if (this.count === 0) return;
    await once(this.events, "idle", { signal: AbortSignal.timeout(Math.ceil(seconds * 1000)) }).catch(() => {});
  }
}
