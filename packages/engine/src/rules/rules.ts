import type { Problem } from "../compile/problem.js";
import { breaksRule } from "./breaks/rule.js";
import { globalDurationRule } from "./global-duration/rule.js";
import { loadTermsRule } from "./load-terms/rule.js";
import { precedenceRule } from "./precedence/rule.js";
import { rideLimitsRule } from "./ride-limits/rule.js";
import type { Rule, ShortCut } from "./rule.js";
import { shipmentTypesRule } from "./shipment-types/rule.js";
import { softWindowsRule } from "./soft-windows/rule.js";
import { trafficRule } from "./traffic/rule.js";
import { travelLimitsRule } from "./travel-limits/rule.js";
import { unloadingRule } from "./unloading/rule.js";
import { windowChoiceRule } from "./window-choice/rule.js";

export const RULES: readonly Rule[] = [
  breaksRule,
  globalDurationRule,
  loadTermsRule,
  precedenceRule,
  rideLimitsRule,
  shipmentTypesRule,
  softWindowsRule,
  trafficRule,
  travelLimitsRule,
  unloadingRule,
  windowChoiceRule,
];

export function rulesOf({ uses }: Problem): Rule[] {
  return RULES.filter((rule) => uses.rules.includes(rule.name));
}

export function isForbidden(problem: Problem, shortCut: ShortCut): boolean {
  return rulesOf(problem).some((rule) => rule.forbids?.includes(shortCut));
}
