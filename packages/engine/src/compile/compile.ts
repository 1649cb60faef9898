import { compileFleet } from "./fleet.js";
import { compileLoads, limitedLoadTypes } from "./loads.js";
import { isPriced } from "./lookups.js";
import { compileNodes } from "./nodes.js";
import type { Problem, Uses } from "./problem.js";
import { compilePrecedence, compileTransitions, compileTypeRules, transitionRulesOf } from "./relations.js";
import { compileShipments } from "./shipments.js";
import { compileSites } from "./sites.js";
import type { Task } from "./task.js";
import { HOUR, wholeSeconds } from "./values.js";
import { groupVehicles } from "./vehicle-groups.js";

const DEFAULT_GLOBAL_END = 31_536_000;

export function compile(task: Task): Problem {
  const { model } = task;
  const origin = wholeSeconds(model.globalStartTime, 0);
  const frame = { origin, horizon: wholeSeconds(model.globalEndTime, DEFAULT_GLOBAL_END) - origin };
  const transitionRules = transitionRulesOf(model);
  const transitionTags = new Set(transitionRules.flatMap((rule) => [rule.source, rule.target]));
  const groups = groupVehicles(task, transitionTags);
  const vehicles = groups.vehicles.map((vehicle) => model.vehicles[vehicle]);
  const visits = model.shipments.flatMap((shipment) => [...shipment.pickups, ...shipment.deliveries]);
  const shipments = compileShipments(task);
  const compiledNodes = compileNodes(task, visits, shipments, groups.vehicles, frame);
  const loadNames = limitedLoadTypes(vehicles);
  const nodeTags = (): string[][] =>
    visits.map((visit) => visit.tags).concat(vehicles.flatMap((vehicle) => [vehicle.startTags, vehicle.endTags]));
  const parts = {
    ...frame,
    shipments,
    nodes: compiledNodes.nodes,
    loads: compileLoads(task, visits, shipments, compiledNodes.nodes, loadNames),
    fleet: compileFleet(task, groups, shipments, compiledNodes, loadNames, origin),
    sites: compileSites(task.travel, groups.vehicles),
    transitions:
      transitionRules.length > 0 ? compileTransitions(transitionRules, transitionTags, nodeTags()) : undefined,
    typeRules: compileTypeRules(model),
    precedence: compilePrecedence(model),
    globalDurationRate: model.globalDurationCostPerHour / HOUR,
  };
  return { ...parts, uses: rulesInUse(parts) };
}

function rulesInUse(problem: Omit<Problem, "uses">): Uses {
  const { nodes, shipments, fleet } = problem;
  const positive = (value: number): boolean => value > 0;
  const softWindows = nodes.windows.earlyRate.some(positive) || nodes.windows.lateRate.some(positive);
  const severalWindows = nodes.firstWindow[nodes.count] > nodes.count;
  const rideLimits = [shipments.rideLimit, shipments.absoluteDetour, shipments.relativeDetour].some((limits) =>
    limits.some(Number.isFinite),
  );
  const breaks = fleet.types.some((type) => type.breakPlans[0].length.length + type.frequencies.length > 0);
  const coupled = problem.precedence.count > 0 || problem.globalDurationRate > 0;
  const schedules = softWindows || severalWindows || rideLimits || breaks || coupled;
  const duration = fleet.types.some((type) => isPriced(type.duration) || type.duration.max < Infinity);
  const visitWindows = nodes.shipment.some(
    (shipment, node) => shipment >= 0 && (nodes.opens[node] > 0 || nodes.closes[node] < problem.horizon),
  );
  const emptyWindows = nodes.opens.some((opens, node) => opens > nodes.closes[node]);
  return {
    times: schedules || duration || visitWindows || emptyWindows,
    schedules,
    duration: duration || problem.globalDurationRate > 0,
    softWindows,
    severalWindows,
    rideLimits,
    pairs: shipments.paired.some(positive),
    penalties: shipments.penalty.some((penalty) => penalty > 0 && penalty < Infinity),
    visitCosts: nodes.cost.some(positive) || fleet.costs.length > 0,
  };
}
