import type { ShipmentModel } from "@tourwright/proto";
import { SECONDS_PER_YEAR, wholeSeconds } from "@tourwright/proto/internal";
import { legSeconds } from "../legs.js";
import { sharedFloats } from "../shared-arrays.js";
import { type Legs, NOWHERE, type ProfileTraffic, type Travel } from "../travel.js";

/** A period as a source of traffic gives it. Both lists are by profile. */
export interface Period {
  /** Unix seconds. */
  readonly start: number;
  readonly multiples: readonly number[];
  readonly seconds?: readonly (Float32Array | undefined)[];
}

/** The model's global times, in Unix seconds. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function globalSpan({ globalStartTime: start, globalEndTime: end }: ShipmentModel): Span {
  return { start: start ? wholeSeconds(start) : 0, end: end ? wholeSeconds(end) : SECONDS_PER_YEAR };
}

/** Given periods in order of time. Those that change nothing are dropped, so that such a model is solved as one without. */
export function withTraffic(travel: Travel, given: readonly Period[], span: Span): Travel {
  const periods: Period[] = [{ start: -Infinity, multiples: travel.profiles.map(() => 1) }];
  for (const period of given) if (!isAlike(period, periods[periods.length - 1])) periods.push(period);
  if (periods.length === 1) return travel;
  const driven = periods.filter(
    ({ start }, at) => start <= span.end && (periods[at + 1]?.start ?? Infinity) > span.start,
  );
  const profiles = travel.profiles.map(
    (legs, profile): ProfileTraffic => ({
      multiples: Float64Array.from(periods, ({ multiples }) => multiples[profile]),
      seconds: periods.map(({ seconds }) => seconds?.[profile]),
      fastest: fastestOf(legs, new Set(driven.map(({ seconds }) => seconds?.[profile]))),
      leastMultiple: driven.reduce((least, { multiples }) => Math.min(least, multiples[profile]), 1),
    }),
  );
  return { ...travel, traffic: { starts: Float64Array.from(periods, ({ start }) => start), profiles } };
}

function isAlike(one: Period, other: Period): boolean {
  return one.multiples.every(
    (multiple, profile) => multiple === other.multiples[profile] && one.seconds?.[profile] === other.seconds?.[profile],
  );
}

/** Undefined stands for the legs' own seconds. */
function fastestOf(legs: Legs, tables: ReadonlySet<Float32Array | undefined>): Legs {
  if (legs.kind !== "matrix" || (tables.size === 1 && tables.has(undefined))) return legs;
  const seconds = sharedFloats(legs.seconds.length).fill(Infinity);
  for (const table of tables) {
    const cells = table ?? legs.seconds;
    for (let cell = 0; cell < cells.length; cell++) if (cells[cell] < seconds[cell]) seconds[cell] = cells[cell];
  }
  return { ...legs, seconds };
}

/** The whole seconds of a leg in a period, before the period's multiple, for a vehicle with this `travelDurationMultiple`. */
export function periodSeconds(
  legs: Legs,
  table: Float32Array | undefined,
  source: number,
  target: number,
  multiple: number,
): number {
  if (!table || legs.kind !== "matrix" || source === NOWHERE || target === NOWHERE)
    return legSeconds(legs, source, target, multiple);
  return Math.floor(table[source * legs.targetCount + target] * multiple + 0.5);
}

/** Whenever the leg is driven, it takes at least this long. */
export function fastestSeconds(
  travel: Travel,
  profile: number,
  source: number,
  target: number,
  multiple: number,
): number {
  const traffic = travel.traffic?.profiles[profile];
  if (!traffic) return legSeconds(travel.profiles[profile], source, target, multiple);
  return legSeconds(traffic.fastest, source, target, multiple * traffic.leastMultiple);
}
