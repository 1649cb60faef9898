import type { OptimizeToursRequest, OptimizeToursValidationError } from "@tourwright/proto";
import type { Problem } from "../model/problem.js";

/** What a report is about, apart from the plan. */
export interface Subject {
  readonly request: OptimizeToursRequest;
  readonly problem: Problem;
  readonly injection: {
    readonly excludedShipments: ReadonlySet<number>;
    /** The excluded shipments that are tied to an ignored vehicle, with that vehicle. */
    readonly strandedShipments: ReadonlyMap<number, number>;
  };
  readonly warnings: OptimizeToursValidationError[];
}
