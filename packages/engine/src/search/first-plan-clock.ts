import type { SearchOptions } from "../contract.js";
import type { Pace } from "../kernel/insertions.js";
import { DEADLINES, WORK } from "../tuning.js";

/** How far the first plan has come. */
export interface Headway {
  readonly work: number;
  readonly servedShare: number;
}

export interface Pacer {
  /** Asked before each shipment, with the number that are still to be tried. */
  paceFor(left: number, headway: Headway): Pace;
  isOver(headway: Headway): boolean;
}

/** Paces the first plan so that it is whole by the deadline. With time to spare it goes by work alone, not by the clock. */
export class FirstPlanClock implements Pacer {
  private readonly began = Date.now();
  private tried = 0;

  constructor(private readonly options: Pick<SearchOptions, "deadline" | "firstPlanDeadline" | "signal">) {}

  paceFor(left: number, { work }: Headway): Pace {
    const { carefulWork, hasteFrom, rush } = DEADLINES.firstPlan;
    const tried = this.tried++;
    if (this.isSmall(work, left, 1)) return "careful";
    if (this.options.signal?.aborted) return "rushed";
    const due = this.dueFor(1);
    const isDear = work > carefulWork.base + carefulWork.perShipment * tried;
    if (due === Infinity) return isDear ? "hasty" : "careful";
    const now = Date.now();
    const allowed = due - this.began;
    const needed = ((now - this.began) / Math.max(1, tried)) * left;
    const keptBack = Math.max(rush.share * allowed, rush.millisecondsPerShipment * left);
    if (due - now <= keptBack && (tried === 0 || due - now <= rush.slowing * needed)) return "rushed";
    const isBehind = now - this.began > hasteFrom * allowed && now + needed > due - keptBack;
    return isDear || isBehind ? "hasty" : "careful";
  }

  isOver({ work, servedShare }: Headway): boolean {
    if (this.isSmall(work, 0, servedShare)) return false;
    return this.options.signal?.aborted || Date.now() >= this.dueFor(servedShare);
  }

  /** Whether the plan, with so many more placings, is too quick to make and to report for the clock to matter. */
  private isSmall(done: number, more: number, servedShare: number): boolean {
    const { graceWork, graceAnswer } = DEADLINES.firstPlan;
    const work = done + (this.tried + more) * WORK.perFirstPlacing;
    return work < graceWork && this.dueFor(servedShare) + graceAnswer >= this.dueFor(0);
  }

  private dueFor(servedShare: number): number {
    return this.options.firstPlanDeadline?.(servedShare) ?? this.options.deadline;
  }
}
