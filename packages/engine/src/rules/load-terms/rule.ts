import { asksAnything } from "../../compile/loads.js";
import type { LoadTerms } from "../../compile/problem.js";
import type { Rule } from "../rule.js";
import { addLoadRates, judgeLoadTerms } from "./judge.js";

/** Soft load limits, start and end load intervals, and the cost of carrying load. */
export const loadTermsRule: Rule = {
  name: "load-terms",
  isUsed: ({ fleet }) => fleet.types.some((type) => type.loadTerms.length > 0),
  forbids: ["singleTrips", "reordering"],
  reads: ["meters", "delays"],
  room: (_, { types }) => ({ MOST_LOAD_TERMS: types.reduce((sum, type) => sum + type.loadTerms.length, 0) }),

  write({ problem, columns, types, typeByRoute, markRoute }) {
    const all = types.flatMap((type) => type.loadTerms);
    const first = columns.ints("firstLoadTerm");
    types.forEach((type, kind) => {
      first[kind + 1] = first[kind] + type.loadTerms.length;
    });
    columns.ints("termLoad").set(all.map((terms) => terms.load));
    columns.doubles("termFields").set(all.flatMap(fieldsOf));
    const isNet = (terms: LoadTerms): boolean =>
      !asksAnything({ ...terms, softRate: 0 }) && !problem.loads.mixed.includes(terms.load);
    columns.set({ hasOnlyNetTerms: !problem.uses.trips && all.every(isNet) });
    typeByRoute.forEach((type, route) => {
      if (type.loadTerms.length > 0) markRoute(route);
    });
  },

  judge: (problem) => (route) => judgeLoadTerms(problem, route),
  addLegRates: addLoadRates,
};

function fieldsOf({ softMax, softRate, startMin, startMax, endMin, endMax, perMeter, perSecond }: LoadTerms): number[] {
  const rates = [perMeter, perSecond].flatMap(({ threshold, below, above }) => [threshold, below, above]);
  return [softMax, softRate, startMin, startMax, endMin, endMax, ...rates];
}
