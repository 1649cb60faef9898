import type { SearchOptions } from "../contract.js";
import type { StepAllowance } from "./step-allowance.js";

/** How much search is left: a number of steps, or the time up to a deadline. */
export class Budget {
  steps = 0;
  totalSteps: number;
  private readonly began = Date.now();

  constructor(
    readonly allowance: StepAllowance,
    readonly deadline: number,
    private readonly signal: SearchOptions["signal"],
  ) {
    this.totalSteps = allowance.steps;
  }

  get isTimed(): boolean {
    return this.totalSteps === Infinity;
  }

  get interrupted(): boolean {
    return this.signal?.aborted === true || Date.now() >= this.deadline;
  }

  get seconds(): number {
    return (this.deadline - this.began) / 1000;
  }

  get stepsLeft(): number {
    return this.totalSteps - this.steps;
  }

  /** Runs a phase whose steps come out of a reserve first. */
  async withReserve<Result>(purpose: keyof StepAllowance["reserves"], phase: () => Promise<Result>): Promise<Result> {
    const [before, reserve] = [this.steps, this.allowance.reserves[purpose]];
    this.totalSteps += reserve;
    const result = await phase();
    this.totalSteps -= Math.max(0, reserve - (this.steps - before));
    return result;
  }

  /** From 0 to 1. */
  get spent(): number {
    if (this.interrupted) return 1;
    const time = (Date.now() - this.began) / (this.deadline - this.began);
    // The clock takes over from the steps only late, so that a search with time to spare always goes the same way.
    return Math.min(1, this.isTimed ? time : Math.max(1 - this.stepsLeft / this.totalSteps, 2 * time - 1));
  }
}
