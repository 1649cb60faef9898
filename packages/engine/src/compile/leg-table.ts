import { type Legs, legSeconds, NOWHERE } from "@tourwright/travel/internal";
import { TABLES } from "../tuning.js";
import { UNREACHABLE } from "./lookups.js";
import type { SiteProfile, Sites } from "./problem.js";
import { sharedFloats } from "./values.js";

const HALF_EQUATOR_METERS = 2.01e7;

type Places = Pick<Sites, "arrival" | "departure">;
type MatrixLegs = Extract<Legs, { kind: "matrix" }>;

/** Seconds before rounding and before a vehicle's multiple. */
export function rawSeconds(legs: Legs, source: number, target: number, meters: number): number {
  return legs.kind === "sphere" ? meters / legs.metersPerSecond : legSeconds(legs, source, target, 1);
}

export function tabulateLegs(profiles: readonly Legs[], places: Places): Pick<Sites, "profiles" | "table"> {
  const cells = places.arrival.length ** 2;
  const tabulated = profiles.every((legs) => legs.kind === "matrix") && cells * profiles.length <= TABLES.mostLegs;
  if (!tabulated) return { table: new Float32Array(0), profiles: profiles.map((legs) => onDemand(legs, places)) };
  // The half for a symmetric matrix's transpose is never touched, so it takes no memory.
  const table = sharedFloats(4 * cells * profiles.length);
  return { table, profiles: profiles.map((legs, at) => tabulate(legs as MatrixLegs, places, table, 4 * cells * at)) };
}

function tabulate(legs: MatrixLegs, { arrival, departure }: Places, table: Float32Array, start: number): SiteProfile {
  const count = arrival.length;
  const outbound = table.subarray(start);
  const { meters, seconds, targetCount } = legs;
  let longestMeters = 0;
  let longestSeconds = 0;
  let lossless = true;
  for (let from = 0; from < count; from++) {
    if (departure[from] === NOWHERE) continue;
    const row = departure[from] * targetCount;
    for (let to = 0, at = 2 * from * count; to < count; to++, at += 2) {
      if (arrival[to] === NOWHERE) continue;
      const legMeters = Math.min(UNREACHABLE, meters[row + arrival[to]]);
      const legSeconds = Math.min(UNREACHABLE, seconds[row + arrival[to]]);
      outbound[at] = legMeters;
      outbound[at + 1] = legSeconds;
      if (outbound[at] !== legMeters || outbound[at + 1] !== legSeconds) lossless = false;
      if (legMeters > longestMeters) longestMeters = legMeters;
      if (legSeconds > longestSeconds) longestSeconds = legSeconds;
    }
  }
  const symmetric = isSymmetric(outbound, count);
  const inbound = symmetric ? start : start + 2 * count * count;
  if (!symmetric) transpose(outbound, table.subarray(inbound), count);
  return { legs, outbound: start, inbound, lossless, symmetric, longestMeters, longestSeconds };
}

function onDemand(legs: Legs, { arrival, departure }: Places): SiteProfile {
  const onSphere = legs.kind === "sphere";
  const longestMeters = onSphere ? HALF_EQUATOR_METERS * legs.detourFactor : UNREACHABLE;
  return {
    legs,
    outbound: -1,
    inbound: -1,
    lossless: false,
    symmetric: onSphere && arrival.every((place, site) => place === departure[site]),
    longestMeters,
    longestSeconds: onSphere ? longestMeters / legs.metersPerSecond : UNREACHABLE,
  };
}

function isSymmetric(table: Float32Array, count: number): boolean {
  for (let from = 0; from < count; from++) {
    for (let to = 0; to < from; to++) {
      const there = 2 * (from * count + to);
      const back = 2 * (to * count + from);
      if (table[there] !== table[back] || table[there + 1] !== table[back + 1]) return false;
    }
  }
  return true;
}

function transpose(table: Float32Array, turned: Float32Array, count: number): void {
  for (let from = 0; from < count; from++) {
    for (let to = 0; to < count; to++) {
      turned[2 * (to * count + from)] = table[2 * (from * count + to)];
      turned[2 * (to * count + from) + 1] = table[2 * (from * count + to) + 1];
    }
  }
}
