import { SECONDS_PER_YEAR } from "@tourwright/proto/internal";
import { compileFleet } from "./fleet.js";
import { noHubs } from "./hubs.js";
import { compileLoads, limitedLoadTypes } from "./loads.js";
import { compileNodes } from "./nodes.js";
import type { ProblemParts } from "./problem.js";
import { compilePrecedence, compileTransitions, compileTypeRules, transitionRulesOf } from "./relations.js";
import { compileShipments } from "./shipments.js";
import { compileSites } from "./sites.js";
import type { Task } from "./task.js";
import { compileTraffic } from "./traffic.js";
import { HOUR, wholeSeconds } from "./values.js";
import { groupVehicles } from "./vehicle-groups.js";

export function compile(task: Task): ProblemParts {
  const { model } = task;
  const origin = wholeSeconds(model.globalStartTime, 0);
  const frame = { origin, horizon: wholeSeconds(model.globalEndTime, SECONDS_PER_YEAR) - origin };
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
  return {
    ...frame,
    shipments,
    nodes: compiledNodes.nodes,
    loads: compileLoads(task, visits, shipments, compiledNodes.nodes, loadNames),
    fleet: compileFleet(task, groups, shipments, compiledNodes, loadNames, origin),
    sites: compileSites(task.travel, groups.vehicles),
    traffic: compileTraffic(task.travel, origin, frame.horizon),
    transitions:
      transitionRules.length > 0 ? compileTransitions(transitionRules, transitionTags, nodeTags()) : undefined,
    typeRules: compileTypeRules(model),
    precedence: compilePrecedence(model),
    hubs: noHubs(compiledNodes.nodes),
    globalDurationRate: model.globalDurationCostPerHour / HOUR,
  };
}
