import { create } from "@bufbuild/protobuf";
import {
  type OptimizeToursRequest,
  OptimizeToursRequestSchema,
  Shipment_VisitRequestSchema,
  ShipmentModelSchema,
} from "@tourwright/proto";
import fc from "fast-check";
import { Dice } from "./dice.js";
import { RULES } from "./random-rules.js";
import { duration, timestamp } from "./time.js";

const TRAVEL_TRAITS = ["geodesic", "nonMetric", "matrixPerVehicle", "departurePlaces", "openRoutes"] as const;
export const TRAITS = [...TRAVEL_TRAITS, "pairs", "keepApart", ...(Object.keys(RULES) as (keyof typeof RULES)[])];
export type Trait = (typeof TRAITS)[number];

/** All that a random request is made from. Each trait has its own dice, so dropping one leaves the rest as they were. */
export interface Recipe {
  readonly seed: number;
  readonly shipments: number;
  readonly vehicles: number;
  readonly traits: readonly Trait[];
  /** Seconds per tick. A leg takes up to about 4 ticks. */
  readonly tick: number;
  /** The global span in ticks; by default about enough to serve everything. */
  readonly span?: number;
}

/** Recipes up to these sizes: half with a few traits, half with any number. */
export function recipes(
  most: {
    shipments: number;
    vehicles: number;
    tick?: number;
    span?: number;
  },
  least = { shipments: 1, vehicles: 1 },
): fc.Arbitrary<Recipe> {
  return fc.record({
    seed: fc.noShrink(fc.noBias(fc.nat())),
    shipments: fc.noBias(fc.integer({ min: least.shipments, max: most.shipments })),
    vehicles: fc.noBias(fc.integer({ min: least.vehicles, max: most.vehicles })),
    traits: fc.noBias(fc.oneof(fc.subarray(TRAITS, { maxLength: 12 }), fc.subarray(TRAITS))),
    tick: fc.constant(most.tick ?? 60),
    span: fc.constant(most.span),
  });
}

/** The options that go with the recipe's request. */
export function optionsOf({ traits }: Recipe) {
  return { keepDeliveriesAndReturnsApart: traits.includes("keepApart"), threads: 1 };
}

const GLOBAL_START = 1_800_000_000;

/** A valid request. */
export function randomRequest(recipe: Recipe): OptimizeToursRequest {
  const { seed, tick, traits } = recipe;
  const has = (trait: Trait) => traits.includes(trait);
  const diceFor = (stream: string) => new Dice(seed, stream, tick);
  const span = recipe.span ?? 12 + Math.ceil((7 * recipe.shipments) / recipe.vehicles);
  const map = diceFor("map");
  // In kilometres; one takes a tick.
  const points = Array.from({ length: Math.min(40, 3 + recipe.shipments) }, () => [
    3 * map.fraction(),
    3 * map.fraction(),
  ]);
  const anyPlace = (dice: Dice) => dice.int(0, points.length - 1);
  const latLng = (place: number) => ({ latitude: 1 + points[place][0] / 111, longitude: 1 + points[place][1] / 111 });
  const profiles = has("matrixPerVehicle") ? ["fast", "slow"] : [""];

  const newVisit = (dice: Dice) => {
    const [arrival, elsewhere, moves] = [anyPlace(dice), anyPlace(dice), dice.chance(0.4) && has("departurePlaces")];
    const where = has("geodesic")
      ? { arrivalLocation: latLng(arrival), departureLocation: moves ? latLng(elsewhere) : undefined }
      : { tags: [`to${arrival}`, `from${moves ? elsewhere : arrival}`] };
    return create(Shipment_VisitRequestSchema, {
      ...where,
      duration: duration(dice.chance(0.2) ? 0 : dice.seconds(0, 2)),
    });
  };
  const newShipment = (index: number) => {
    const dice = diceFor(`shipment ${index}`);
    const [paired, isPickup] = [dice.chance(0.6) && has("pairs"), dice.chance(0.4)];
    const [pickup, delivery] = [newVisit(dice), newVisit(dice)];
    return {
      label: `s${index}`,
      pickups: paired || isPickup ? [pickup] : [],
      deliveries: paired || !isPickup ? [delivery] : [],
    };
  };
  const newVehicle = (index: number) => {
    const dice = diceFor(`vehicle ${index}`);
    const [start, end] = [0, 0].map((depot) => (dice.chance(0.7) ? depot : anyPlace(dice)));
    const [hasStart, hasEnd] = [0, 0].map(() => dice.chance() || !has("openRoutes"));
    const where = has("geodesic")
      ? { startLocation: hasStart ? latLng(start) : undefined, endLocation: hasEnd ? latLng(end) : undefined }
      : {
          startTags: [hasStart ? `from${start}` : "", dice.pick(profiles)].filter(Boolean),
          endTags: hasEnd ? [`to${end}`] : [],
        };
    return { label: `v${index}`, ...where };
  };
  const newMatrix = (vehicleStartTag: string) => {
    const dice = diceFor(`matrix ${vehicleStartTag}`);
    const pace = tick * (vehicleStartTag === "slow" ? 1.5 : 1);
    const length = (a: number[], b: number[]) =>
      has("nonMetric") && a !== b ? 6 * dice.fraction() ** 2 : Math.hypot(a[0] - b[0], a[1] - b[1]);
    const rows = points.map((from) => ({
      durations: points.map((to) => duration(Math.ceil(pace * length(from, to)))),
      meters: points.map((to) => Math.ceil(1000 * length(from, to))),
    }));
    return { vehicleStartTag, rows };
  };

  const model = create(ShipmentModelSchema, {
    globalStartTime: timestamp(GLOBAL_START),
    globalEndTime: timestamp(GLOBAL_START + span * tick),
    shipments: Array.from({ length: recipe.shipments }, (_, index) => newShipment(index)),
    vehicles: Array.from({ length: recipe.vehicles }, (_, index) => newVehicle(index)),
    ...(!has("geodesic") && {
      durationDistanceMatrices: profiles.map(newMatrix),
      durationDistanceMatrixSrcTags: points.map((_, place) => `from${place}`),
      durationDistanceMatrixDstTags: points.map((_, place) => `to${place}`),
    }),
  });
  for (const [trait, add] of Object.entries(RULES))
    if (has(trait as Trait)) add({ model, span, newVisit }, diceFor(trait));
  const geodesic = has("geodesic") && { useGeodesicDistances: true, geodesicMetersPerSecond: 1000 / tick };
  return create(OptimizeToursRequestSchema, { model, ...geodesic });
}
