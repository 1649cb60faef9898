import type { VehicleInit } from "../imported.js";
import { NORMAL_URGENCY, urgencyOf } from "./cell-words.js";
import type { Order } from "./order-rows.js";
import { type Remarks, readAs } from "./remarks.js";
import { bad } from "./table.js";

const LEAST_PENALTY = 1000;
/** Of the highest penalty to the lowest. Beyond it, they would drown the costs of travel. */
const WIDEST_RATIO = 1e6;

/**
 * Makes the most urgent orders mandatory, and gives the others penalties. Each is above the cost of a day, and above
 * all those of lower priorities together, so an order is left out only if there is no room for it.
 */
export function pricePriorities(orders: readonly Order[], vehicles: readonly VehicleInit[], remarks: Remarks): void {
  const stated = orders.map((order) => rankOf(order, remarks));
  // An order that states none is normal among words, and last among numbers.
  const unstated = stated.some((rank) => rank?.isNumber) ? Infinity : NORMAL_URGENCY;
  const ranks = stated.map((rank) => rank?.value ?? unstated);
  const counts = new Map<number, number>();
  for (const rank of ranks) counts.set(rank, (counts.get(rank) ?? 0) + 1);
  const optional = [...counts].sort(([a], [b]) => (a < b ? 1 : -1)).slice(0, -1);
  const steepest = WIDEST_RATIO ** (1 / Math.max(1, optional.length - 1));
  const penalties = new Map<number, number>();
  let penalty = vehicles.reduce((most, vehicle) => Math.max(most, dearestDayOf(vehicle)), LEAST_PENALTY);
  for (const [rank, count] of optional) {
    penalties.set(rank, Math.ceil(penalty));
    penalty *= Math.min(count + 1, steepest);
  }
  for (const [index, { shipment }] of orders.entries()) shipment.penaltyCost ??= penalties.get(ranks[index]);
}

function dearestDayOf({
  fixedCost = 0,
  costPerHour = 0,
  costPerTraveledHour = 0,
  costPerKilometer = 0,
}: VehicleInit): number {
  return fixedCost + 24 * (costPerHour + costPerTraveledHour) + 2000 * costPerKilometer;
}

/** The lowest value is the most urgent. */
function rankOf({ rows }: Order, remarks: Remarks): ReturnType<typeof urgencyOf> {
  const ranks = rows.flatMap((row) =>
    ["priority", "priorityScore"].map((field) =>
      row.read(field, (cell) => {
        const urgency = urgencyOf(cell.text);
        if (!urgency) throw bad(cell, "is not a priority such as High, Normal, Low or a number");
        if (!urgency.isNumber) return urgency;
        const isScore = field === "priorityScore";
        const [first, other] = isScore ? ["highest", "lowest"] : ["lowest", "highest"];
        const remedy = readAs(isScore ? "priority" : "priorityScore", `Put the ${other} first`);
        const message = `the ${first} number is taken to be the most urgent`;
        remarks.assume({ sheet: cell.place.sheet, column: cell.place.column }, "order of priorities", message, remedy);
        return { ...urgency, value: isScore ? -urgency.value : urgency.value };
      }),
    ),
  );
  return ranks.find(Boolean);
}
