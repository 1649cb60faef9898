import { type RoadEngine, type TravelOptions, TravelUnavailableError } from "@tourwright/travel";
import type { RoadMethod, RoadReply, RoadRequest } from "./messages.js";

type Table = Float32Array | Float64Array;
type Description = Pick<TravelOptions, "traffic"> & {
  facts: Pick<RoadEngine, "name" | "honoursUTurns" | "secondsPerTrace">;
};

interface Pending {
  readonly tables: readonly Table[];
  settle(result: Extract<RoadReply, { type: "road-result" }>): void;
}

/** A solver process's road engine, which passes each call on to the process that holds the map. */
export class MapClient {
  private readonly pending = new Map<number, Pending>();
  /** A plan's polylines are thousands of calls with one signal, which is listened to once. */
  private readonly callsOf = new WeakMap<AbortSignal, Set<number>>();
  private lastId = 0;

  constructor(private readonly send: (request: RoadRequest) => void) {}

  async open(): Promise<Pick<TravelOptions, "roads" | "traffic">> {
    const { facts, traffic } = await this.call<Description>("describe", []);
    // Search threads share these tables instead of copying them.
    const bytesFor = (places: readonly unknown[], size: number): SharedArrayBuffer =>
      new SharedArrayBuffer(size * places.length ** 2);
    const roads: RoadEngine = {
      ...facts,
      nearestProfile: (wanted, signal) => this.call("nearestProfile", [wanted], signal),
      conditions: (profile, signal) => this.call("conditions", [profile], signal),
      trace: (from, to, profile, signal) => this.call("trace", [from, to, profile], signal),
      legs: async (places, profile, signal) => {
        const [seconds, meters] = [0, 0].map(() => new Float64Array(bytesFor(places, Float64Array.BYTES_PER_ELEMENT)));
        return { ...(await this.call<object>("legs", [places, profile], signal, [seconds, meters])), seconds, meters };
      },
      secondsInTraffic: async (places, profile, periods, signal) => {
        const tables = periods.map(() => new Float32Array(bytesFor(places, Float32Array.BYTES_PER_ELEMENT)));
        const args = [places, profile, periods];
        return { ...(await this.call<{ notices: string[] }>("secondsInTraffic", args, signal, tables)), tables };
      },
    };
    return { roads, traffic };
  }

  receive(reply: RoadReply): void {
    const call = this.pending.get(reply.id);
    if (reply.type === "road-piece") call?.tables[reply.table].set(reply.cells, reply.offset);
    else call?.settle(reply);
  }

  private call<T>(method: RoadMethod, args: unknown[], signal?: AbortSignal, tables: Table[] = []): Promise<T> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const id = ++this.lastId;
      const calls = signal && this.callsWith(signal).add(id);
      const settle: Pending["settle"] = ({ value, error }) => {
        this.pending.delete(id);
        calls?.delete(id);
        if (signal?.aborted) reject(signal.reason);
        else if (error === undefined) resolve(value as T);
        else reject(new TravelUnavailableError(error));
      };
      this.pending.set(id, { tables, settle });
      this.send({ type: "road-call", id, method, args });
    });
  }

  private callsWith(signal: AbortSignal): Set<number> {
    const known = this.callsOf.get(signal);
    if (known) return known;
    const calls = new Set<number>();
    this.callsOf.set(signal, calls);
    signal.addEventListener("abort", () => {
      for (const id of calls) {
        this.send({ type: "road-cancel", id });
        this.receive({ type: "road-result", id });
      }
    });
    return calls;
  }
}
