// What a road engine is to be asked for each part of a plan's time, given the traffic and the closures.
import type { ShipmentModel } from "@tourwright/proto";
import type { RoadConditions, RoadEngine, RoadProfile, RoadTraffic } from "../road-engine.js";
import { type Closures, closuresOf, MAX_STATES } from "./closures.js";
import { type Forecast, type ForecastPeriod, isMotorised } from "./forecast.js";
import { reachOf } from "./reach.js";
import { sharedPaths } from "./shared-paths.js";
import { MAX_CELLS, MAX_PERIODS } from "./table-periods.js";
import { globalSpan } from "./traffic.js";

/** For one profile, over all states of the roads. */
const MAX_WEIGHINGS = 12;

/** One table of seconds. Phases that are alike share the object, and so do sources their profile. */
export interface Source {
  /** Whose paths are driven. */
  readonly profile: RoadProfile;
  /** Those paths are timed in this traffic. */
  readonly timedIn?: RoadTraffic;
  /** The same roads without traffic. */
  readonly free: RoadProfile;
}

export interface Phase {
  readonly start: number;
  readonly multiple: number;
  readonly source: Source;
}

export interface Timetable {
  /** The legs without traffic are this profile's. */
  readonly usual: RoadProfile;
  /** The first begins at -Infinity, and each lasts until the next. */
  readonly phases: readonly Phase[];
  readonly conditions: readonly RoadConditions[];
}

export async function timetablesOf(
  model: ShipmentModel,
  profiles: readonly RoadProfile[],
  forecast: Forecast,
  roads: RoadEngine,
  placeCount: number,
  signal: AbortSignal,
): Promise<Timetable[]> {
  const byRoad = new Set(forecast.periods.flatMap(({ byRoad }) => byRoad ?? []));
  const paths = sharedPaths([...byRoad]);
  const timetables: Timetable[] = [];
  for (const profile of profiles) {
    const periods = forecast.isOwn || isMotorised(profile) ? forecast.periods : [];
    async function timetableWith(maxStates: number): Promise<Timetable> {
      const span = model.globalStartTime ? reachOf(model) : globalSpan(model);
      const closures = await closuresOf(profile, span, maxStates, roads, signal);
      return { ...closures, phases: merged(closures, periods, paths) };
    }
    const split = await timetableWith(model.globalStartTime ? MAX_STATES : 1);
    const sources = new Set(split.phases.map(({ source }) => source));
    const isAffordable =
      split.phases.length <= MAX_PERIODS &&
      weighingsOf(split) <= MAX_WEIGHINGS + new Set(paths.values()).size &&
      (sources.size - 1) * profiles.length * placeCount ** 2 <= MAX_CELLS;
    timetables.push(isAffordable ? split : await timetableWith(1));
  }
  return timetables;
}

export function weighingsOf({ phases }: Timetable): number {
  return new Set(phases.map(({ source }) => source.profile)).size;
}

/** Of phases in order, the one that holds at a time. The first also holds before it begins. */
export function holdingAt<T extends { readonly start: number }>(phases: readonly T[], time: number): T {
  return phases.findLast(({ start }) => start <= time) ?? phases[0];
}

export function startsOf(lists: readonly (readonly { readonly start: number }[])[]): number[] {
  return [...new Set(lists.flat().map(({ start }) => start))].sort((a, b) => (a < b ? -1 : 1));
}

function merged(
  { phases: closures, usual }: Closures,
  forecast: readonly ForecastPeriod[],
  paths: ReadonlyMap<RoadTraffic, RoadTraffic>,
): Phase[] {
  const periods: ForecastPeriod[] = [{ start: -Infinity, multiple: 1 }, ...forecast];
  const profiles = new Map<string, RoadProfile>();
  const sources = new Map<string, Source>();
  return startsOf([closures, periods]).map((start) => {
    const free = start === -Infinity ? usual : holdingAt(closures, start).profile;
    const { multiple, byRoad: timedIn, departure } = holdingAt(periods, start);
    const traffic = timedIn && paths.get(timedIn);
    const profile = traffic || departure ? interned(profiles, { ...free, traffic, departure }) : free;
    return { start, multiple, source: interned(sources, { profile, timedIn, free }) };
  });
}

function interned<T>(known: Map<string, T>, value: T): T {
  const key = JSON.stringify(value);
  const first = known.get(key) ?? value;
  known.set(key, first);
  return first;
}
