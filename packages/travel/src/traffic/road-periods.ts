// Asks a road engine for the tables of a timetable, and makes periods of them.
import type { LegTable, Place, RoadEngine } from "../road-engine.js";
import { sharedSingles } from "../shared-arrays.js";
import { holdingAt, type Source, startsOf, type Timetable } from "./timetable.js";
import type { Period } from "./traffic.js";

export interface TimedLegs {
  /** Without traffic. It has every leg that can be driven at some time. */
  readonly legs: LegTable;
  /** A source whose seconds are those of `legs` has none. */
  readonly tables: ReadonlyMap<Source, Float32Array>;
  readonly notices: readonly string[];
}

export async function timedLegs(
  { usual, phases }: Timetable,
  places: readonly Place[],
  roads: RoadEngine,
  signal: AbortSignal,
): Promise<TimedLegs> {
  const legs = await roads.legs(places, usual, signal);
  const sources = [...new Set(phases.map(({ source }) => source))];
  if (sources.length === 1) return { legs, tables: new Map(), notices: [] };
  const usualSeconds = singlesOf(legs.seconds);
  const tables = new Map<Source, Float32Array>();
  const notices: string[] = [];
  for (const profile of new Set(sources.map((source) => source.profile))) {
    const own = sources.filter((source) => source.profile === profile);
    const periods = own.flatMap(({ timedIn }) => timedIn ?? []);
    if (periods.length > 0 && roads.secondsInTraffic) {
      const found = await roads.secondsInTraffic(places, profile, periods, signal);
      for (const [at, source] of own.entries()) tables.set(source, found.tables[at]);
      notices.push(...found.notices);
    } else if (profile === usual) tables.set(own[0], usualSeconds);
    else {
      const other = await roads.legs(places, profile, signal);
      tables.set(own[0], singlesOf(other.seconds));
      addMissing(legs, other);
    }
  }
  for (const [{ timedIn, free }, table] of tables) {
    const hasMore = timedIn && table.some((seconds, cell) => seconds < Infinity && legs.seconds[cell] === Infinity);
    if (!hasMore) continue;
    addMissing(legs, await roads.legs(places, free, signal));
    // A closed segment can move a stop to a road that it is not on without traffic.
    for (let cell = 0; cell < table.length; cell++) if (legs.seconds[cell] === Infinity) table[cell] = Infinity;
  }
  const distinct: Float32Array[] = [];
  for (const [source, table] of tables) {
    const twin = distinct.find((other) => areEqual(other, table));
    if (areEqual(legs.seconds, table)) tables.delete(source);
    else if (twin) tables.set(source, twin);
    else distinct.push(table);
  }
  return { legs, tables, notices };
}

export function roadPeriods(timetables: readonly Timetable[], found: readonly TimedLegs[]): Period[] {
  const starts = startsOf(timetables.map(({ phases }) => phases)).filter(Number.isFinite);
  return starts.map((start) => {
    const phases = timetables.map((timetable) => holdingAt(timetable.phases, start));
    return {
      start,
      multiples: phases.map(({ multiple }) => multiple),
      seconds: phases.map(({ source }, profile) => found[profile].tables.get(source)),
    };
  });
}

function singlesOf(seconds: Float64Array): Float32Array {
  const singles = sharedSingles(seconds.length);
  singles.set(seconds);
  return singles;
}

function addMissing(legs: LegTable, other: LegTable): void {
  for (let cell = 0; cell < legs.seconds.length; cell++) {
    if (legs.seconds[cell] !== Infinity) continue;
    legs.seconds[cell] = other.seconds[cell];
    legs.meters[cell] = other.meters[cell];
  }
}

function areEqual(one: Float32Array | Float64Array, other: Float32Array): boolean {
  return other.every((seconds, cell) => seconds === one[cell]);
}
