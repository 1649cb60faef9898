import { isPriced, tariffCost } from "../../compile/lookups.js";
import type { VehicleType } from "../../compile/problem.js";
import { tariffCells } from "../kernel-view.js";
import type { Rule } from "../rule.js";

/** Hard and soft limits on a route's distance and on its travel time. */
export const travelLimitsRule: Rule = {
  name: "travel-limits",
  isUsed: ({ fleet }) => fleet.types.some(hasTravelLimit),
  reads: ["meters", "delays"],

  write({ columns, typeByRoute, markRoute }) {
    typeByRoute.forEach((type, route) => {
      const distance = tariffCells(hasTravelLimit(type) ? type.distance : { ...type.distance, max: -1 });
      columns.doubles("distanceTariff").set(distance, route * distance.length);
      columns.doubles("travelTariff").set(tariffCells(type.travel), route * distance.length);
      if (hasTravelLimit(type)) markRoute(route);
    });
  },

  judge:
    () =>
    ({ type, travel, meters }) =>
      meters > type.distance.max || travel > type.travel.max
        ? Infinity
        : tariffCost(type.travel, travel) + tariffCost(type.distance, meters),
};

function hasTravelLimit({ distance, travel }: VehicleType): boolean {
  return [distance, travel].some((tariff) => tariff.max < Infinity || isPriced(tariff));
}
