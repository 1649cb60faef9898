import type { OptimizeToursRequest, OptimizeToursValidationError, ShipmentModel } from "@tourwright/proto";
import type { Path } from "@tourwright/proto/internal";
import { findingAt } from "./findings.js";
import type { RoadProfile } from "./road-engine.js";
import { isRoadVehicleTag } from "./road-vehicle.js";
import { forEachLocation, pathOf, type Sites } from "./sites.js";
import { isTwoWheeler, walks } from "./sphere-travel.js";

/** Where legs come from: a name that follows "with" in a sentence, and what it can do. */
export interface TravelSource {
  readonly name: string;
  /** What it honours for the vehicle with this index. */
  readonly profileOf?: (vehicle: number) => Partial<RoadProfile>;
  /** Whether it honours headings and sides of the road. */
  readonly knowsDirections?: boolean;
  readonly honoursUTurns?: boolean;
}

/** One warning for each kind of field that is set and has no effect, pointing at its first use. */
export function unhonouredFields(request: OptimizeToursRequest, source: TravelSource): OptimizeToursValidationError[] {
  const uses = new Map<string, { path: Path; count: number }>();
  function note(path: Path, honoured = false, name = String(path.at(-1))): void {
    if (honoured) return;
    const use = uses.get(name) ?? { path, count: 0 };
    use.count++;
    uses.set(name, use);
  }

  const { model } = request;
  model?.vehicles.forEach((vehicle, index) => {
    if (vehicle.ignore) return;
    const profile = source.profileOf?.(index);
    if (walks(vehicle)) note(["vehicles", index, "travel_mode"], profile?.walking);
    if (isTwoWheeler(vehicle)) note(["vehicles", index, "travel_mode"], profile?.twoWheeler);
    const tag = vehicle.startTags.findIndex(isRoadVehicleTag);
    const isKnown = profile?.vehicle !== undefined || /^[^:]*:\s*car\s*$/i.test(vehicle.startTags[tag] ?? "");
    if (tag >= 0) note(["vehicles", index, "start_tags", tag], isKnown, "The tag of a truck or a bicycle");
    const modifiers = ["vehicles", index, "route_modifiers"];
    if (vehicle.routeModifiers?.avoidTolls) note([...modifiers, "avoid_tolls"], profile?.avoidTolls);
    if (vehicle.routeModifiers?.avoidHighways) note([...modifiers, "avoid_highways"], profile?.avoidHighways);
    if (vehicle.routeModifiers?.avoidFerries) note([...modifiers, "avoid_ferries"], profile?.avoidFerries);
    if (vehicle.routeModifiers?.avoidIndoor) note([...modifiers, "avoid_indoor"]);
  });
  model?.shipments.forEach((shipment, index) => {
    for (const side of ["pickups", "deliveries"] as const) {
      shipment[side].forEach(({ avoidUTurns }, alternative) => {
        if (avoidUTurns) note(["shipments", index, side, alternative, "avoid_u_turns"], source.honoursUTurns);
      });
    }
  });
  if (model?.durationDistanceMatrices.length) {
    if (request.populatePolylines) note(["populate_polylines"]);
    if (request.populateTransitionPolylines) note(["populate_transition_polylines"]);
  } else if (model) {
    forEachLocation(model, (field) => {
      if (!field.waypoint) return;
      const { locationType, sideOfRoad, vehicleStopover } = field.waypoint;
      if (locationType.case === "location" && locationType.value.heading !== undefined) {
        note([...pathOf(field), "location", "heading"], source.knowsDirections);
      }
      if (sideOfRoad) note([...pathOf(field), "side_of_road"], source.knowsDirections);
      if (vehicleStopover) note([...pathOf(field), "vehicle_stopover"]);
    });
  }
  return [...uses].map(([name, { path, count }]) =>
    findingAt(path, `${name} has no effect with ${source.name}.${count > 1 ? ` It is set ${count} times.` : ""}`),
  );
}

/** A warning for each use of these places, whose headings no road follows. */
export function strayHeadings(
  model: ShipmentModel,
  { indices }: Sites,
  places: ReadonlySet<number>,
): OptimizeToursValidationError[] {
  const { vehicleStart: start, vehicleEnd: end, visitArrival: arrival, visitDeparture: departure } = indices;
  const placesByRole = { start, end, arrival, departure };
  const seen = { start: 0, end: 0, arrival: 0, departure: 0 };
  const warnings: OptimizeToursValidationError[] = [];
  forEachLocation(model, (field) => {
    if (!places.has(placesByRole[field.role][seen[field.role]++]) || !field.waypoint) return;
    const message = "heading has no effect here, since no road nearby runs that way.";
    warnings.push(findingAt([...pathOf(field), "location", "heading"], message));
  });
  return warnings;
}
