import type { Problem } from "../compile/problem.js";
import { serviceAt } from "../timing/sequence.js";
import type { NewVisit } from "./new-visit.js";
import type { RouteView } from "./route-view.js";

/** Guesses in constant time what soft windows will charge for an insertion. */
export class SoftWindows {
  constructor(private readonly problem: Problem) {}

  /** As if soft windows were hard, with a missed one forgiven on the spot so that it does not weigh on the rest. */
  readonly summarise = (route: RouteView): void => {
    const { nodes } = this.problem;
    const { softOpens, softCloses, earlyRate, lateRate } = nodes.windows;
    const { nodes: stops, size, legSpan, timeSummary } = route;
    const { ready, due, softReady, softReadyRate, softDue, softDueRate } = timeSummary;
    let time = 0;
    let rate = Infinity;
    // Breaks count where they now are, though an insertion may move them.
    const { earliest, length } = route.type.breaks;
    const breaks = route.scheduled ? length.length : 0;
    let k = 0;
    for (let at = 0; at < size; at++) {
      const window = nodes.firstWindow[stops[at]];
      const service = serviceAt(nodes, route, at);
      if (softOpens[window] > time) {
        time = softOpens[window];
        rate = earlyRate[window];
      }
      if (time > softCloses[window]) {
        time = softCloses[window];
        rate = Math.min(rate, lateRate[window]);
      }
      if (time + service <= ready[at]) {
        time = ready[at] - service;
        rate = Infinity;
      }
      softReady[at] = time + service;
      softReadyRate[at] = rate;
      time += legSpan[at];
      for (; k < breaks && route.breakGaps[k] <= at; k++)
        if (route.breakGaps[k] === at) time = Math.max(time, earliest[k]) + length[k];
    }
    time = Infinity;
    for (let at = size - 1; at >= 0; at--) {
      const window = nodes.firstWindow[stops[at]];
      if (softCloses[window] < time) {
        time = softCloses[window];
        rate = lateRate[window];
      }
      if (time < softOpens[window]) {
        time = softOpens[window];
        rate = Math.min(rate, earlyRate[window]);
      }
      if (time >= due[at]) {
        time = due[at];
        rate = Infinity;
      }
      softDue[at] = time;
      softDueRate[at] = rate;
      if (at > 0) time -= legSpan[at - 1];
      for (; k > 0 && route.breakGaps[k - 1] >= at - 1; k--)
        if (route.breakGaps[k - 1] === at - 1) time -= length[k - 1];
    }
  };

  /** Drops the gaps at either end where missing the visit's soft window would cost `bar` or more even with no travel. */
  readonly narrow = (route: RouteView, visit: NewVisit, bar: number): void => {
    const { windows, firstWindow } = this.problem.nodes;
    const { softReady, softReadyRate, softDue, softDueRate } = route.timeSummary;
    const window = firstWindow[visit.node];
    const lateRate = windows.lateRate[window];
    const earlyRate = visit.hasGaps ? 0 : windows.earlyRate[window];
    const closes = windows.softCloses[window];
    const done = windows.softOpens[window] + visit.service;
    let { firstGap, lastGap } = visit;
    if (bar <= 0) return;
    while (
      lateRate > 0 &&
      firstGap <= lastGap &&
      conflict(softReady[lastGap] - closes, softReadyRate[lastGap], lateRate) >= bar
    )
      lastGap--;
    while (
      earlyRate > 0 &&
      firstGap <= lastGap &&
      conflict(done - softDue[firstGap + 1], earlyRate, softDueRate[firstGap + 1]) >= bar
    )
      firstGap++;
    visit.firstGap = firstGap;
    visit.lastGap = lastGap;
  };

  /**
   * A guess at what soft windows charge for a visit in this gap, `lead` after the stop before it and `trail` ahead of the
   * stop after it: the worst of the conflicts between its own window and the stops on either side.
   */
  readonly cost = (route: RouteView, visit: NewVisit, gap: number, lead: number, trail: number): number => {
    const { windows, firstWindow } = this.problem.nodes;
    const { softReady, softReadyRate, softDue, softDueRate, reached, worked } = route.timeSummary;
    const window = firstWindow[visit.node];
    const arrival = softReady[gap] + lead;
    const latest = softDue[gap + 1] - trail;
    const already = Math.max(0, softReady[gap] + reached[gap + 1] - worked[gap] - softDue[gap + 1]);
    const squeeze = conflict(arrival - latest - already, softReadyRate[gap], softDueRate[gap + 1]);
    const lateRate = windows.lateRate[window];
    const earlyRate = windows.earlyRate[window];
    const late =
      lateRate > 0
        ? conflict(arrival - windows.softCloses[window], softReadyRate[gap], lateRate)
        : conflict(arrival - visit.closes, softReadyRate[gap], Infinity);
    const early =
      earlyRate > 0 && !visit.hasGaps
        ? conflict(windows.softOpens[window] - latest, earlyRate, softDueRate[gap + 1])
        : conflict(visit.opens - latest, Infinity, softDueRate[gap + 1]);
    return Math.max(squeeze, late, early);
  };
}

/** The cheaper side gives way. */
function conflict(seconds: number, oneRate: number, otherRate: number): number {
  const rate = Math.min(oneRate, otherRate);
  return seconds > 0 && rate < Infinity ? seconds * rate : 0;
}
