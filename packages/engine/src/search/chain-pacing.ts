// Cheapest insertion puts a chain of precedence rules on one vehicle for as long as it can, and may find at the end of
// the day that the chain needed several. A timetable for the chain sends them out in time.

import type { Problem } from "../compile/problem.js";
import { greatest } from "../compile/values.js";
import type { Solution } from "../plan/solution.js";
import type { EventBound } from "../rules/kernel-view.js";
import { precedenceDepths } from "../rules/precedence/depths.js";
import { INSERTION } from "../tuning.js";

/** Latest times that spread the chains evenly over the day; none unless `failed` left out the end of a long chain. */
export function chainPacing(problem: Problem, start: Solution, failed: Solution): EventBound[] {
  const { precedence, shipments, nodes, fleet } = problem;
  if (precedence.count === 0) return [];
  const { shortest, margin } = INSERTION.pacedChains;
  const depths = precedenceDepths(problem);
  if (!failed.absent.some((shipment) => shipments.penalty[shipment] === Infinity && depths[shipment] >= shortest))
    return [];
  const links = greatest(depths);
  const dawn = fleet.types.reduce((least, type) => Math.min(least, nodes.opens[type.start]), Infinity);
  const dusk = fleet.types.reduce((most, type) => Math.max(most, nodes.closes[type.end]), 0);
  return start.absent
    .filter((shipment) => depths[shipment] > 0)
    .flatMap((shipment) => {
      const share = margin + ((1 - 2 * margin) * depths[shipment]) / links;
      const notAfter = Math.round(dawn + share * (dusk - dawn));
      return [2 * shipment, 2 * shipment + 1].map((event) => ({ event, notBefore: -Infinity, notAfter }));
    });
}
