import { movableShipments } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import { DEADLINES, SIMPLIFY } from "../tuning.js";
import { bundle } from "./bundle.js";
import { foldDays } from "./fold-days.js";
import { foldWages } from "./fold-wages.js";
import { hardenPenalties, hardenSoftLimits } from "./harden.js";
import { levelFleet } from "./level-fleet.js";
import type { Loss, Reduction } from "./reduction.js";
import { tether } from "./tether.js";
import { Yardstick } from "./yardstick.js";

export interface Stage {
  readonly problem: Problem;
  readonly loss: Loss;
  /** From the next stage's problem to this one's, in order. */
  readonly reductions: readonly Reduction[];
}

type Reducer = (problem: Problem, yardstick: Yardstick) => Reduction | undefined;

const FAITHFUL: readonly Reducer[] = [foldDays, foldWages, tether, levelFleet];
const BOLD: readonly Reducer[] = [hardenSoftLimits, hardenPenalties, bundle];

/** The problems to search in turn: the simplest first, and the request's own last. Simplifying is left out if it would take the time that the first plan needs. */
export function stagesOf(problem: Problem, deadline: number = Infinity): Stage[] {
  const stages: Stage[] = [{ problem, loss: "nothing", reductions: [] }];
  if (movableShipments(problem.shipments).length < SIMPLIFY.fewestShipments) return stages;
  const { fromVisits, millisecondsPerVisit } = DEADLINES.simplifying;
  const { visitCount } = problem.nodes;
  if (visitCount >= fromVisits && Date.now() + visitCount * millisecondsPerVisit >= deadline) return stages;
  const yardstick = new Yardstick(problem);
  for (const reducers of [FAITHFUL, BOLD]) {
    let stage: Stage = { ...stages[0], reductions: [] };
    for (const reduce of reducers) {
      const reduction = reduce(stage.problem, yardstick);
      if (!reduction) continue;
      const reductions = [...stage.reductions, reduction];
      stage = { problem: reduction.problem, loss: stage.loss === "savings" ? stage.loss : reduction.loss, reductions };
    }
    if (stage.reductions.length > 0) stages.unshift(stage);
  }
  return stages;
}
