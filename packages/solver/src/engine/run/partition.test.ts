import { expect, test } from "vitest";
import { planBreaches } from "../../check/check.js";
import { tourOf } from "../../model/itinerary.js";
import { prepare } from "../../prepare.js";
import { forAll } from "../../testing/property.js";
import { optionsOf, randomRequest, recipes } from "../../testing/random-request.js";
import { compile } from "../compile/compile.js";
import { Pricer } from "../route/pricer.js";
import { givenSolution } from "../search/given-routes.js";
import { Searcher } from "../search/searcher.js";
import { solutionOf } from "../search/solution.js";
import { Scheduler } from "../timing/scheduler.js";
import { merge, partition } from "./partition.js";
import { scheduledRoutes, timedRoutes } from "./timed-routes.js";

test("shares that are searched apart merge into a plan that breaks no rule and loses no shipment", () =>
  forAll(recipes({ shipments: 30, vehicles: 8 }), 60, async (recipe) => {
    const { problem: request } = await prepare(randomRequest(recipe), optionsOf(recipe));
    if (request.model.vehicles.every((vehicle) => vehicle.ignore)) return;
    const problem = compile(request.task);
    const scheduler = new Scheduler(new Pricer(problem), Infinity);
    const searcher = new Searcher(problem);
    let solution = givenSolution(problem, scheduler, []);
    for (let round = 0; round < 6; round++) {
      const { shares, withheld } = partition(problem, solution, 2 + (round % 2), searcher.random);
      const outcomes = shares.map((share, seed) =>
        searcher.run({ share, seed, steps: 20, until: Infinity, temperature: 20, scale: 20 }),
      );
      solution = merge(
        outcomes.map((outcome) => outcome.current),
        withheld,
      );
      expect(solution.absent.toSorted()).toEqual(solutionOf(problem, solution.routes).absent.toSorted());
      const routes = timedRoutes(problem, scheduledRoutes(problem, scheduler, solution));
      expect(
        planBreaches(
          request,
          routes.map((route) => tourOf(request, route)),
        ),
      ).toEqual([]);
    }
  }));
