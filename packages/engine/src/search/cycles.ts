import { COOLING, type CoolingSchedule, CYCLES } from "../tuning.js";

/** One fall of the temperature. All but the first begin from the best plan so far. */
export interface Cycle {
  /** The shares of the annealing that are over when it begins and ends. */
  readonly from: number;
  readonly until: number;
  /** The progress along the cooling schedule at which it begins. */
  readonly firstProgress: number;
  /** A scout's walks keep apart, so that the pool gets routes from more layouts. */
  readonly isScout: boolean;
  /** True for the first scout and every other one after it, which a schedule may lead towards fewer routes. */
  readonly mayDrain: boolean;
}

/**
 * A walk settles on the layout of its routes early, and more steps seldom change that. So where there are steps to
 * spare, quick scouts go before the main cycle. The last one polishes the best plan, in case the walks have lost it.
 */
export function cyclesFor(schedule: CoolingSchedule, stepsPerVisit: number, hasPool: boolean): Cycle[] {
  const { scouts, afterScouts, polish } = CYCLES;
  const { calibratedAt } = COOLING;
  const mayScout = hasPool && schedule.uphillShare > 0 && stepsPerVisit >= scouts.leastStepsPerVisit;
  const count = mayScout ? Math.floor(Math.sqrt(stepsPerVisit / schedule.scoutSteps)) : 0;
  const polishFrom = 1 - (hasPool ? polish.share.withPool : polish.share.otherwise);
  const cycles: Cycle[] = [];
  const add = (until: number, firstProgress: number, isScout: boolean): void => {
    const last = cycles.at(-1);
    cycles.push({
      from: last?.until ?? calibratedAt,
      until,
      firstProgress: last ? firstProgress : calibratedAt,
      isScout,
      mayDrain: isScout && cycles.length % 2 === 0,
    });
  };
  for (let at = 1; at <= count; at++) add(calibratedAt + (scouts.share * at) / count, scouts.firstProgress, true);
  add(polishFrom, afterScouts, false);
  add(1, polish.firstProgress, false);
  return cycles;
}

/** Given the share of the annealing that is over. Before its first cycle, the temperature is calibrated. */
export function progressIn({ from, until, firstProgress }: Cycle, share: number): number {
  if (share < COOLING.calibratedAt) return share;
  return firstProgress + ((1 - firstProgress) * Math.max(0, share - from)) / (until - from);
}
