import type { Shipment, ShipmentModel, Vehicle } from "@tourwright/proto";
import { isRuleOut } from "../imported.js";
import { loadUnitOf } from "../load-units.js";
import { excerpt } from "../read-error.js";
import { type Question, secondsOn, visitsOf } from "./question.js";

/** A value that is missing where the others have one, or that nothing in the day has. */
export function blanksOf({ shipments, vehicles, durationDistanceMatrices }: ShipmentModel): Question[] {
  const questions: Question[] = [];
  /** Asks about those that lack a value, if at least `share` of all have it. Gives whether any has. */
  const ask = <T extends Shipment | Vehicle>(
    items: readonly T[],
    has: (item: T) => unknown,
    share: number,
    question: Omit<Question, "topic">,
  ): boolean => {
    const used = [...items.keys()].filter((index) => !items[index].ignore);
    const lacking = used.filter((index) => !has(items[index]));
    const having = used.length - lacking.length;
    if (having > 0 && having >= share * used.length) {
      for (const index of lacking) questions.push({ ...question, topic: question.message, index });
    }
    return having > 0;
  };
  const typesIn = (maps: readonly object[]): string[] =>
    [...new Set(maps.flatMap(Object.keys))].filter((type) => !isRuleOut(type));

  const isPlaced = (vehicle: Vehicle): unknown =>
    vehicle.startLocation ?? vehicle.endLocation ?? vehicle.startWaypoint ?? vehicle.endWaypoint;
  const placed = { kind: "vehicles", about: "place" } as const;
  const anyPlaced = ask(vehicles, isPlaced, 0, {
    ...placed,
    message: "this vehicle has no place, though others have, so it starts at its first stop",
  });
  if (!anyPlaced && durationDistanceMatrices.length === 0) {
    questions.push({
      ...placed,
      topic: "no depot",
      message: "no vehicle has a depot, so each route starts at its first stop and ends at its last",
    });
  }
  ask(vehicles, ({ endTimeWindows }) => endTimeWindows[0]?.endTime, 0.5, {
    kind: "vehicles",
    about: "hours",
    message: "this shift has no end, though others have, so it may last for days",
  });

  const demanded = typesIn(shipments.map(({ loadDemands }) => loadDemands));
  for (const type of demanded) {
    const loadName = loadUnitOf(type).name;
    const load = { about: "load", loadName } as const;
    const unit = loadName === "load" ? "" : ` in ${excerpt(loadName)}`;
    // Of several kinds of load, an order may well have only some.
    ask(shipments, ({ loadDemands }) => loadDemands[type], demanded.length > 1 ? 0.7 : 0, {
      ...load,
      kind: "shipments",
      message: `this order has no load${unit}, though others have, so it counts as 0`,
    });
    ask(vehicles, ({ loadLimits }) => loadLimits[type], 0, {
      ...load,
      kind: "vehicles",
      message: `this vehicle has no capacity${unit}, though others have, so it takes any amount`,
    });
  }
  if (demanded.length > 0 && typesIn(vehicles.map(({ loadLimits }) => loadLimits)).length === 0) {
    questions.push({
      kind: "vehicles",
      about: "load",
      topic: "no capacity",
      message: "the orders have loads, but no vehicle has a capacity",
    });
  }

  const timed = { kind: "shipments", about: "duration" } as const;
  const message = "this order has no time on site, though others have, so it takes none";
  ask(shipments, (shipment) => visitsOf(shipment).some(({ duration }) => duration), 0.5, { ...timed, message });
  if (!shipments.some((shipment) => visitsOf(shipment).some(secondsOn))) {
    questions.push({
      ...timed,
      topic: "no time on site",
      message: "no stop takes any time; is a column of minutes on site missing?",
    });
  }
  return questions;
}
