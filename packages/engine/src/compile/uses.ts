import { isPriced } from "./lookups.js";
import type { Problem, Uses } from "./problem.js";

export function withUses(parts: Omit<Problem, "uses">): Problem {
  return { ...parts, uses: rulesInUse(parts) };
}

function rulesInUse(problem: Omit<Problem, "uses">): Uses {
  const { nodes, shipments, fleet, hubs } = problem;
  const positive = (value: number): boolean => value > 0;
  const softWindows = nodes.windows.earlyRate.some(positive) || nodes.windows.lateRate.some(positive);
  const severalWindows = nodes.firstWindow[nodes.count] > nodes.count;
  const rideLimits = [shipments.rideLimit, shipments.absoluteDetour, shipments.relativeDetour].some((limits) =>
    limits.some(Number.isFinite),
  );
  const breaks = fleet.types.some((type) => type.breaks.length.length + type.frequencies.length > 0);
  const coupled = problem.precedence.count > 0 || problem.globalDurationRate > 0;
  const frequencies = fleet.types.some((type) => type.frequencies.length > 0);
  const duration = fleet.types.some((type) => isPriced(type.duration) || type.duration.max < Infinity);
  const choices = severalWindows || breaks;
  const tradedTimes = softWindows || rideLimits || coupled || frequencies || (severalWindows && duration);
  const schedules = tradedTimes || (breaks && duration);
  const visitWindows = nodes.shipment.some(
    (shipment, node) => shipment >= 0 && (nodes.opens[node] > 0 || nodes.closes[node] < problem.horizon),
  );
  const hubWindows = hubs.ends.opens.some(positive) || hubs.ends.finishBy.some((time) => time < problem.horizon);
  const emptyWindows = nodes.opens.some((opens, node) => opens > nodes.closes[node]);
  return {
    times: schedules || choices || duration || visitWindows || hubWindows || emptyWindows,
    schedules,
    tradedTimes,
    duration: duration || problem.globalDurationRate > 0,
    softWindows,
    severalWindows,
    rideLimits,
    breaks,
    trips: hubs.count > 0,
    pairs: shipments.paired.some(positive),
    penalties: shipments.penalty.some((penalty) => penalty > 0 && penalty < Infinity),
    visitCosts: nodes.cost.some(positive) || fleet.costs.length > 0,
  };
}
