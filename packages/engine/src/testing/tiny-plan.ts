// Plans on the straight road of `lineRequest`, written as "p0 d0 h0 d1": each pickup or delivery with its shipment, and
// each stop at a hub with its number.

import { expect } from "vitest";
import type { Problem } from "../compile/problem.js";
import { Insertions } from "../kernel/insertions.js";
import { LoadedPlan } from "../kernel/loaded-plan.js";
import { givenSolution } from "../plan/given-routes.js";
import { recordOf, type Solution, solutionOf, wholeSubproblem } from "../plan/solution.js";
import { costOfRoutes, searchOf } from "./searching.js";
import { problemFor } from "./tiny-stage.js";

/** Costs hold a tiny price that breaks ties. */
const rounded = (cost: number) => Math.round(cost * 100) / 100 + 0;

/** A plan with one route for each vehicle in turn. */
export async function tinyPlan(model, ...routes: string[]) {
  return tinyPlanOf(await problemFor(model), ...routes);
}

export function tinyPlanOf(problem: Problem, ...routes: string[]) {
  const { nodes, shipments, fleet, hubs } = problem;
  const { groundwork, scheduler, run } = searchOf(problem);
  const { pricer } = scheduler;
  const firstOf = { p: shipments.firstNode, d: shipments.firstDelivery };
  const visitsOf = (text: string): number[] =>
    [...text.matchAll(/(\w)(\d+)/g)].map(([, kind, at]) => firstOf[kind]?.[at] ?? hubs.firstStop + Number(at));
  const wordOf = (node: number) =>
    node < hubs.firstStop ? `${nodes.isPickup[node] ? "p" : "d"}${nodes.shipment[node]}` : `h${node - hubs.firstStop}`;
  const plan = givenSolution(problem, scheduler, new Map(routes.map(visitsOf).entries()));
  /** The routes by vehicle, and then what they cost. */
  const written = ({ routes }: Solution) => [
    ...Array.from(
      fleet.typeOf,
      (_, at) =>
        routes
          .find((one) => one.vehicle === at)
          ?.visits.map(wordOf)
          .join(" ") ?? "",
    ),
    rounded(costOfRoutes(problem, { routes, absent: [] })),
  ];

  /** What a vehicle would pay for these visits by the pricer and by the kernel; Infinity if it may not drive them. */
  function pricesOf(visits: readonly number[], vehicle = 0): number[] {
    const route = pricer.editor.build(fleet.types[fleet.typeOf[vehicle]], visits);
    const cost = pricer.price(route, vehicle) ? route.cost : Infinity;
    // With no times, the kernel has nothing of the pricer's to fall back on.
    const alone = solutionOf(problem, [{ ...recordOf(problem, route, vehicle), times: [] }], []);
    const purpose = { seed: 1, hasTrips: hubs.count > 0, hasWholeFleet: true, nearsEndOfDay: true, isForSteps: true };
    const loaded = new LoadedPlan(groundwork, { ...wholeSubproblem(problem, alone), vehicles: [vehicle] }, purpose);
    loaded.machine.set({ priceMobility: 0, latenessWeight: 1 });
    const inKernel = loaded.begin() ? Infinity : loaded.machine.call.costOf(0);
    loaded.release();
    return [cost, inKernel];
  }

  return {
    problem,
    pricer,
    pricesOf,
    /** The price on which the two must agree. */
    costOf(order: string | number[], vehicle = 0) {
      const [cost, inKernel] = pricesOf(typeof order === "string" ? visitsOf(order) : order, vehicle);
      expect(inKernel, `the kernel's price for ${order}`).toBeCloseTo(cost, 2);
      return rounded(cost);
    },
    /** The plan after this shipment is offered to it. */
    inserted(shipment: number, limit = Infinity) {
      const insertions = new Insertions(groundwork, wholeSubproblem(problem, plan), 1);
      insertions.insert(shipment, limit, false, "careful");
      return written(insertions.finish());
    },
    /** The best plan of a short job. */
    improved: () => written(run(plan, { temperature: 0.1, scale: 1 }).best),
  };
}
