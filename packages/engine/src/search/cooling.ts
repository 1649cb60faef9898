import type { Problem } from "../compile/problem.js";
import type { Outcome } from "../plan/job.js";
import { type Solution, visitsPerRoute } from "../plan/solution.js";
import { COOLING, type CoolingSchedule } from "../tuning.js";

export function coolingScheduleOf({ uses, hubs }: Problem, start: Solution): CoolingSchedule {
  const reloads = start.routes.flatMap(({ visits }) => visits.slice(1, -1).filter((node) => node >= hubs.firstStop));
  if (!uses.pairs && reloads.length > start.routes.length) return COOLING.withReloads;
  const ofSingles = uses.times ? COOLING.withWindows : COOLING.plain;
  const ofPairs = uses.rideLimits ? COOLING.withRides : COOLING.withPairs;
  const schedule = uses.pairs ? ofPairs : ofSingles;
  const forLength = Math.min(COOLING.longRoutes.most, COOLING.longRoutes.heatPerVisit * visitsPerRoute(start));
  return { ...schedule, coolestStart: Math.max(schedule.coolestStart, forLength) };
}

/**
 * The temperature over one search. It first rises or falls until the plan is fluid, which under tight rules takes far
 * more heat than under loose ones. Then it falls geometrically to where the plan sets, and last it is quenched.
 */
export class Cooling {
  private hot: number;

  constructor(
    private readonly schedule: CoolingSchedule,
    private readonly scale: number,
  ) {
    this.hot = Math.max(Math.min(0.5, schedule.hottest), schedule.coolestStart);
  }

  temperatureAt(progress: number): number {
    const { quenchFrom } = this.schedule;
    const frozen = Math.min(Math.max(this.schedule.frozen, this.hot / 30), this.hot / 2);
    if (progress > quenchFrom) {
      return this.scale * frozen * (COOLING.quenched / frozen) ** ((progress - quenchFrom) / (1 - quenchFrom));
    }
    const cooled = Math.max(0, progress - COOLING.calibratedAt) / (quenchFrom - COOLING.calibratedAt);
    return this.scale * this.hot * (frozen / this.hot) ** cooled;
  }

  follow(progress: number, outcomes: readonly Outcome[], stepsPerVisit: number): void {
    if (progress > COOLING.calibratedAt) return;
    const steps = outcomes.reduce((sum, outcome) => sum + outcome.steps, 0);
    const uphill = outcomes.reduce((sum, outcome) => sum + outcome.uphillSteps, 0);
    const ampleness = Math.min(1, stepsPerVisit / COOLING.ampleStepsPerVisit);
    const wanted = this.schedule.uphillShare * ampleness ** 0.25 * steps;
    // A few steps say little, so both counts start from a common base.
    const change = Math.max(0.6, Math.min(1.6, ((wanted + 50) / (uphill + 50)) ** 1.5));
    this.hot = Math.max(
      this.schedule.coolestStart,
      Math.min(this.schedule.hottest * Math.sqrt(ampleness), this.hot * change),
    );
  }
}
