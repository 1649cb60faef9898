const TRANSIT_MS = { least: 100, share: 0.1, most: 2000 };

/** When the solver must have its answer, so that it reaches the caller before the caller's own deadline. */
export function answerDue(startedAt: number, callerDeadline: number | undefined, maxSolveSeconds: number): number {
  const latest = startedAt + maxSolveSeconds * 1000;
  if (callerDeadline === undefined) return latest;
  const available = callerDeadline - startedAt;
  const transit = Math.min(TRANSIT_MS.least + available * TRANSIT_MS.share, TRANSIT_MS.most, available / 2);
  return Math.min(latest, callerDeadline - transit);
}
