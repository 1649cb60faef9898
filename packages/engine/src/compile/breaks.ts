import type { BreakRule } from "@tourwright/proto";
import type { BreakPlan, Frequency } from "./problem.js";
import { wholeSeconds } from "./values.js";

export function frequenciesOf(rule: BreakRule | undefined): Frequency[] {
  return (rule?.frequencyConstraints ?? []).map((constraint) => ({
    minLength: wholeSeconds(constraint.minBreakDuration, 0),
    maxInterval: wholeSeconds(constraint.maxInterBreakDuration, Infinity),
  }));
}

export function breakPlansOf(rule: BreakRule | undefined, origin: number): BreakPlan[] {
  const requests = rule?.breakRequests ?? [];
  const requested = requests.map((request) => wholeSeconds(request.minDuration, 0));
  const versions = new Map([[requested.join(), requested]]);
  for (const { minLength } of frequenciesOf(rule)) {
    // Each break lengthened alone, then all of them.
    for (let only = 0; only <= requests.length; only++) {
      const lengths = requested.map((length, index) =>
        index === only || only === requests.length ? Math.max(length, minLength) : length,
      );
      versions.set(lengths.join(), lengths);
    }
  }
  return [...versions.values()].map((lengths) => {
    const earliest = Float64Array.from(requests, (request) => wholeSeconds(request.earliestStartTime, origin) - origin);
    const latest = Float64Array.from(requests, (request) => wholeSeconds(request.latestStartTime, Infinity) - origin);
    for (let k = 1; k < lengths.length; k++) earliest[k] = Math.max(earliest[k], earliest[k - 1] + lengths[k - 1]);
    for (let k = lengths.length - 2; k >= 0; k--) latest[k] = Math.min(latest[k], latest[k + 1] - lengths[k]);
    return { earliest, latest, length: Float64Array.from(lengths) };
  });
}
