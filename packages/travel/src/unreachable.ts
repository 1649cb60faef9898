import type { OptimizeToursValidationError, ShipmentModel } from "@tourwright/proto";
import { MAX_METERS_TO_ROAD } from "@tourwright/roads/internal/portable";
import { findingAt } from "./findings.js";
import { forEachLocation, type LocationField, pathOf, type Sites } from "./sites.js";
import { type MatrixLegs, NOWHERE, type Travel } from "./travel.js";

interface RoadTravel extends Travel {
  readonly profiles: readonly MatrixLegs[];
}

/** By place: whether it lies on a profile's roads, and whether they lead there from a start and on to an end. */
interface Reach {
  readonly onRoad: (place: number) => boolean;
  readonly fromStart: Uint8Array;
  readonly toEnd: Uint8Array;
}

const OFF_ROAD = `is more than ${MAX_METERS_TO_ROAD} m from any road that can be used`;

/** Names the vehicles and visits that the roads do not connect, and finds the shipments that are lost with them. */
export function findUnreachable(
  model: ShipmentModel,
  { places }: Sites,
  travel: RoadTravel,
): { shipments: Set<number>; warnings: OptimizeToursValidationError[] } {
  const fields: Record<LocationField["role"], LocationField[]> = { start: [], end: [], arrival: [], departure: [] };
  forEachLocation(model, (field) => fields[field.role].push(field));
  const warnings: OptimizeToursValidationError[] = [];
  function warn(field: LocationField, place: number, problem: string, outcome: string): void {
    const point = `${places[place].latitude}, ${places[place].longitude}`;
    warnings.push(findingAt(pathOf(field), `The point ${point} ${problem}, so ${outcome}.`, point));
  }

  const fleets = travel.profiles.map((): number[] => []);
  model.vehicles.forEach((vehicle, index) => {
    if (vehicle.ignore) return;
    const legs = travel.profiles[travel.vehicleProfile[index]];
    const [start, end] = [travel.vehicleStart[index], travel.vehicleEnd[index]];
    const outcome = `${named("vehicle", index, vehicle.label)} stays unused`;
    if (!connects(legs, start, start)) warn(fields.start[index], start, OFF_ROAD, outcome);
    else if (!connects(legs, end, end)) warn(fields.end[index], end, OFF_ROAD, outcome);
    else if (!connects(legs, start, end) && !spread(legs, [start], true)[end]) {
      warn(fields.end[index], end, "has no road from the vehicle's start", outcome);
    } else fleets[travel.vehicleProfile[index]].push(index);
  });
  const reaches = fleets.flatMap((fleet, profile) => (fleet.length > 0 ? [reachOf(travel, profile, fleet)] : []));

  function isServable(visit: number, outcome?: string): boolean {
    const [arrival, departure] = [travel.visitArrival[visit], travel.visitDeparture[visit]];
    const arrives = (reach: Reach): boolean => arrival === NOWHERE || reach.fromStart[arrival] === 1;
    const leaves = (reach: Reach): boolean => departure === NOWHERE || reach.toEnd[departure] === 1;
    if (reaches.some((reach) => arrives(reach) && leaves(reach))) return true;
    // With no vehicle left, the vehicles' warnings have said it all.
    if (outcome && reaches.length > 0) {
      const stuck = reaches.some(arrives);
      const place = stuck ? departure : arrival;
      const noWay = stuck ? "has no road on to a vehicle's end" : "has no road from a vehicle's start";
      const problem = reaches.some((reach) => reach.onRoad(place)) ? noWay : OFF_ROAD;
      warn(place === arrival ? fields.arrival[visit] : fields.departure[visit], place, problem, outcome);
    }
    return false;
  }

  const shipments = new Set<number>();
  let visitCount = 0;
  model.shipments.forEach((shipment, index) => {
    const sides = [shipment.pickups, shipment.deliveries].map((side) => side.map(() => visitCount++));
    if (shipment.ignore) return;
    const isLost = sides.some((side) => side.length > 0 && !side.some((visit) => isServable(visit)));
    if (isLost) shipments.add(index);
    const outcome = `${named("shipment", index, shipment.label)} ${isLost ? "is skipped" : "cannot be served there"}`;
    for (const visit of sides.flat()) isServable(visit, outcome);
  });
  return { shipments, warnings };
}

function named(kind: string, index: number, label: string): string {
  return `${kind} ${index}${label && ` (${JSON.stringify(label)})`}`;
}

function connects(legs: MatrixLegs, source: number, target: number): boolean {
  return source === NOWHERE || target === NOWHERE || Number.isFinite(legs.seconds[source * legs.targetCount + target]);
}

function reachOf(travel: RoadTravel, profile: number, fleet: readonly number[]): Reach {
  const legs = travel.profiles[profile];
  const [starts, ends] = [travel.vehicleStart, travel.vehicleEnd].map((at) => fleet.map((vehicle) => at[vehicle]));
  return {
    onRoad: (place) => connects(legs, place, place),
    fromStart: spread(legs, starts, true),
    toEnd: spread(legs, ends, false),
  };
}

/** Marks the places that a chain of legs joins to the seeds. An open start or end is next to every place on a road. */
function spread(legs: MatrixLegs, seeds: readonly number[], forwards: boolean): Uint8Array {
  const marks = new Uint8Array(legs.targetCount);
  if (seeds.includes(NOWHERE)) return marks.map((_, place) => Number(connects(legs, place, place)));
  const queue = [...new Set(seeds)];
  for (const seed of queue) marks[seed] = 1;
  for (const place of queue) {
    for (let other = 0; other < marks.length; other++) {
      if (marks[other] || !(forwards ? connects(legs, place, other) : connects(legs, other, place))) continue;
      marks[other] = 1;
      queue.push(other);
    }
  }
  return marks;
}
