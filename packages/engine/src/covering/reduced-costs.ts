import { Random } from "../plan/random.js";

import { type CoverProblem, incumbentCost } from "./cover-problem.js";
import { SCALING } from "./tuning.js";

export interface Relaxation {
  /** By column: what it costs beyond the worth of its rows and its vehicle. */
  readonly reducedCosts: Float64Array;
  /** No cover costs less. */
  readonly lowerBound: number;
}

/** By constraint, of which the rows come first and then the kinds: its range in `columns`. */
interface Constraints {
  readonly first: Int32Array;
  readonly columns: Int32Array;
}

/** It ends early at the time `until`. */
export function relax(problem: CoverProblem, until: number): Relaxation {
  const { rowCount, first, rows, costs, supply, incumbentSize } = problem;
  const multipliers = new Float64Array(rowCount + supply.length);
  for (let column = 0; column < incumbentSize; column++)
    for (let at = first[column]; at < first[column + 1]; at++)
      multipliers[rows[at]] = costs[column] / (first[column + 1] - first[column]);
  const constraints = constraintsOf(problem);
  const random = new Random(0);
  const order = Array.from(multipliers.keys());
  const { stages, sweepsPerStage, smoothing } = SCALING;
  for (let stage = 0; stage < stages && Date.now() < until; stage++) {
    const share = smoothing.first * (smoothing.last / smoothing.first) ** (stage / (stages - 1));
    const temperature = (share * incumbentCost(problem)) / rowCount;
    const weights = reducedCostsOf(problem, multipliers).map((cost) => Math.exp(Math.min(50, -cost / temperature)));
    for (let sweep = 0; sweep < sweepsPerStage; sweep++) {
      random.shuffle(order);
      for (const at of order) {
        // A supply is only an upper limit, so its multiplier is never positive.
        const [wanted, most] = at < rowCount ? [1, Infinity] : [supply[at - rowCount], -multipliers[at] / temperature];
        multipliers[at] += temperature * rescale(constraints, at, weights, wanted, most);
      }
    }
  }
  const reducedCosts = reducedCostsOf(problem, multipliers);
  const worth = multipliers.reduce((sum, value, at) => sum + value * (at < rowCount ? 1 : supply[at - rowCount]), 0);
  return { reducedCosts, lowerBound: reducedCosts.reduce((sum, cost) => sum + Math.min(0, cost), worth) };
}

/** Scales the weights of a constraint's columns towards the sum `wanted`. Returns the factor's logarithm, at most `most`. */
function rescale(
  { first, columns }: Constraints,
  row: number,
  weights: Float64Array,
  wanted: number,
  most: number,
): number {
  const until = first[row + 1];
  let sum = 1e-30;
  for (let at = first[row]; at < until; at++) sum += weights[columns[at]];
  const exact = Math.log(wanted / sum);
  const change = Math.min(most, Math.abs(exact) < 0.5 ? SCALING.overRelaxation * exact : exact);
  if (change === 0 || !Number.isFinite(change)) return 0;
  const factor = Math.exp(change);
  for (let at = first[row]; at < until; at++) weights[columns[at]] *= factor;
  return change;
}

function reducedCostsOf(
  { rowCount, first, rows, costs, kinds }: CoverProblem,
  multipliers: Float64Array,
): Float64Array {
  const reducedCosts = new Float64Array(costs.length);
  for (let column = 0; column < costs.length; column++) {
    let reduced = costs[column] - multipliers[rowCount + kinds[column]];
    for (let at = first[column]; at < first[column + 1]; at++) reduced -= multipliers[rows[at]];
    reducedCosts[column] = reduced;
  }
  return reducedCosts;
}

function constraintsOf({ rowCount, first, rows, kinds, supply }: CoverProblem): Constraints {
  const ends = new Int32Array(rowCount + supply.length + 2);
  for (let at = 0; at < rows.length; at++) ends[rows[at] + 2]++;
  for (let column = 0; column < kinds.length; column++) ends[rowCount + kinds[column] + 2]++;
  for (let at = 1; at < ends.length; at++) ends[at] += ends[at - 1];
  const columns = new Int32Array(rows.length + kinds.length);
  for (let column = 0; column < kinds.length; column++) {
    for (let at = first[column]; at < first[column + 1]; at++) columns[ends[rows[at] + 1]++] = column;
    columns[ends[rowCount + kinds[column] + 1]++] = column;
  }
  return { first: ends, columns };
}
