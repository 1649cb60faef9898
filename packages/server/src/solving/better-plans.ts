import type { Progress } from "@tourwright/solver";

/** Passes on improvements only, and holds them back so that sending takes at most a fifth of the time. */
export function onBetterPlan(send: (progress: Progress) => void): (progress: Progress) => void {
  let cost = Infinity;
  let skipped = Infinity;
  let quietUntil = 0;
  return (progress) => {
    const began = performance.now();
    const better = progress.skippedMandatory === skipped ? progress.cost < cost : progress.skippedMandatory < skipped;
    if (!better || began < quietUntil) return;
    cost = progress.cost;
    skipped = progress.skippedMandatory;
    send(progress);
    quietUntil = began + 5 * (performance.now() - began);
  };
}
