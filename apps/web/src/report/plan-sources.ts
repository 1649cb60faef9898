import type { OptimizeToursRequest, OptimizeToursResponse } from "@tourwright/proto";
import type { Explanation, ForecastPeriod, Violation } from "@tourwright/proto/tourwright/v1/plan_pb";

/** What a program gives to have a plan shown. */
export interface PlanSources {
  readonly request: OptimizeToursRequest;
  /** As the solver or `evaluate` gives it, so that its indices fit the request. */
  readonly response: OptimizeToursResponse;
  readonly violations?: readonly Violation[];
  readonly explanations?: readonly Explanation[];
  /** From `evaluate`: the traffic that is not in the request. */
  readonly forecast?: readonly ForecastPeriod[];
  /** By vehicle, the addresses at which it starts and ends. */
  readonly depots?: readonly { readonly start?: string; readonly end?: string }[];
}
