import type { Vehicle_DurationLimit as DurationLimit } from "@tourwright/proto";
import { SECONDS_PER_DAY } from "@tourwright/proto/internal";
import type { Field } from "../report.js";
import { checkDuration, checkReachable, type Horizon } from "../time.js";
import { checkCost, checkPair } from "../values.js";

/** The hard limit in seconds, if there is a sound one. */
export function checkDurationLimit(limit: DurationLimit | undefined, horizon: Horizon, at: Field): number | undefined {
  if (!limit) return undefined;
  const maxAt = at.field("max_duration");
  const max = checkDuration(limit.maxDuration, maxAt, "DURATION_LIMIT_MAX_DURATION_NEGATIVE_OR_NAN");
  checkReachable(max, horizon, maxAt, "DURATION_LIMIT_MAX_DURATION_EXCEEDS_GLOBAL_DURATION");
  checkSoftMax(limit, max, horizon, at);
  checkQuadraticSoftMax(limit, max, horizon, at);
  return max;
}

function checkSoftMax(limit: DurationLimit, max: number | undefined, horizon: Horizon, at: Field): void {
  const softAt = at.field("soft_max_duration");
  const costAt = at.field("cost_per_hour_after_soft_max");
  const cost = limit.costPerHourAfterSoftMax;
  const soft = checkDuration(limit.softMaxDuration, softAt, "DURATION_LIMIT_SOFT_MAX_DURATION_NEGATIVE_OR_NAN");
  checkReachable(soft, horizon, softAt, "DURATION_LIMIT_SOFT_MAX_DURATION_EXCEEDS_GLOBAL_DURATION");
  checkCost(cost, costAt, "DURATION_LIMIT_INVALID_COST_PER_HOUR_AFTER_SOFT_MAX");
  checkPair(
    at,
    [softAt.name, !!limit.softMaxDuration, "DURATION_LIMIT_SOFT_MAX_WITHOUT_COST_AFTER_SOFT_MAX"],
    [costAt.name, cost !== undefined, "DURATION_LIMIT_COST_AFTER_SOFT_MAX_WITHOUT_SOFT_MAX"],
  );
  if (soft !== undefined && max !== undefined && soft > max) {
    softAt.error("DURATION_LIMIT_SOFT_MAX_LARGER_THAN_MAX", `Keep this under max_duration, ${max}s.`, `${soft}s`);
  }
}

function checkQuadraticSoftMax(limit: DurationLimit, max: number | undefined, horizon: Horizon, at: Field): void {
  const softAt = at.field("quadratic_soft_max_duration");
  const costAt = at.field("cost_per_square_hour_after_quadratic_soft_max");
  const { quadraticSoftMaxDuration: duration, costPerSquareHourAfterQuadraticSoftMax: cost } = limit;
  const soft = checkDuration(duration, softAt, "DURATION_LIMIT_QUADRATIC_SOFT_MAX_DURATION_NEGATIVE_OR_NAN");
  checkReachable(soft, horizon, softAt, "DURATION_LIMIT_QUADRATIC_SOFT_MAX_DURATION_EXCEEDS_GLOBAL_DURATION");
  checkCost(cost, costAt, "DURATION_LIMIT_INVALID_COST_AFTER_QUADRATIC_SOFT_MAX");
  checkPair(
    at,
    [softAt.name, !!duration, "DURATION_LIMIT_QUADRATIC_SOFT_MAX_WITHOUT_COST_PER_SQUARE_HOUR"],
    [costAt.name, cost !== undefined, "DURATION_LIMIT_COST_PER_SQUARE_HOUR_WITHOUT_QUADRATIC_SOFT_MAX"],
  );
  if (soft === undefined) return;
  if (!limit.maxDuration) {
    const message = "Google may ask for a hard limit too. Set max_duration, at most a day above this.";
    softAt.tolerate("DURATION_LIMIT_QUADRATIC_SOFT_MAX_WITHOUT_MAX", message, `${soft}s`);
  } else if (max !== undefined && soft > max) {
    const message = `Keep this under max_duration, ${max}s.`;
    softAt.error("DURATION_LIMIT_QUADRATIC_SOFT_MAX_LARGER_THAN_MAX", message, `${soft}s`);
  } else if (max !== undefined && max - soft > SECONDS_PER_DAY) {
    const message = `Keep this within a day (${SECONDS_PER_DAY}s) of max_duration, ${max}s.`;
    softAt.error("DURATION_LIMIT_DIFF_BETWEEN_MAX_AND_QUADRATIC_SOFT_MAX_TOO_LARGE", message, `${soft}s`);
  }
}
