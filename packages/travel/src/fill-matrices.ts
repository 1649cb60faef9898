import { clone, create } from "@bufbuild/protobuf";
import {
  type OptimizeToursRequest,
  OptimizeToursRequestSchema,
  type OptimizeToursValidationError,
  type ShipmentModel,
  type ShipmentModel_DurationDistanceMatrix_Row,
  ShipmentModel_DurationDistanceMatrix_RowSchema,
  ShipmentModel_DurationDistanceMatrixSchema,
  Vehicle_TravelMode,
} from "@tourwright/proto";
import { TravelRequestError } from "./errors.js";
import { findingAt } from "./findings.js";
import { legMeters, legSeconds } from "./legs.js";
import { resolveTravel } from "./resolve-travel.js";
import type { ResolvedTravel, TravelOptions } from "./resolved-travel.js";
import { isRoadVehicleTag } from "./road-vehicle.js";
import { globalSpan } from "./traffic/traffic.js";
import { CUT_OFF, type Layout, writePeriods } from "./traffic/write-periods.js";
import type { Legs, Travel } from "./travel.js";

const METERS_ROUND_THE_EARTH = 40_075_000;

/** A request with more could not be read back. */
const MAX_LEGS = 25_000_000;

/** A copy of a valid request with tags and matrices instead of locations. Throws as `resolveTravel` does. */
export async function fillMatrices(
  request: OptimizeToursRequest,
  options: TravelOptions = {},
): Promise<{ request: OptimizeToursRequest; warnings: OptimizeToursValidationError[] }> {
  const copy = clone(OptimizeToursRequestSchema, request);
  const { model } = copy;
  if (!model || model.vehicles.length === 0) return { request: copy, warnings: [] };
  if (model.durationDistanceMatrices.length > 0) {
    return keepMatrices(copy, model, options);
  }
  const resolved = await resolveTravel(request, options);
  const layout = replaceLocations(model, resolved);
  writePeriods(model, resolved.travel, layout);
  // The periods now hold all that it asked for.
  if (!resolved.travel.lacksTraffic) copy.considerRoadTraffic = false;
  copy.useGeodesicDistances = false;
  copy.geodesicMetersPerSecond = undefined;
  return { request: copy, warnings: resolved.warnings };
}

async function keepMatrices(
  request: OptimizeToursRequest,
  model: ShipmentModel,
  options: TravelOptions,
): ReturnType<typeof fillMatrices> {
  const kept = (message: string): OptimizeToursValidationError => findingAt(["duration_distance_matrices"], message);
  const asksForTraffic = request.considerRoadTraffic || options.traffic?.always;
  if (!asksForTraffic || model.tourwright?.traffic?.periods.length) {
    return { request, warnings: [kept("The request has matrices already, and is left as it is.")] };
  }
  const { travel, warnings } = await resolveTravel(request, options);
  if (travel.profiles.length > model.durationDistanceMatrices.length) {
    const message =
      "The request is left as it is, with no traffic, since walkers or bicycles share a matrix with motor vehicles. Give them one of their own.";
    return { request, warnings: [kept(message)] };
  }
  const [sources, targets] = [model.durationDistanceMatrixSrcTags, model.durationDistanceMatrixDstTags].map((tags) => [
    ...tags.keys(),
  ]);
  writePeriods(model, travel, { sources, targets });
  if (!travel.lacksTraffic) request.considerRoadTraffic = false;
  return { request, warnings: [kept("The request has matrices already, and keeps them."), ...warnings] };
}

