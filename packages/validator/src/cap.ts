import type { OptimizeToursRequest, OptimizeToursValidationError } from "@tourwright/proto";

const DEFAULT_FINDINGS = 100;
const MOST_FINDINGS = 10_000;

export function capOf({ maxValidationErrors = 0 }: OptimizeToursRequest): number {
  return maxValidationErrors > 0 ? Math.min(maxValidationErrors, MOST_FINDINGS) : DEFAULT_FINDINGS;
}

/** As many of the findings as the request asks for. */
export function capped(
  request: OptimizeToursRequest,
  findings: readonly OptimizeToursValidationError[],
): OptimizeToursValidationError[] {
  return findings.slice(0, capOf(request));
}
