import type { Outcome } from "../plan/job.js";
import { merge, type Solution, wholeSubproblem } from "../plan/solution.js";
import { rulesOf } from "../rules/rules.js";
import { DECOMPOSITION } from "../tuning.js";
import type { JobSettings, SearchContext } from "./search-context.js";

/** One round, on subproblems of the first walk's plan or else on each walk's whole plan. Those `waiting` stay absent. */
export async function advance(
  context: SearchContext,
  walks: readonly Solution[],
  waiting: ReadonlySet<number>,
  settings: Omit<JobSettings, "subproblem">,
): Promise<{ outcomes: Outcome[]; currents: Solution[] }> {
  const { problem, random } = context;
  const count = subproblemCount(context, walks[0]);
  const cut = count > 1 ? context.runner.partition(problem, walks[0], count, random) : undefined;
  const subproblems =
    cut?.subproblems ??
    Array.from({ length: context.walkCount }, (_, at) => wholeSubproblem(problem, walks[at] ?? walks[0]));
  const outcomes = await context.round(
    subproblems.map((subproblem) => ({
      subproblem: { ...subproblem, absent: subproblem.absent.filter((one) => !waiting.has(one)) },
      ...settings,
    })),
  );
  const wholes = (parts: Solution[]): Solution[] => {
    const filled = parts.map((part, at) =>
      merge(
        [part],
        subproblems[at].absent.filter((one) => waiting.has(one)),
      ),
    );
    return cut ? [merge(filled, cut.withheld)] : filled;
  };
  for (const best of wholes(outcomes.map((outcome) => outcome.best))) context.consider(best);
  return { outcomes, currents: wholes(outcomes.map((outcome) => outcome.current)) };
}

/** Into how many subproblems to cut the plan; 1 if each walk should search all of it. */
export function subproblemCount({ walkCount, problem }: SearchContext, solution: Solution): number {
  if (rulesOf(problem).some((rule) => rule.tiesRoutes === "inseparably")) return 1;
  const visits = solution.routes.reduce((sum, route) => sum + route.visits.length, solution.absent.length);
  const most = Math.floor(
    Math.min(visits / DECOMPOSITION.fewestVisits, solution.routes.length / DECOMPOSITION.fewestRoutes),
  );

  const wanted = walkCount * Math.ceil(visits / DECOMPOSITION.mostVisits / walkCount);
  return Math.max(1, Math.min(most, wanted));
}
