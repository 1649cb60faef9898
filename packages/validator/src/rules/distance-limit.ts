import type { DistanceLimit } from "@tourwright/proto";
import type { Field } from "../report.js";
import { checkCost, checkNotNegative, checkPair } from "../values.js";

export function checkDistanceLimit(limit: DistanceLimit | undefined, owner: "route" | "transition", at: Field): void {
  if (!limit) return;
  const { maxMeters, softMaxMeters, costPerKilometerAboveSoftMax: above, costPerKilometerBelowSoftMax: below } = limit;
  const maxAt = at.field("max_meters");
  const softAt = at.field("soft_max_meters");
  const aboveAt = at.field("cost_per_kilometer_above_soft_max");
  const belowAt = at.field("cost_per_kilometer_below_soft_max");
  checkNotNegative(maxMeters, maxAt, "DISTANCE_LIMIT_NEGATIVE_MAX");
  checkNotNegative(softMaxMeters, softAt, "DISTANCE_LIMIT_NEGATIVE_SOFT_MAX");
  checkCost(above, aboveAt, "DISTANCE_LIMIT_INVALID_COST_AFTER_SOFT_MAX");
  checkCost(below, belowAt, "DISTANCE_LIMIT_ERROR");
  checkPair(
    at,
    [softAt.name, softMaxMeters !== undefined, "DISTANCE_LIMIT_SOFT_MAX_WITHOUT_COST_AFTER_SOFT_MAX"],
    [aboveAt.name, above !== undefined, "DISTANCE_LIMIT_COST_AFTER_SOFT_MAX_WITHOUT_SOFT_MAX"],
  );
  if (maxMeters !== undefined && softMaxMeters !== undefined && maxMeters >= 0n && softMaxMeters > maxMeters) {
    softAt.error("DISTANCE_LIMIT_SOFT_MAX_LARGER_THAN_MAX", `Keep this under max_meters, ${maxMeters}.`, softMaxMeters);
  }
  if (below && owner === "route") {
    const message = "Only transition attributes take this cost. Use the vehicle's cost_per_kilometer instead.";
    belowAt.error("DISTANCE_LIMIT_ERROR", message, below);
  } else if (below && softMaxMeters === undefined) {
    belowAt.error("DISTANCE_LIMIT_ERROR", "Set soft_max_meters too, or remove this cost.", below);
  }
  if (maxMeters !== undefined && owner === "transition") {
    const message = "This limit holds here, but Google takes only soft_max_meters on a transition.";
    maxAt.tolerate("TRANSITION_ATTRIBUTES_DISTANCE_LIMIT_MAX_METERS_UNSUPPORTED", message, maxMeters);
  }
}
