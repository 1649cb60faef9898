import { isTethered } from "../../compile/hubs.js";
import type { Shipments } from "../../compile/problem.js";
import type { KernelView } from "../kernel-view.js";
import type { Rule } from "../rule.js";

/** A stop at a hub loads many shipments in turn, and each ride is counted from its beginning. That must lose little. */
const LEAST_SERVICES_PER_RIDE = 100;

/** Limits on the time from a pickup to its delivery. */
export const rideLimitsRule: Rule = {
  name: "ride-limits",
  isUsed: ({ shipments }) =>
    [shipments.rideLimit, shipments.absoluteDetour, shipments.relativeDetour].some((limits) =>
      limits.some(Number.isFinite),
    ),
  needsSchedules: () => true,
  allowsBundling: ({ shipments }, shipment) => !hasRideLimit(shipments, shipment),
  allowsTethering: ({ shipments, nodes }, shipment, end) =>
    !hasRideLimit(shipments, shipment) ||
    (end === "pickup" &&
      !hasDetourLimit(shipments, shipment) &&
      shipments.rideLimit[shipment] >= LEAST_SERVICES_PER_RIDE * nodes.service[shipments.firstNode[shipment]]),
  reads: ["delays"],
  room: (_, { visits }) => ({ MOST_LINKS: visits.length }),

  write(kernel) {
    const { problem, columns, visits, markStop } = kernel;
    const { shipments, nodes, hubs } = problem;
    const limits = (["rideLimit", "absoluteDetour", "relativeDetour"] as const).map(
      (name) => [columns.doubles(name), shipments[name]] as const,
    );
    visits.forEach((node, visit) => {
      const shipment = nodes.shipment[node];
      const hasRide = nodes.isPickup[node] === 0 && (shipments.paired[shipment] === 1 || isTethered(hubs, node));
      for (const [column, values] of limits) column[visit] = hasRide ? values[shipment] : Infinity;
      if (!hasRide || !hasRideLimit(shipments, shipment)) return;
      markStop(visit);
      if (shipments.firstNode[shipment + 1] - shipments.firstNode[shipment] === 2 && shipments.paired[shipment] === 1)
        narrowPair(kernel, kernel.visitOf[node - 1], visit, shipments.rideLimit[shipment]);
    });
  },
};

/** Often only one end has a window. The other's then tells the search which visits can be its neighbours. */
function narrowPair({ columns }: KernelView, pickup: number, delivery: number, limit: number): void {
  const [opens, closes] = [columns.ints("ownOpens"), columns.ints("ownCloses")];
  opens[pickup] = Math.max(opens[pickup], Math.min(closes[pickup], opens[delivery] - limit));
  closes[delivery] = Math.min(closes[delivery], Math.max(opens[delivery], closes[pickup] + limit));
  const service = columns.ints("ownService")[pickup];
  closes[pickup] = Math.min(closes[pickup], Math.max(opens[pickup], closes[delivery] - service));
  opens[delivery] = Math.max(opens[delivery], Math.min(closes[delivery], opens[pickup] + service));
}

function hasRideLimit(shipments: Shipments, shipment: number): boolean {
  return shipments.rideLimit[shipment] < Infinity || hasDetourLimit(shipments, shipment);
}

function hasDetourLimit({ absoluteDetour, relativeDetour }: Shipments, shipment: number): boolean {
  return Math.min(absoluteDetour[shipment], relativeDetour[shipment]) < Infinity;
}
