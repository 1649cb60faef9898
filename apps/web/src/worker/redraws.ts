import type { PlanEditor } from "@tourwright/solver";

interface Step {
  readonly cost: number;
  plan(): PlanEditor;
}

const LEAST_REDRAW_MILLISECONDS = 400;

/** Passes on every cost, and the latest plan as often as the page can draw one. */
export class Redraws {
  private latest?: Step;
  private shownCost?: number;
  private isResting = false;

  constructor(private readonly show: (cost: number, plan?: PlanEditor) => Promise<void> | void) {}

  readonly onStep = (step: Step): void => {
    this.latest = step;
    void this.show(step.cost);
    void this.redraw();
  };

  /** Gives the last step. */
  end(): Step | undefined {
    const { latest } = this;
    this.latest = undefined;
    return latest;
  }

  private async redraw(): Promise<void> {
    while (!this.isResting && this.latest && this.latest.cost !== this.shownCost) {
      this.isResting = true;
      const began = Date.now();
      this.shownCost = this.latest.cost;
      await this.show(this.latest.cost, this.latest.plan());
      // Redraws take a small share of the time, however large the plan and however slow the device.
      await new Promise((resolve) =>
        setTimeout(resolve, Math.max(LEAST_REDRAW_MILLISECONDS, 4 * (Date.now() - began))),
      );
      this.isResting = false;
    }
  }
}
