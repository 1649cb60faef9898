// Users often write "do not" as a huge price. Searched as a rule, it costs less time and no longer distorts the temperature.

import { asksAnything } from "../compile/loads.js";
import type { LoadTerms, Nodes, Problem, Tariff, VehicleType } from "../compile/problem.js";
import { withUses } from "../rules/uses.js";
import { SIMPLIFY } from "../tuning.js";
import { type Reduction, withSameVisits } from "./reduction.js";
import type { Yardstick } from "./yardstick.js";

/** Makes shipments mandatory whose penalty is far above what serving them could cost. */
export function hardenPenalties(problem: Problem, yardstick: Yardstick): Reduction | undefined {
  const { shipments } = problem;
  const isHuge = (penalty: number): boolean =>
    penalty < Infinity && penalty > SIMPLIFY.steepness * yardstick.roundTripCost;
  // Beside a steep price, a huge penalty may well be the lesser evil.
  if (!shipments.penalty.some(isHuge) || hasSteepPrices(problem, yardstick)) return undefined;
  const penalty = shipments.penalty.map((value) => (isHuge(value) ? Infinity : value));
  return withSameVisits(withUses({ ...problem, shipments: { ...shipments, penalty } }), "choices");
}

/** Makes steep soft limits hard. */
export function hardenSoftLimits(problem: Problem, yardstick: Yardstick): Reduction | undefined {
  const { fleet } = problem;
  // What is frozen may already be over them.
  if (fleet.types.some((type) => type.frozen.length > 0 || type.usedIfEmpty)) return undefined;
  if (!hasSteepPrices(problem, yardstick)) return undefined;
  const isWorthPolishing = hasSteepPrices(hardened(problem, yardstick, SIMPLIFY.prohibitiveSteepness), yardstick);
  return withSameVisits(hardened(problem, yardstick, SIMPLIFY.steepness), isWorthPolishing ? "savings" : "choices");
}

function hardened(problem: Problem, { drivingRate, roundTripCost }: Yardstick, steepness: number): Problem {
  const types = problem.fleet.types.map((type) => hardenVehicle(type, steepness * roundTripCost));
  return withUses({
    ...problem,
    nodes: hardenWindows(problem, steepness * drivingRate),
    fleet: { ...problem.fleet, types },
  });
}

function hasSteepPrices({ nodes, fleet }: Problem, yardstick: Yardstick): boolean {
  const isSteep = (rate: number): boolean => rate > yardstick.steepRate;
  return (
    nodes.windows.earlyRate.some(isSteep) ||
    nodes.windows.lateRate.some(isSteep) ||
    fleet.types.some((type) => hardenVehicle(type, SIMPLIFY.steepness * yardstick.roundTripCost) !== type)
  );
}

function hardenWindows({ nodes, horizon }: Problem, steepRate: number): Nodes {
  const isSteep = (rate: number): boolean => rate > steepRate;
  if (!nodes.windows.earlyRate.some(isSteep) && !nodes.windows.lateRate.some(isSteep)) return nodes;
  const windows = structuredClone(nodes.windows);
  const { opens, closes, softOpens, earlyRate, softCloses, lateRate } = windows;
  for (let at = 0; at < opens.length; at++) {
    if (isSteep(lateRate[at])) {
      closes[at] = Math.min(closes[at], Math.max(opens[at], softCloses[at]));
      [softCloses[at], lateRate[at]] = [horizon, 0];
    }
    if (isSteep(earlyRate[at])) {
      opens[at] = Math.max(opens[at], Math.min(closes[at], softOpens[at]));
      [softOpens[at], earlyRate[at]] = [0, 0];
    }
  }
  return {
    ...nodes,
    opens: nodes.opens.map((_, node) => opens[nodes.firstWindow[node]]),
    closes: nodes.closes.map((_, node) => closes[nodes.firstWindow[node + 1] - 1]),
    windows,
  };
}

/** The type itself if it has no steep soft limit. */
function hardenVehicle(type: VehicleType, steepCost: number): VehicleType {
  // Going over by a small share of the limit would cost as much as a route.
  const isSteep = ({ softMax, softRate }: Tariff | LoadTerms): boolean =>
    softRate > 0 && softRate * softMax > steepCost;
  if (![type.duration, type.travel, type.distance, ...type.loadTerms].some(isSteep)) return type;
  const harden = (tariff: Tariff): Tariff =>
    isSteep(tariff) ? { ...tariff, max: Math.min(tariff.max, tariff.softMax), softMax: Infinity, softRate: 0 } : tariff;
  const capacity = type.capacity.slice();
  for (const { load, softMax } of type.loadTerms.filter(isSteep)) capacity[load] = Math.min(capacity[load], softMax);
  return {
    ...type,
    duration: harden(type.duration),
    travel: harden(type.travel),
    distance: harden(type.distance),
    capacity,
    loadTerms: type.loadTerms.map((terms) => (isSteep(terms) ? { ...terms, softRate: 0 } : terms)).filter(asksAnything),
  };
}
