interface LegTable {
  readonly seconds: Float32Array | Float64Array;
  readonly meters: Float32Array | Float64Array;
}

/** The square table of one earlier request. NaN marks a leg that it never got. */
export interface CachedTable {
  /** The engine and the profile. */
  readonly scope: string;
  /** From a place's key to its row and column. */
  readonly places: ReadonlyMap<string, number>;
  readonly seconds: Float32Array;
  readonly meters: Float32Array;
}

const MAX_LEGS = 16_000_000;
const MAX_TABLES = 256;

/** Keeps whole tables, most recently used first: 8 bytes a leg, where a map of legs would take ten times that. */
export class LegCache {
  constructor(
    public tables: readonly CachedTable[] = [],
    private readonly maxLegs: number = MAX_LEGS,
  ) {}

  /** Fills the unknown (NaN) cells of the square table over these places with what is known. */
  recall(scope: string, keys: readonly string[], { seconds, meters }: LegTable): void {
    const used = new Set<CachedTable>();
    for (const table of this.tables) {
      if (table.scope !== scope) continue;
      const here = keys.flatMap((key, index) => (table.places.has(key) ? index : []));
      const there = here.map((index) => table.places.get(keys[index]) as number);
      let recalled = false;
      for (let row = 0; row < here.length; row++) {
        const [to, from] = [here[row] * keys.length, there[row] * table.places.size];
        for (let column = 0; column < here.length; column++) {
          if (!Number.isNaN(seconds[to + here[column]])) continue;
          seconds[to + here[column]] = table.seconds[from + there[column]];
          meters[to + here[column]] = table.meters[from + there[column]];
          recalled = true;
        }
      }
      if (recalled) used.add(table);
    }
    this.tables = [...used, ...this.tables.filter((table) => !used.has(table))];
  }

  remember(scope: string, keys: readonly string[], { seconds, meters }: LegTable): void {
    if (seconds.length > this.maxLegs) return;
    const places = new Map(keys.map((key, index) => [key, index]));
    // A table has one row for each key.
    if (places.size < keys.length) return;
    const isSuperseded = (table: CachedTable): boolean =>
      table.scope === scope && [...table.places.keys()].every((key) => places.has(key));
    const newest = { scope, places, seconds: new Float32Array(seconds), meters: new Float32Array(meters) };
    let legs = 0;
    this.tables = [newest, ...this.tables.filter((table) => !isSuperseded(table))].filter((table, index) => {
      legs += table.seconds.length;
      return legs <= this.maxLegs && index < MAX_TABLES;
    });
  }
}
