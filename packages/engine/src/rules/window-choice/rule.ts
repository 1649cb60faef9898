import { countsDuration, hasSeveralWindows, hasSoftWindows } from "../../compile/lookups.js";
import type { Rule } from "../rule.js";

/** The choice among a stop's several windows, where it bears on the cost. The core's clock knows only whether one can be met. */
export const windowChoiceRule: Rule = {
  name: "window-choice",
  isUsed: (problem) => hasSeveralWindows(problem) && (countsDuration(problem) || hasSoftWindows(problem)),
  needsSchedules: () => true,

  write({ problem, nodes, markStop }) {
    const { firstWindow } = problem.nodes;
    nodes.forEach((node, stop) => {
      if (firstWindow[node + 1] - firstWindow[node] > 1) markStop(stop);
    });
  },
};
