import type {
  Vehicle_LoadLimit_Interval as Interval,
  Vehicle_LoadLimit_LoadCost as LoadCost,
  Vehicle_LoadLimit as LoadLimit,
} from "@tourwright/proto";
import type { Field } from "../report.js";
import { checkCost, checkNotNegative, checkPair } from "../values.js";

export function checkLoadLimit(limit: LoadLimit, at: Field): void {
  const { maxLoad, softMaxLoad, costPerUnitAboveSoftMax: cost } = limit;
  const softAt = at.field("soft_max_load");
  const costAt = at.field("cost_per_unit_above_soft_max");
  checkNotNegative(maxLoad, at.field("max_load"), "LOAD_LIMIT_MAX_LOAD_NEGATIVE_VALUE");
  checkNotNegative(softMaxLoad, softAt, "LOAD_LIMIT_NEGATIVE_SOFT_MAX");
  checkCost(cost, costAt, "LOAD_LIMIT_INVALID_COST_ABOVE_SOFT_MAX");
  checkPair(
    at,
    [softAt.name, softMaxLoad !== 0n, "LOAD_LIMIT_SOFT_MAX_WITHOUT_COST_ABOVE_SOFT_MAX"],
    [costAt.name, cost !== 0, "LOAD_LIMIT_COST_ABOVE_SOFT_MAX_WITHOUT_SOFT_MAX"],
  );
  const capacity = maxLoad !== undefined && maxLoad >= 0n ? maxLoad : undefined;
  if (capacity !== undefined && softMaxLoad > capacity) {
    softAt.error("LOAD_LIMIT_SOFT_MAX_ABOVE_MAX", within(capacity), softMaxLoad);
  }
  if (limit.startLoadInterval) checkInterval(limit.startLoadInterval, capacity, at.field("start_load_interval"));
  if (limit.endLoadInterval) checkInterval(limit.endLoadInterval, capacity, at.field("end_load_interval"));
  if (limit.costPerKilometer) checkLoadCost(limit.costPerKilometer, at.field("cost_per_kilometer"));
  if (limit.costPerTraveledHour) checkLoadCost(limit.costPerTraveledHour, at.field("cost_per_traveled_hour"));
}

function within(capacity: bigint): string {
  return `Keep this at or under max_load, ${capacity}.`;
}

function checkInterval({ min, max }: Interval, capacity: bigint | undefined, at: Field): void {
  checkNotNegative(min, at.field("min"), "INTERVAL_NEGATIVE_MIN");
  checkNotNegative(max, at.field("max"), "INTERVAL_NEGATIVE_MAX");
  if (max !== undefined && max >= 0n && min > max) {
    at.error("INTERVAL_MIN_EXCEEDS_MAX", "Keep min at or under max.", `${min}, ${max}`);
  }
  if (capacity === undefined) return;
  if (min > capacity) at.field("min").error("INTERVAL_MIN_EXCEEDS_CAPACITY", within(capacity), min);
  if (max !== undefined && max > capacity)
    at.field("max").error("INTERVAL_MAX_EXCEEDS_CAPACITY", within(capacity), max);
}

function checkLoadCost(cost: LoadCost, at: Field): void {
  checkNotNegative(cost.loadThreshold, at.field("load_threshold"), "LOAD_LIMIT_ERROR");
  checkCost(cost.costPerUnitBelowThreshold, at.field("cost_per_unit_below_threshold"), "LOAD_LIMIT_ERROR");
  checkCost(cost.costPerUnitAboveThreshold, at.field("cost_per_unit_above_threshold"), "LOAD_LIMIT_ERROR");
}
