// The kernel's WebAssembly, as typed arrays and functions. The files in assembly/ say what each name means.
import { BINARY } from "./gen/binary.js";

const COLUMNS = {
  Int32Array: [
    "firstVisit",
    "shipmentOf",
    "partner",
    "loading",
    "released",
    "loadedBy",
    "neighbourCount",
    "place",
    "service",
    "opens",
    "closes",
    "firstGap",
    "gapBegins",
    "gapEnds",
    "kindOf",
    "firstRoute",
    "breakEarliest",
    "breakLatest",
    "breakLength",
    "outbound",
    "inbound",
    "times",
    "delays",
    "next",
    "bestNext",
  ],
  Int16Array: ["neighbours"],
  Float32Array: ["orderKeys", "terms", "rate", "prices", "costs"],
  Float64Array: ["penalty", "demand", "loadWeight", "fixedCost", "capacity", "durationTariff", "absences"],
} as const;

type Columns = {
  readonly [Kind in keyof typeof COLUMNS as (typeof COLUMNS)[Kind][number]]: InstanceType<(typeof globalThis)[Kind]>;
};

export interface Machine extends Columns {
  /** Sets variables of model.ts and settings.ts. */
  set(values: Readonly<Record<string, number | boolean>>): void;
  /** Reads a variable, or a constant of room.ts. */
  get(name: string): number;
  begin(seed: number): number;
  advance(mostWork: number): number;
  advanceOrder(route: number, mostWork: number): number;
  penaltyOf(route: number): number;
  costOf(route: number): number;
}

let machine: Machine | "unavailable" | undefined;

/** This thread's own. Undefined where WebAssembly is turned off or finds no address space: the general search then does all. */
export function threadMachine(): Machine | undefined {
  try {
    machine ??= instantiate();
  } catch {
    machine = "unavailable";
  }
  return machine === "unavailable" ? undefined : machine;
}

function instantiate(): Machine {
  const bytes = Uint8Array.from(atob(BINARY), (letter) => letter.charCodeAt(0));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  const { buffer } = exports.memory as WebAssembly.Memory;
  const variable = (name: string): WebAssembly.Global => exports[name] as WebAssembly.Global;
  const columns = Object.entries(COLUMNS).flatMap(([kind, names]) =>
    names.map((name) => [name, new globalThis[kind as keyof typeof COLUMNS](buffer, variable(name).value)]),
  );
  return {
    ...exports,
    ...Object.fromEntries(columns),
    set: (values: Record<string, number | boolean>) => {
      for (const name in values) variable(name).value = Number(values[name]);
    },
    get: (name: string) => variable(name).value,
  };
}
