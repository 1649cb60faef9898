import type { Problem } from "../compile/problem.js";
import type { Capacity } from "./capacity.js";
import { loadTermsRule } from "./load-terms.js";
import type { Rule } from "./rule.js";
import { softTravelLimitsRule } from "./soft-travel-limits.js";
import { typeIncompatibilityRule } from "./type-incompatibility.js";
import { typeRequirementRule } from "./type-requirement.js";
import { unloadingRule } from "./unloading.js";

/** The rules that this problem uses. */
export function rulesOf(problem: Problem, capacity: Capacity): Rule[] {
  return [
    softTravelLimitsRule(problem),
    unloadingRule(problem),
    typeIncompatibilityRule(problem),
    typeRequirementRule(problem),
    loadTermsRule(problem, capacity),
  ].filter((rule) => rule !== undefined);
}
