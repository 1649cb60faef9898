import { at, between, delivery, forAll, plantedRequest, plantings, taskOf, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { compile } from "../../compile/compile.js";
import { Pricer } from "../../route/pricer.js";
import { tinyPlan } from "../../testing/tiny-plan.js";

const withBreak = (earliest: number, latest: number) =>
  van({
    breakRule: {
      breakRequests: [{ earliestStartTime: at(earliest), latestStartTime: at(latest), minDuration: "300s" }],
    },
  });
const due = (place: number, from: number, until: number) =>
  delivery(place, {}, { duration: "50s", timeWindows: [between(from, until)] });

test("a break may interrupt a leg but not a visit, and needs no schedule to be judged", async () => {
  const shipments = [due(1, 100, 100), due(3, 0, 650), due(3, 0, 649)];
  const { costOf, problem } = await tinyPlan({ shipments, vehicles: [withBreak(200, 200)] });
  expect(problem.uses.schedules).toBe(false);
  expect([costOf("d0 d1"), costOf("d0 d2")]).toEqual([6, Infinity]);
  expect((await tinyPlan({ shipments, vehicles: [withBreak(120, 149)] })).costOf("d0")).toBe(Infinity);
});

test("a visit is inserted where the break has to move for it", async () => {
  const shipments = [due(1, 100, 100), due(2, 250, 250)];
  const { stepper, written } = await tinyPlan({ shipments, vehicles: [withBreak(150, 300)] }, "d0");
  expect(stepper.inserter.insert(1, Infinity)).toBe(true);
  expect(written()).toEqual(["d0 d1"]);
});

test("an insertion is admitted just where the timer finds a place for the breaks", async () => {
  const seen = { true: 0, false: 0 };
  await forAll(plantings, 30, async (planting) => {
    const { request, planted } = plantedRequest({ ...planting, rules: ["windows", "breaks"] });
    const problem = compile(await taskOf(request));
    const { editor, price, schedule, arcs, timeWindows } = new Pricer(problem);
    const { nodes, fleet } = problem;
    for (const { vehicleIndex, visits } of planted.routes) {
      const type = fleet.types[fleet.typeOf[vehicleIndex]];
      const order = visits.map((visit) => visit.shipmentIndex).filter((_, at) => at % 3 > 0);
      const route = editor.assign(editor.take(), type, order, order.length);
      expect(price(route, vehicleIndex, Infinity, false)).toBe(true);
      for (const node of [...nodes.shipment.keys()].filter((one) => one < nodes.visitCount && !order.includes(one))) {
        const visit = Object.assign(new NewVisit(), { node, opens: nodes.opens[node], closes: nodes.closes[node] });
        visit.service = nodes.service[node];
        for (let gap = 0; gap <= order.length; gap++) {
          arcs.measure(type, route.nodes[gap], node);
          const lead = arcs.seconds;
          arcs.measure(type, node, route.nodes[gap + 1]);
          const trail = visit.service + arcs.seconds;
          const start = Math.max(route.timeSummary.ready[gap] + lead, visit.opens);
          if (start > visit.closes || start + trail > route.timeSummary.due[gap + 1]) continue;
          const trial = editor.take();
          editor.insert(trial, route, gap, node);
          const fits = schedule(trial, vehicleIndex);
          expect([
            timeWindows.breaks.admit(route, visit, gap, lead, trail),
            price(trial, vehicleIndex, Infinity, false),
          ]).toEqual([fits, fits]);
          editor.release(trial);
          seen[`${fits}`]++;
        }
      }
    }
  });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(100);
});
