import { Problem as CheckedProblem, planBreaches, tourOf } from "@tourwright/checker/internal";
import { delivery, forAll, kg, lineRequest, optionsOf, randomRequest, recipes, taskOf, van } from "@tourwright/testing";
import { afterEach, expect, test, vi } from "vitest";
import { compile } from "../compile/compile.js";
import type { Pace } from "../kernel/insertions.js";
import { expanded, repriced } from "../plan/between-stages.js";
import { givenSolution } from "../plan/given-routes.js";
import { scheduledRoutes, timedRoutes } from "../plan/timed-routes.js";
import { Pricer } from "../route/pricer.js";
import { Scheduler } from "../route/scheduler.js";
import { stagesOf } from "../simplify/stages.js";
import { many } from "../testing/tiny-stage.js";
import { completePlan } from "./first-plan.js";
import { FirstPlanClock, type Pacer } from "./first-plan-clock.js";

afterEach(() => vi.useRealTimers());

const always = (pace: Pace): Pacer => ({ paceFor: () => pace, isOver: () => false });

function firstPlanOf(problem, pacer: Pacer) {
  const searcher = new Searcher(problem);
  const inserts = vi.spyOn(searcher.stepper.inserter, "insert");
  const placing = completePlan(searcher, givenSolution(problem, new Scheduler(searcher.pricer, Infinity)), pacer);
  let pause = placing.next();
  while (!pause.done) pause = placing.next();
  return { solution: searcher.plan.snapshot(), triedAll: pause.value, insertions: inserts.mock.calls.length };
}

const problemOf = async (model) => compile(await taskOf(lineRequest(model)));

test.each(["hasty", "rushed"] as const)("a %s first plan keeps every rule, in every stage", async (pace) => {
  let visits = 0;
  await forAll(recipes({ shipments: 40, vehicles: 5 }), 60, async (recipe) => {
    const task = await taskOf(randomRequest(recipe), optionsOf(recipe));
    if (task.model.vehicles.every((vehicle) => vehicle.ignore)) return;
    const [request, own] = [new CheckedProblem(task), compile(task)];
    const scheduler = new Scheduler(new Pricer(own), Infinity);
    for (let stages = stagesOf(own); stages.length > 0; stages = stages.slice(1)) {
      const { solution } = firstPlanOf(stages[0].problem, always(pace));
      const routes = timedRoutes(own, scheduledRoutes(own, scheduler, repriced(scheduler, expanded(stages, solution))));
      expect(
        planBreaches(
          request,
          routes.map((route) => tourOf(request, route)),
        ),
      ).toEqual([]);
      for (const { stops } of routes) visits += stops.length;
    }
  });
  expect(visits).toBeGreaterThan(500);
});

const smallVan = van({ loadLimits: { kg: { maxLoad: 10 } } });
const fromDepot = (at: number) => ({ ...delivery(1 + (at % 4), kg(1)), pickups: delivery(0).deliveries });

test.each([
  ["deliveries", many(100, (at) => delivery(1 + (at % 4), kg(1))), 10],
  ["orders from a depot, in several trips", many(100, fromDepot), 2],
])("in a rush, %s are all served without insertion", async (_, shipments, vans) => {
  const problem = await problemOf({ shipments, vehicles: many(vans, () => smallVan) });
  for (const stage of stagesOf(problem).filter(({ loss }) => loss !== "choices")) {
    expect(firstPlanOf(stage.problem, always("rushed"))).toMatchObject({ solution: { absent: [] }, insertions: 0 });
  }
});

test("shipments that fit no vehicle do not keep a rush from the others", async () => {
  const shipments = many(100, (at) => (at < 60 ? delivery(1, kg(11)) : delivery(4, kg(1))));
  const problem = await problemOf({ shipments, vehicles: many(4, () => smallVan) });
  const { solution, triedAll } = firstPlanOf(problem, always("rushed"));
  expect([solution.absent.length, triedAll]).toEqual([60, true]);
});

test("a first plan that is cut short says so", async () => {
  const problem = await problemOf({ shipments: many(100, () => delivery(1)) });
  expect(firstPlanOf(problem, { paceFor: () => "rushed", isOver: () => true }).triedAll).toBe(false);
});

test("the pace quickens as the deadline nears, and never without one", async () => {
  const { plan } = new Searcher(await problemOf({ shipments: [delivery(1)] }));
  const pacesUntil = (deadline: number) => {
    vi.useFakeTimers({ now: 0 });
    const clock = new FirstPlanClock(plan, { deadline });
    return [0, 400, 900].map((now) => {
      vi.setSystemTime(now);
      return clock.paceFor(5000);
    });
  };
  expect(pacesUntil(1000)).toEqual(["careful", "hasty", "rushed"]);
  expect(pacesUntil(Infinity)).toEqual(["careful", "careful", "careful"]);
});
