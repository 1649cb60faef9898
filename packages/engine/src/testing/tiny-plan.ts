// Plans on the straight road of `lineRequest`, written as "p0 d0 d1": each pickup or delivery with its shipment.

import { lineRequest, taskOf } from "@tourwright/testing";
import { compile } from "../compile/compile.js";
import { givenSolution, soundOrders } from "../plan/given-routes.js";
import { Random } from "../plan/random.js";
import { wholeSubproblem } from "../plan/solution.js";
import { Pricer } from "../route/pricer.js";
import { Scheduler } from "../route/scheduler.js";

const stopsOf = (text: string) =>
  (text.match(/\S+/g) ?? []).map((word) => ({
    shipment: Number(word.slice(1)),
    isPickup: word[0] === "p",
    alternative: 0,
  }));
/** Costs hold a tiny price that breaks ties. */
export const rounded = (cost: number) => Math.round(cost * 100) / 100 + 0;

/** A plan with one route for each vehicle in turn. */
export async function tinyPlan(model, ...routes: string[]) {
  const problem = compile(await taskOf(lineRequest(model)));
  const { nodes, shipments, fleet } = problem;
  const pricer = new Pricer(problem);
  const orders = routes.map((text, vehicle) => ({ vehicle, stops: stopsOf(text) }));
  const given = givenSolution(problem, new Scheduler(pricer, Infinity), soundOrders(problem, orders));
  const plan = new Plan(pricer);
  plan.load(wholeSubproblem(problem, given));
  const random = new Random();
  random.reseed(1);
  const stepper = new Stepper(plan, random);
  stepper.inserter.blinks = false;
  return {
    problem,
    pricer,
    plan,
    random,
    stepper,
    written: () =>
      plan.routes.map((route) =>
        [...route.nodes.subarray(1, route.size - 1)]
          .map((node) => `${nodes.isPickup[node] ? "p" : "d"}${nodes.shipment[node]}`)
          .join(" "),
      ),
    /** What the first vehicle would pay for this order; Infinity if it may not drive it. */
    costOf(text: string) {
      const visits = stopsOf(text).map(
        ({ shipment, isPickup }) => (isPickup ? shipments.firstNode : shipments.firstDelivery)[shipment],
      );
      const route = pricer.editor.assign(pricer.editor.take(), fleet.types[0], visits, visits.length);
      return pricer.price(route, 0, Infinity, true) ? rounded(route.cost) : Infinity;
    },
  };
}
