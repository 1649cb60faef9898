import { SECONDS_PER_YEAR } from "@tourwright/proto/internal";
import { shapingRates } from "@tourwright/travel/internal";
import type { RouteOrder } from "../contract.js";
import { compileFleet } from "./fleet.js";
import { noHubs } from "./hubs.js";
import { compileLinks } from "./links.js";
import { compileLoads, loadTypesOf } from "./loads.js";
import { compileNodes } from "./nodes.js";
import { withSlots } from "./parts.js";
import type { ProblemParts } from "./problem.js";
import { compilePrecedence, compileTransitions, compileTypeRules, transitionRulesOf } from "./relations.js";
import { compileShipments } from "./shipments.js";
import { compileSites } from "./sites.js";
import type { Task } from "./task.js";
import { compileTraffic } from "./traffic.js";
import { HOUR, Numbering, wholeSeconds } from "./values.js";
import { groupVehicles } from "./vehicle-groups.js";

/** `orders` are routes that the problem must be able to hold, however many parts they have. */
export function compile(asGiven: Task, orders: readonly RouteOrder[] = []): ProblemParts {
  const loadNames = loadTypesOf(asGiven.model);
  const { task, parts } = withSlots(asGiven, loadNames, orders);
  const shaping = shapingRates(asGiven.model, asGiven.travel);
  const { model } = task;
  const origin = wholeSeconds(model.globalStartTime, 0);
  const frame = { origin, horizon: wholeSeconds(model.globalEndTime, SECONDS_PER_YEAR) - origin };
  const transitionTags = new Numbering<string>();
  const transitionRules = transitionRulesOf(model, transitionTags);
  const groups = groupVehicles(task, transitionTags);
  const vehicles = groups.vehicles.map((vehicle) => model.vehicles[vehicle]);
  const visits = model.shipments.flatMap((shipment) => [...shipment.pickups, ...shipment.deliveries]);
  const shipments = compileShipments(task);
  const links = compileLinks(task, shipments, parts);
  const compiledNodes = compileNodes(task, visits, shipments, groups.vehicles, frame);
  const nodeTags = (): string[][] =>
    visits.map((visit) => visit.tags).concat(vehicles.flatMap((vehicle) => [vehicle.startTags, vehicle.endTags]));
  return {
    ...frame,
    shipments,
    nodes: compiledNodes.nodes,
    loads: compileLoads(task, visits, shipments, compiledNodes.nodes, loadNames),
    fleet: compileFleet(task, groups, shipments, compiledNodes, loadNames, origin, shaping),
    sites: compileSites(task.travel, groups.vehicles),
    traffic: compileTraffic(task.travel, origin, frame.horizon),
    transitions:
      transitionRules.length > 0 ? compileTransitions(transitionRules, transitionTags, nodeTags()) : undefined,
    typeRules: compileTypeRules(model),
    precedence: compilePrecedence(model),
    links,
    parts,
    shaping,
    hubs: noHubs(compiledNodes.nodes),
    globalDurationRate: model.globalDurationCostPerHour / HOUR,
  };
}