function replaceLocations(model: ShipmentModel, { travel, unreachableShipments }: ResolvedTravel): Layout {
  const prefix = unusedPrefix(model);
  const sources = new Map<number, string>();
  const targets = new Map<number, string>();
  function tagOf(tags: Map<number, string>, place: number): string {
    const tag = tags.get(place) ?? `${prefix}${tags === sources ? "from" : "to"}-${tags.size}`;
    tags.set(place, tag);
    return tag;
  }
  const profileTags = travel.profiles.map((_, index) =>
    travel.profiles.length > 1 ? `${prefix}profile-${index}` : "",
  );
  const tagsInRules = new Set(model.transitionAttributes.flatMap((rule) => [rule.srcTag, rule.excludedSrcTag]));

  model.vehicles.forEach((vehicle, index) => {
    vehicle.startTags = vehicle.startTags.filter((tag) => !isRoadVehicleTag(tag) || tagsInRules.has(tag));
    vehicle.startTags.push(tagOf(sources, travel.vehicleStart[index]));
    if (profileTags.length > 1) vehicle.startTags.push(profileTags[travel.vehicleProfile[index]]);
    vehicle.endTags.push(tagOf(targets, travel.vehicleEnd[index]));
    vehicle.startLocation = vehicle.startWaypoint = vehicle.endLocation = vehicle.endWaypoint = undefined;
    vehicle.routeModifiers = undefined;
    vehicle.travelMode = Vehicle_TravelMode.TRAVEL_MODE_UNSPECIFIED;
  });
  let visitIndex = 0;
  model.shipments.forEach((shipment, index) => {
    const isCutOff = unreachableShipments.has(index);
    for (const visit of [...shipment.pickups, ...shipment.deliveries]) {
      visit.tags.push(
        tagOf(targets, isCutOff ? CUT_OFF : travel.visitArrival[visitIndex]),
        tagOf(sources, isCutOff ? CUT_OFF : travel.visitDeparture[visitIndex]),
      );
      visit.arrivalLocation = visit.arrivalWaypoint = visit.departureLocation = visit.departureWaypoint = undefined;
      visitIndex++;
    }
  });

  const legCount = sources.size * targets.size * travel.profiles.length;
  if (legCount > MAX_LEGS) {
    const message = `The matrices would hold ${legCount} legs, and the limit is ${MAX_LEGS}. Split the request.`;
    throw new TravelRequestError([findingAt(["duration_distance_matrices"], message)]);
  }
  const never = tooLongForAnyVehicle(model, travel);
  const targetPlaces = [...targets.keys()];
  model.durationDistanceMatrixSrcTags = [...sources.values()];
  model.durationDistanceMatrixDstTags = [...targets.values()];
  model.durationDistanceMatrices = travel.profiles.map((legs, index) =>
    create(ShipmentModel_DurationDistanceMatrixSchema, {
      vehicleStartTag: profileTags[index],
      rows: [...sources.keys()].map((source) => rowOf(legs, source, targetPlaces, never)),
    }),
  );
  return { sources: [...sources.keys()], targets: targetPlaces };
}

function rowOf(legs: Legs, source: number, targets: number[], never: number): ShipmentModel_DurationDistanceMatrix_Row {
  const row = create(ShipmentModel_DurationDistanceMatrix_RowSchema);
  for (const target of targets) {
    const seconds = source === CUT_OFF || target === CUT_OFF ? Number.NaN : legSeconds(legs, source, target, 1);
    const exists = Number.isFinite(seconds);
    row.durations.push({ $typeName: "google.protobuf.Duration", seconds: BigInt(exists ? seconds : never), nanos: 0 });
    row.meters.push(exists ? Math.round(legMeters(legs, source, target) * 10) / 10 : METERS_ROUND_THE_EARTH);
  }
  return row;
}

/** A matrix cannot say that there is no leg, but it can hold one that outlasts the model. */
function tooLongForAnyVehicle(model: ShipmentModel, { traffic }: Travel): number {
  const { start, end } = globalSpan(model);
  const quickest = model.vehicles.reduce((least, vehicle) => Math.min(least, vehicle.travelDurationMultiple ?? 1), 1);
  const lightest = Math.min(1, ...(traffic?.profiles.map(({ leastMultiple }) => leastMultiple) ?? []));
  return Math.ceil((end - start + 1) / (quickest * lightest));
}

/** Our tags must not match the user's, which transition attributes refer to. */
function unusedPrefix({ vehicles, shipments, transitionAttributes }: ShipmentModel): string {
  const tags = [
    ...vehicles.flatMap((vehicle) => [...vehicle.startTags, ...vehicle.endTags]),
    ...shipments.flatMap((shipment) => [...shipment.pickups, ...shipment.deliveries].flatMap((visit) => visit.tags)),
    ...transitionAttributes.flatMap((rule) => [rule.srcTag, rule.excludedSrcTag, rule.dstTag, rule.excludedDstTag]),
  ];
  let prefix = "matrix:";
  while (tags.some((tag) => tag.startsWith(prefix))) prefix += ":";
  return prefix;
}
