import type { ShipmentModel, ShipmentModel_DurationDistanceMatrix } from "@tourwright/proto";
import { wholeSeconds } from "@tourwright/proto/internal";
import { TravelRequestError } from "./errors.js";
import { findingAt } from "./findings.js";
import { sharedFloats, sharedIntegers } from "./shared-arrays.js";
import { type MatrixLegs, NOWHERE, type Travel } from "./travel.js";

/** The travel of a model that brings its own matrices. */
export function taggedTravel(model: ShipmentModel): Travel {
  const source = tagFinder(model.durationDistanceMatrixSrcTags);
  const target = tagFinder(model.durationDistanceMatrixDstTags);
  const visits = model.shipments.flatMap((shipment) => shipment.pickups.concat(shipment.deliveries));
  const targetCount = model.durationDistanceMatrixDstTags.length;
  return {
    profiles: model.durationDistanceMatrices.map((matrix) => matrixLegs(matrix, targetCount)),
    vehicleProfile: sharedIntegers(vehicleMatrices(model)),
    vehicleStart: sharedIntegers(model.vehicles.map((vehicle) => source(vehicle.startTags))),
    vehicleEnd: sharedIntegers(model.vehicles.map((vehicle) => target(vehicle.endTags))),
    visitArrival: sharedIntegers(visits.map((visit) => target(visit.tags))),
    visitDeparture: sharedIntegers(visits.map((visit) => source(visit.tags))),
  };
}

/** Gives the position in `known` of the first tag that has one. */
function tagFinder(known: readonly string[]): (tags: readonly string[]) => number {
  const indices = new Map(known.map((tag, index) => [tag, index]));
  return (tags) => {
    for (const tag of tags) {
      const index = indices.get(tag);
      if (index !== undefined) return index;
    }
    return NOWHERE;
  };
}

function vehicleMatrices(model: ShipmentModel): number[] {
  const tags = model.durationDistanceMatrices.map((matrix) => matrix.vehicleStartTag);
  const matrixOf = tagFinder(tags);
  return model.vehicles.map((vehicle, index) => {
    const matrix = matrixOf(vehicle.startTags);
    if (matrix !== NOWHERE) return matrix;
    if (tags[0] === "" || vehicle.ignore) return 0;
    throw new TravelRequestError([
      findingAt(
        ["vehicles", index, "start_tags"],
        "Add the vehicle_start_tag of one matrix to the vehicle's start_tags.",
      ),
    ]);
  });
}

function matrixLegs({ rows }: ShipmentModel_DurationDistanceMatrix, targetCount: number): MatrixLegs {
  const seconds = sharedFloats(rows.length * targetCount);
  const meters = sharedFloats(rows.length * targetCount);
  rows.forEach((row, source) => {
    const first = source * targetCount;
    const { durations } = row;
    for (let target = 0; target < targetCount; target++) seconds[first + target] = wholeSeconds(durations[target]);
    meters.set(row.meters, first);
  });
  return { kind: "matrix", targetCount, seconds, meters };
}
