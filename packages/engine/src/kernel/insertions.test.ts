import { at, between, delivery, forAll, kg, recipes, ride, van, visit } from "@tourwright/testing";
import { expect, test } from "vitest";
import { recordOf, solutionOf, wholeSubproblem } from "../plan/solution.js";
import { checkedSearchOf } from "../testing/searching.js";
import { tinyPlan, tinyPlanOf } from "../testing/tiny-plan.js";
import { many, stagesFor } from "../testing/tiny-stage.js";
import { Insertions } from "./insertions.js";

const oneWay = (more = {}) => [van({ endTags: ["5"], ...more })];
const holds = (maxLoad: number) => ({ loadLimits: { kg: { maxLoad } } });

test("a visit goes where it is no detour", async () => {
  const model = { vehicles: oneWay(), shipments: [delivery(1), delivery(4), delivery(2)] };
  expect((await tinyPlan(model, "d0 d1")).inserted(2)).toEqual(["d0 d2 d1", 5]);
});

test("a late window forces a way back of 2 km each way, which a limit can refuse", async () => {
  const shipments = [
    delivery(4, {}, { timeWindows: [between(0, 400)] }),
    delivery(2, {}, { timeWindows: [between(500, 900)] }),
  ];
  const { inserted } = await tinyPlan({ vehicles: oneWay(), shipments }, "d0");
  expect(inserted(1, 3.9)).toEqual(["d0", 5]);
  expect(inserted(1, 4.1)).toEqual(["d0 d1", 9]);
});

test.each([
  ["rides along where there is room", {}, ["p0 p1 d0 d1", 5]],
  ["waits for room, at 1 km there and back", holds(10), ["p0 d0 p1 d1", 7]],
])("a pair %s", async (_, limits, plan) => {
  const model = { vehicles: oneWay(limits), shipments: [ride(1, 3, kg(6)), ride(2, 4, kg(6))] };
  expect((await tinyPlan(model, "p0 d0")).inserted(1)).toEqual(plan);
});

/** Order `index` goes from the hub at place 0 to place `1 + index % 5`, and fills half a van. */
async function tethered(vehicles, route: string) {
  const shipments = many(16, (index) => ({
    pickups: [visit(0)],
    deliveries: [visit(1 + (index % 5), { timeWindows: [{ endTime: at(9000 + index) }] })],
    ...kg(4),
  }));
  return tinyPlanOf((await stagesFor({ shipments, vehicles }))[0].problem, route);
}

test("an order joins the trip that has room", async () => {
  const { inserted } = await tethered([van(holds(8))], "h0 d3 d4 h0 d2");
  expect(inserted(8)).toEqual([expect.stringMatching(/^h0 d3 d4 h0 (d8 d2|d2 d8)$/), 18]);
});

test("a full vehicle reloads where a second one is dear", async () => {
  const dear = van({ ...holds(8), fixedCost: 100 });
  expect((await tethered([dear, dear], "h0 d3 d4")).inserted(0).slice(1)).toEqual(["", 112]);
});

// A known fault: the offer to every route does not ask `hasSpare`.
test("a full vehicle does not reload while an equal one is free to go", async () => {
  const free = van(holds(8));
  expect((await tethered([free, free], "h0 d3 d4")).inserted(0)).toEqual(["h0 d3 d4", "h0 d0", 12]);
});

const PLAIN = /^(pairs|keepApart|geodesic|matrixPer|visitCosts|cost|fixedCost|extra|windows|vehicleWindows|capacity)/;

test("under plain rules, the constant-time prices find the place that trying every place in full finds", async () => {
  let compared = 0;
  await forAll(recipes({ shipments: 10, vehicles: 3 }), 120, async (recipe) => {
    const traits = recipe.traits.filter((trait) => PLAIN.test(trait) || trait === "routeDuration");
    const { problem, groundwork, scheduler, first } = await checkedSearchOf({ ...recipe, traits });
    const { shipments, nodes, fleet } = problem;
    if (problem.uses.schedules || (problem.uses.severalWindows && problem.uses.pairs)) return;
    const { routes } = first();
    const recordFor = (vehicle: number, visits: number[]) => {
      const route = scheduler.pricer.editor.build(fleet.types[fleet.typeOf[vehicle]], visits);
      return scheduler.pricer.price(route, vehicle) ? recordOf(problem, route, vehicle) : { cost: Infinity };
    };
    const total = (records) => records.reduce((sum, route) => sum + route.cost, 0);
    for (let shipment = 0; shipment < shipments.count; shipment++) {
      const rest = routes
        .map(({ vehicle, visits }) => [vehicle, visits.filter((node) => nodes.shipment[node] !== shipment)])
        .flatMap(([vehicle, visits]) => (visits.length > 0 ? [recordFor(vehicle, visits)] : []));
      if (total(rest) === Infinity) continue;
      const [node, isPair] = [shipments.firstNode[shipment], shipments.paired[shipment] === 1];
      let cheapest = Infinity;
      for (const vehicle of fleet.typeOf.keys()) {
        const { visits = [], cost = 0 } = rest.find((route) => route.vehicle === vehicle) ?? {};
        for (let gap = 0; gap <= visits.length; gap++) {
          for (let later = gap; later <= (isPair ? visits.length : gap); later++) {
            const order = visits.toSpliced(later, 0, ...(isPair ? [node + 1] : [])).toSpliced(gap, 0, node);
            cheapest = Math.min(cheapest, recordFor(vehicle, order).cost - cost);
          }
        }
      }
      const plan = new Insertions(groundwork, wholeSubproblem(problem, solutionOf(problem, rest)), 1);
      const fits = plan.insert(shipment, Infinity, false, "careful");
      const added = total(plan.finish().routes) - total(rest);
      expect(fits ? added : Infinity).toBeCloseTo(cheapest, 2);
      if (fits) compared++;
    }
  });
  expect(compared).toBeGreaterThan(300);
});
