import { clone, create } from "@bufbuild/protobuf";
import {
  BreakRuleSchema,
  Shipment_LoadSchema,
  Shipment_VisitRequestSchema,
  type ShipmentModel,
  Vehicle_LoadLimitSchema,
} from "@tourwright/proto";
import { type Recipe, randomRequest, recipes } from "@tourwright/testing";
import { isTethered } from "../compile/hubs.js";
import { many } from "./tiny-stage.js";

const SIX_LOADS = many(6, (load) => `load${load}`);
const middling = recipes({ shipments: 40, vehicles: 5 }, { shipments: 24, vehicles: 2 });
const without = (traits: RegExp) => (recipe: Recipe) => ({
  ...recipe,
  traits: recipe.traits.filter((trait) => !traits.test(trait)),
});
const tetherable = middling.map(without(/pairs|unloading|visitDemands|precedence|synchronised|requirements/));

/** Every shipment becomes a pair, with the end on this side at one of a few depots. */
function shareEnds({ shipments }: ShipmentModel, side: "pickups" | "deliveries", depotCount: number) {
  const depots = shipments.slice(0, depotCount).map(({ pickups, deliveries }) => {
    const { tags, arrivalLocation } = deliveries[0] ?? pickups[0];
    const place = tags.find((tag) => tag.startsWith("to"))?.slice(2);
    return create(Shipment_VisitRequestSchema, { arrivalLocation, tags: place ? [`to${place}`, `from${place}`] : [] });
  });
  for (const [at, shipment] of shipments.entries()) {
    const own = [...shipment.pickups, ...shipment.deliveries];
    const depot = clone(Shipment_VisitRequestSchema, depots[at % depotCount]);
    const startTime = side === "pickups" && at % 4 === 0 ? own[0].timeWindows[0]?.startTime : undefined;
    const more = { duration: { seconds: BigInt(at % 3) }, timeWindows: startTime ? [{ startTime }] : [] };
    const { duration, timeWindows } = create(Shipment_VisitRequestSchema, more);
    Object.assign(shipment, { pickups: own, deliveries: own, [side]: [{ ...depot, duration, timeWindows }] });
  }
}

const hubsUsed = ({ problem, current }): number =>
  new Set(current.routes.flatMap((route) => route.visits).filter((node) => node >= problem.hubs.firstStop)).size;

export const SHAPES = {
  "legs on demand": {
    recipes: recipes({ shipments: 60, vehicles: 64 }, { shipments: 55, vehicles: 64 }).map(without(/ignored/)),
    bend({ vehicles }: ShipmentModel) {
      for (const [at, vehicle] of vehicles.entries()) vehicle.travelDurationMultiple = 0.5 + at / 100;
    },
    isReached: ({ hasAllLegs }) => !hasAllLegs,
    span: 80,
  },
  "more than 4 load types": {
    recipes: middling,
    bend({ shipments, vehicles }: ShipmentModel) {
      for (const [load, name] of SIX_LOADS.entries()) {
        for (const [at, { loadDemands }] of shipments.entries())
          loadDemands[name] = create(Shipment_LoadSchema, { amount: BigInt((at * (load + 1) + load) % 7) });
        for (const { loadLimits } of vehicles) loadLimits[name] = create(Vehicle_LoadLimitSchema, { maxLoad: 15n });
      }
    },
    isReached: ({ problem }) => problem.loads.count > 4,
  },
  "more than 3 breaks": {
    recipes: middling,
    bend({ vehicles, globalStartTime, globalEndTime }: ShipmentModel) {
      const [start, end] = [globalStartTime.seconds, globalEndTime.seconds];
      const tenth = (count: number) => ({ seconds: start + ((end - start) * BigInt(count)) / 10n });
      const breakRequests = many(5, (at) => ({
        earliestStartTime: tenth(2 * at),
        latestStartTime: tenth(2 * at + 1),
        minDuration: { seconds: 60n },
      }));
      for (const vehicle of vehicles) vehicle.breakRule = create(BreakRuleSchema, { breakRequests });
    },
    isReached: ({ problem }) => problem.fleet.types[0].breaks.length.length > 3,
  },
  "one hub": {
    recipes: tetherable,
    bend: (model: ShipmentModel) => shareEnds(model, "pickups", 1),
    isReached: (walk) => hubsUsed(walk) === 1,
  },
  "several hubs": {
    recipes: tetherable,
    bend: (model: ShipmentModel) => shareEnds(model, "pickups", 2),
    isReached: (walk) => hubsUsed(walk) > 1,
  },
  "tethered pickups": {
    recipes: tetherable,
    bend: (model: ShipmentModel) => shareEnds(model, "deliveries", 2),
    isReached: ({ problem: { nodes, hubs }, current }) =>
      current.routes.some(({ visits }) => visits.some((node) => nodes.isPickup[node] === 1 && isTethered(hubs, node))),
  },
};

export function shapedRequest(name: string, recipe: Recipe) {
  const request = randomRequest({ ...recipe, span: SHAPES[name].span });
  SHAPES[name].bend(request.model);
  return request;
}
