import type { Arcs } from "../compile/arcs.js";
import { lastOpen, nextOpen } from "../compile/lookups.js";
import type { BreakPlan, Problem } from "../compile/problem.js";
import type { NewVisit } from "./new-visit.js";
import type { RouteView } from "./route-view.js";
import { SingleBreak } from "./single-break.js";

/**
 * Whether the requested breaks fit among the windows. A route's earliest and latest times are kept once for each number
 * of breaks taken, so that an insertion is judged with every place for the breaks, not only the present one.
 */
export class Breaks {
  private readonly single: SingleBreak;

  constructor(
    private readonly problem: Problem,
    private readonly arcs: Arcs,
  ) {
    this.single = new SingleBreak(arcs);
  }

  /** Given the windows by position, and the summary without breaks. Clears the summary's `onTime` if the breaks fit nowhere. */
  readonly summarise = (route: RouteView, opens: Float64Array, closes: Float64Array): void => {
    const { timeSummary } = route;
    const plan = route.type.breaks;
    const breaks = plan.length.length;
    timeSummary.breakLayers = breaks === 0 ? 0 : breaks + 1;
    if (breaks === 0) return;
    if (breaks === 1 && !this.problem.uses.severalWindows) {
      timeSummary.onTime = this.single.summarise(route);
      timeSummary.breakLayers = Number(timeSummary.onTime);
      return;
    }
    timeSummary.reserveBreaks(route.size * (breaks + 1));
    timeSummary.onTime = this.forward(route, plan, opens, closes);
    for (let k = 0; k < breaks; k++) if (plan.earliest[k] > plan.latest[k]) timeSummary.onTime = false;
    if (timeSummary.onTime) this.backward(route, plan, opens, closes);
    else timeSummary.breakLayers = 0;
  };

  private readonly forward = (
    route: RouteView,
    plan: BreakPlan,
    opens: Float64Array,
    closes: Float64Array,
  ): boolean => {
    const { nodes, uses, transitions } = this.problem;
    const { earliestAfterBreaks: begins, breakLayers: layers, reached, worked } = route.timeSummary;
    const { legSpan, legSeconds } = route;
    const { earliest, latest, length } = plan;
    // Of many breaks, only a few can come next at any stop. `fewest` and `most` bound the layers that reach the stop before.
    let fewest = 0;
    let most = 0;
    for (let at = 0; at < route.size; at++) {
      const service = worked[at] - reached[at];
      const delay = at > 0 && transitions !== undefined ? reached[at] - worked[at - 1] - legSeconds[at - 1] : 0;
      let arrival = at === 0 ? 0 : Infinity;
      const until = most;
      let k = fewest;
      if (k > 0) begins.fill(Infinity, at * layers, at * layers + k);
      fewest = layers;
      for (; k < layers && (k <= until || arrival <= closes[at]); k++) {
        if (k > 0) arrival = Math.max(arrival, earliest[k - 1] + delay) + length[k - 1];
        const straight = at > 0 ? begins[(at - 1) * layers + k] + legSpan[at - 1] : Infinity;
        if (straight < arrival) arrival = straight;
        let begin = Math.max(arrival, opens[at]);
        if (uses.severalWindows) begin = nextOpen(nodes, route.nodes[at], begin);
        // The next break cannot begin before this stop is over.
        if (begin > closes[at] || (k < layers - 1 && begin + service > latest[k])) begin = Infinity;
        else {
          if (k < fewest) fewest = k;
          most = k;
        }
        begins[at * layers + k] = begin;
      }
      if (fewest === layers) return false;
      if (k < layers) begins.fill(Infinity, at * layers + k, (at + 1) * layers);
    }
    return true;
  };

  private readonly backward = (route: RouteView, plan: BreakPlan, opens: Float64Array, closes: Float64Array): void => {
    const { nodes, uses, transitions } = this.problem;
    const { latestAfterBreaks: begins, breakLayers: layers, reached, worked } = route.timeSummary;
    const { legSpan, legSeconds } = route;
    const { earliest, latest, length } = plan;
    const last = route.size - 1;
    let fewest = 0;
    let most = layers - 1;
    for (let at = last; at >= 0; at--) {
      const service = worked[at] - reached[at];
      const delay = at < last && transitions !== undefined ? legSpan[at] - service - legSeconds[at] : 0;
      let arrival = -Infinity;
      const until = fewest;
      let k = most;
      if (k < layers - 1) begins.fill(-Infinity, at * layers + k + 1, (at + 1) * layers);
      most = -1;
      for (; k >= 0 && (k >= until || arrival >= opens[at]); k--) {
        if (k < layers - 1) arrival = arrival - length[k] >= earliest[k] + delay ? arrival - length[k] : -Infinity;
        if (at < last && begins[(at + 1) * layers + k] > arrival) arrival = begins[(at + 1) * layers + k];
        let begin = closes[at];
        if (at < last && arrival - legSpan[at] < begin) begin = arrival - legSpan[at];
        if (k < layers - 1 && latest[k] - service < begin) begin = latest[k] - service;
        if (uses.severalWindows) begin = lastOpen(nodes, route.nodes[at], begin);
        if (begin < opens[at] || (k > 0 && begin < earliest[k - 1] + length[k - 1])) begin = -Infinity;
        else {
          if (k > most) most = k;
          fewest = k;
        }
        begins[at * layers + k] = begin;
      }
      if (k >= 0) begins.fill(-Infinity, at * layers, at * layers + k + 1);
    }
  };

  /**
   * Whether the breaks leave room for a visit in this gap, `lead` after the stop before it and `trail` ahead of the stop
   * after it.
   */
  readonly admit = (route: RouteView, visit: NewVisit, gap: number, lead: number, trail: number): boolean => {
    const { earliestAfterBreaks, latestAfterBreaks, breakLayers: layers, reached, worked } = route.timeSummary;
    if (layers < 2) return layers === 0 || this.single.admit(route, visit, gap, lead, trail);
    const { earliest, latest, length } = route.type.breaks;
    const before = worked[gap] - reached[gap] + lead;
    const { transitions } = this.arcs;
    const delayBefore = transitions === undefined ? 0 : transitions.between(route.nodes[gap], visit.node).delay;
    const delayAfter = transitions === undefined ? 0 : transitions.between(visit.node, route.nodes[gap + 1]).delay;
    let here = Infinity;
    let next = Infinity;
    for (let k = 0; k < layers; k++) {
      if (k > 0) {
        here = Math.max(here, earliest[k - 1] + delayBefore) + length[k - 1];
        next = Math.max(next, earliest[k - 1] + delayAfter) + length[k - 1];
      }
      here = Math.min(here, earliestAfterBreaks[gap * layers + k] + before);
      let begin = Math.max(here, visit.opens);
      if (visit.hasGaps) begin = nextOpen(this.problem.nodes, visit.node, begin);
      if (begin <= visit.closes && (k === layers - 1 || begin + visit.service <= latest[k]))
        next = Math.min(next, begin + trail);
      if (next <= latestAfterBreaks[(gap + 1) * layers + k]) return true;
    }
    return false;
  };
}
