import { Problem as CheckedProblem, planBreaches, tourOf } from "@tourwright/checker/internal";
import { forAll, optionsOf, randomRequest, recipes, taskOf } from "@tourwright/testing";
import { expect, test } from "vitest";
import { compile } from "../compile/compile.js";
import { givenSolution } from "../plan/given-routes.js";
import { merge, solutionOf } from "../plan/solution.js";
import { scheduledRoutes, timedRoutes } from "../plan/timed-routes.js";
import { Pricer } from "../route/pricer.js";
import { Scheduler } from "../route/scheduler.js";
import { partition } from "./partition.js";

test("subproblems that are searched apart merge into a plan that breaks no rule and loses no shipment", () =>
  forAll(recipes({ shipments: 30, vehicles: 8 }), 60, async (recipe) => {
    const request = new CheckedProblem(await taskOf(randomRequest(recipe), optionsOf(recipe)));
    if (request.model.vehicles.every((vehicle) => vehicle.ignore)) return;
    const problem = compile(request.task);
    const scheduler = new Scheduler(new Pricer(problem), Infinity);
    const searcher = new Searcher(problem);
    let solution = givenSolution(problem, scheduler);
    for (let round = 0; round < 6; round++) {
      const { subproblems, withheld } = partition(problem, solution, 2 + (round % 2), searcher.random);
      const outcomes = subproblems.map((subproblem, seed) =>
        searcher.run({ subproblem, seed, steps: 20, until: Infinity, temperature: 20, scale: 20 }),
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
