import { checkedKernel } from "#platform";
import type { Problem } from "../compile/problem.js";
import type { Columns } from "../rules/kernel-view.js";
import { FIXED_BUILD, SIZED_BUILD } from "./gen/binary.js";
import { KERNEL } from "./tuning.js";

/** The values of the kernel's `MOST_` sizes. One that is left out is not used. */
export type Room = Readonly<Record<string, number>>;

/** See assembly/host.ts. */
export interface Host {
  measureLeg(kind: number, from: number, to: number, cell: number): void;
  measureLayers(kind: number, from: number, to: number, cell: number): void;
  exactMeters(kind: number, from: number, to: number): number;
  lookUpTerms(kind: number, visit: number): number;
  timeRoute(route: number): number;
  audit(route: number): void;
}

interface Functions {
  begin(seed: number, hubCount: number): number;
  advance(mostWork: number): number;
  advanceOrder(route: number, mostWork: number): number;
  insertAbsent(shipment: number, limit: number, onCredit: boolean, keeps: boolean): number;
  forgetLegs(cells: number): void;
  listNearest(): void;
  penaltyOf(route: number): number;
  costOf(route: number): number;
  guidanceOf(route: number): number;
}

type Build = "fixed" | "sized" | "checked";
type ColumnType<Column> = new (buffer: ArrayBuffer, offset: number) => Column;

export class Machine implements Columns {
  readonly call: Functions;
  /** Whoever has taken the machine. */
  host: Host | undefined;
  /** What its tables of legs hold. A search of the whole plan asks for the same again and again. */
  legsHeld: { readonly problem: WeakRef<Problem>; readonly content: string } | undefined;
  private readonly exports: WebAssembly.Exports;
  private readonly views = new Map<string, unknown>();

  constructor(
    readonly build: Build,
    private readonly room: Room,
  ) {
    const host = (): Host => this.host as Host;
    const imports = {
      host: {
        measureLeg: (kind: number, from: number, to: number, cell: number) => host().measureLeg(kind, from, to, cell),
        measureLayers: (kind: number, from: number, to: number, cell: number) =>
          host().measureLayers(kind, from, to, cell),
        exactMeters: (kind: number, from: number, to: number) => host().exactMeters(kind, from, to),
        lookUpTerms: (kind: number, visit: number) => host().lookUpTerms(kind, visit),
        timeRoute: (route: number) => host().timeRoute(route),
        audit: (route: number) => host().audit(route),
      },
      room: new Proxy(room, { get: (sizes, name: string) => sizes[name] ?? 0 }),
      env: { abort: failBoundsCheck },
    };
    try {
      this.exports = new WebAssembly.Instance(moduleOf(build), imports).exports;
    } catch (cause) {
      throw new Error(`The search needs WebAssembly, which is turned off here or found no memory: ${cause}`, { cause });
    }
    this.call = this.exports as unknown as Functions;
  }

  flags(name: string): Uint8Array {
    return this.column(name, Uint8Array);
  }

  ints(name: string): Int32Array {
    return this.column(name, Int32Array);
  }

  floats(name: string): Float32Array {
    return this.column(name, Float32Array);
  }

  doubles(name: string): Float64Array {
    return this.column(name, Float64Array);
  }

  get neighbours(): Int16Array | Int32Array {
    return this.build === "fixed" ? this.column("neighbours", Int16Array) : this.ints("neighbours");
  }

  set(values: Readonly<Record<string, number | boolean>>): void {
    for (const name in values) (this.exports[name] as WebAssembly.Global).value = Number(values[name]);
  }

  get(name: string): number {
    if (this.build !== "fixed" && name.startsWith("MOST_")) return this.room[name] ?? 0;
    return (this.exports[name] as WebAssembly.Global).value;
  }

  hasRoom(needs: Room): boolean {
    return Object.entries(needs).every(([name, need]) => need <= this.get(name));
  }

  /** It runs to the end of the memory. */
  private column<Column>(name: string, Type: ColumnType<Column>): Column {
    const { buffer } = this.exports.memory as WebAssembly.Memory;
    if (!this.views.has(name)) this.views.set(name, new Type(buffer, this.get(name)));
    return this.views.get(name) as Column;
  }
}

function failBoundsCheck(): never {
  throw new RangeError("the kernel has left the bounds of an array");
}

const modules = new Map<Build, WebAssembly.Module>();

function moduleOf(build: Build): WebAssembly.Module {
  const module =
    modules.get(build) ??
    new WebAssembly.Module(checkedKernel?.() ?? decoded(build === "fixed" ? FIXED_BUILD : SIZED_BUILD));
  modules.set(build, module);
  return module;
}

/** A plain loop: `Uint8Array.from` takes ten times as long, in every thread. */
function decoded(base64: string): BufferSource {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < letters.length; at++) bytes[at] = letters.charCodeAt(at);
  return bytes;
}

/** This thread's machines that nobody has taken. A first plan keeps its own while other solves get their turn. */
const idle = new Map<Build, Machine>();

/** The fastest machine that has the room. The fixed build has no cache of legs. */
export function takeMachine(needs: Room, hasAllLegs: boolean): Machine {
  if (hasAllLegs && !checkedKernel) {
    const fixed = idle.get("fixed") ?? new Machine("fixed", {});
    idle.set("fixed", fixed);
    if (fixed.hasRoom(needs)) return taken(fixed);
  }
  const build = checkedKernel ? "checked" : "sized";
  const spare = idle.get(build);
  const isExact = (machine: Machine): boolean => Object.keys(needs).every((name) => needs[name] === machine.get(name));
  if (spare?.hasRoom(needs) && (!checkedKernel || isExact(spare))) return taken(spare);
  // The next subproblem will be about as large. Bounds are checked to the last cell, though.
  const roomy = Object.entries(needs).map(([name, need]) => [
    name,
    checkedKernel || need < KERNEL.headroom.from ? need : Math.ceil(need * KERNEL.headroom.factor),
  ]);
  return taken(new Machine(build, Object.fromEntries(roomy)));
}

function taken(machine: Machine): Machine {
  idle.delete(machine.build);
  return machine;
}

/** A very large one is not kept, so that its memory can go. */
export function returnMachine(machine: Machine): void {
  machine.host = undefined;
  if (machine.get("MOST_VISITS") <= KERNEL.mostVisitsKept) idle.set(machine.build, machine);
}
