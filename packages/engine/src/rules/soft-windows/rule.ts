import { hasSoftWindows } from "../../compile/lookups.js";
import { kernelSeconds, NEVER } from "../kernel-view.js";
import type { Rule } from "../rule.js";

/** Prices for beginning a visit, or a route's start or end, before or after a soft window. */
export const softWindowsRule: Rule = {
  name: "soft-windows",
  isUsed: hasSoftWindows,
  needsSchedules: () => true,
  room: ({ nodes: { firstWindow } }, { nodes }) => ({
    MOST_SOFT_WINDOWS: nodes.reduce((sum, node) => sum + firstWindow[node + 1] - firstWindow[node], 0),
  }),

  write({ problem, columns, nodes, markStop }) {
    const { firstWindow, windows } = problem.nodes;
    const [softOpens, softCloses] = [columns.ints("softOpens"), columns.ints("softCloses")];
    const [earlyRate, lateRate] = [columns.doubles("earlyRate"), columns.doubles("lateRate")];
    columns.set({ hasEarlyRates: windows.earlyRate.some((rate) => rate > 0) });
    let cell = 0;
    nodes.forEach((node, stop) => {
      for (let window = firstWindow[node]; window < firstWindow[node + 1]; window++, cell++) {
        earlyRate[cell] = windows.earlyRate[window];
        lateRate[cell] = windows.lateRate[window];
        softOpens[cell] = earlyRate[cell] > 0 ? kernelSeconds(windows.softOpens[window]) : -NEVER;
        softCloses[cell] = lateRate[cell] > 0 ? kernelSeconds(windows.softCloses[window]) : NEVER;
        if (earlyRate[cell] + lateRate[cell] > 0) markStop(stop);
      }
    });
  },
};
