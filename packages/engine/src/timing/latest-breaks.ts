import { mostBreaksOf } from "../compile/lookups.js";
import type { BreakPlan, Problem } from "../compile/problem.js";
import { type Sequence, serviceAt } from "./sequence.js";

/** Places breaks as a driver would: each as late as its window and the frequencies allow, and no longer than they ask. */
export class LatestBreaks {
  /** By the number of breaks: room for a plan. */
  private readonly plans: { earliest: Float64Array; latest: Float64Array; length: Float64Array }[] = [];
  /** By frequency: when the next break that counts for it is due. */
  private readonly dueAt: Float64Array;
  readonly gaps: Int32Array;

  constructor(private readonly problem: Problem) {
    this.gaps = new Int32Array(mostBreaksOf(problem.fleet));
    this.dueAt = new Float64Array(
      problem.fleet.types.reduce((most, type) => Math.max(most, type.frequencies.length), 0),
    );
  }

  /** Sets `gaps`, and returns the breaks with their lengths. It drives on without waiting more than needed. */
  readonly place = (route: Sequence, opens: Float64Array, closes: Float64Array): BreakPlan => {
    const { gaps, dueAt } = this;
    const { frequencies, breakPlans } = route.type;
    const { earliest, latest, length: requested } = breakPlans[0];
    const breaks = requested.length;
    this.plans[breaks] ??= { earliest, latest, length: requested.slice() };
    const plan = this.plans[breaks];
    plan.earliest = earliest;
    plan.latest = latest;
    plan.length.set(requested);
    let time = Math.min(closes[0], Math.max(opens[0], opens[1] - route.legSpan[0]));
    let workLeft = route.work;
    let shortest = Infinity;
    for (let at = 0; at < frequencies.length; at++) {
      dueAt[at] = time + frequencies[at].maxInterval;
      shortest = Math.min(shortest, frequencies[at].maxInterval);
    }
    let k = 0;
    for (let gap = 0; gap < route.size - 1; gap++) {
      time = Math.max(opens[gap + 1], time + route.legSpan[gap]);
      workLeft -= route.legSpan[gap];
      while (k < breaks) {
        let due = latest[k];
        for (let at = 0; at < frequencies.length; at++) due = Math.min(due, dueAt[at]);
        if (time + serviceAt(this.problem.nodes, route, gap + 1) <= due) break;
        const begin = Math.max(earliest[k], Math.min(time, due));
        // A frequency that could not wait for the next break has to be met by this one.
        const next = Math.min(
          time + workLeft,
          k + 1 < breaks ? Math.min(latest[k + 1], begin + shortest / 2) : Infinity,
        );
        for (let at = 0; at < frequencies.length; at++) {
          if (dueAt[at] < next + requested[k]) plan.length[k] = Math.max(plan.length[k], frequencies[at].minLength);
        }
        for (let at = 0; at < frequencies.length; at++) {
          if (plan.length[k] >= frequencies[at].minLength)
            dueAt[at] = begin + plan.length[k] + frequencies[at].maxInterval;
        }
        time = Math.max(time, begin) + plan.length[k];
        gaps[k++] = gap;
      }
    }
    for (; k < breaks; k++) gaps[k] = route.size - 1;
    return plan;
  };
}
