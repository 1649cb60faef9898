import { type RequirementInit, tieExchange } from "../exchange.js";
import { type ShipmentInit, seconds } from "../imported.js";
import type { Job, Problem } from "./schema.js";
import type { TransitionInit } from "./setups.js";
import type { Context, Order } from "./shipments.js";

/**
 * The rules that make one stop of each job's delivery and its return. The return can only come straight after the
 * delivery. A rule the other way round would be a cycle, so the delivery is kept from going alone by its costs.
 */
export function tieExchanges(
  orders: readonly Order[],
  { problem, span, warn }: Context,
): { requirements: RequirementInit[]; transitions: TransitionInit[] } {
  const exchanges = orders.flatMap(({ exchange: job, shipments }) => (job ? [{ job, shipments }] : []));
  const isTight = exchanges.length > 0 && lacksRoom(problem);
  if (isTight)
    warn("the fleet is short of room, and a skipped job that delivers and collects may add a penalty to the cost");
  const stake = problem.vehicles.reduce((most, { costs }) => Math.max(most, costs.per_hour + 50 * costs.per_km), 1);
  const transitions = exchanges.flatMap(({ job, shipments: [delivery, collection] }): TransitionInit[] => {
    const [delivered, collected] = [`delivery ${delivery.label}`, `return ${delivery.label}`];
    for (const visit of delivery.deliveries ?? []) visit.tags?.push(delivered);
    for (const visit of collection.pickups ?? []) visit.tags?.push(collected);
    const canGo = keepToRoomy(delivery, job, problem);
    const follows = { excludedSrcTag: delivered, dstTag: collected, delay: seconds(span.end - span.start) };
    // The search inserts one shipment at a time, so it does best when the delivery is worth making by itself.
    if (canGo && !isTight) return [follows];
    delivery.penaltyCost = canGo ? stake : 0;
    return [follows, { srcTag: delivered, excludedDstTag: collected, cost: delivery.penaltyCost + 1 }];
  });
  return { requirements: exchanges.map(({ shipments }) => tieExchange(shipments[0], shipments[1])), transitions };
}

/** Keeps the delivery to the vehicles that can carry the job both ways. False if there is none. */
function keepToRoomy(delivery: ShipmentInit, job: Job, { vehicles }: Problem): boolean {
  const roomy = (delivery.allowedVehicleIndices ?? [...vehicles.keys()]).filter((index) =>
    mostAboard(job).every((amount, kind) => amount <= (vehicles[index].capacity[kind] ?? 0)),
  );
  if (roomy.length > 0 && roomy.length < vehicles.length) delivery.allowedVehicleIndices = roomy;
  return roomy.length > 0;
}

function mostAboard({ amount = [], delivery = amount, pickup: back = [] }: Job): number[] {
  return (delivery.length > 0 ? delivery : back).map((out, kind) => Math.max(out, back[kind] ?? 0));
}

/** Whether the jobs, each at the larger of its two loads, need more than the whole fleet carries. */
function lacksRoom({ jobs, vehicles }: Problem): boolean {
  const room: number[] = [];
  for (const { capacity } of vehicles)
    for (const [kind, most] of capacity.entries()) room[kind] = (room[kind] ?? 0) + most;
  for (const job of jobs) for (const [kind, amount] of mostAboard(job).entries()) room[kind] -= amount;
  return room.some((left) => left < 0);
}
