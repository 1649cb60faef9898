import type {
  OptimizeToursRequest,
  OptimizeToursValidationError,
  ShipmentModel,
  ShipmentRoute,
  Vehicle,
} from "@tourwright/proto";
import { TravelRequestError } from "./errors.js";
import { findingAt } from "./findings.js";
import { addPolylines } from "./polylines.js";
import type { ResolvedTravel, ResolveOptions } from "./resolved-travel.js";
import { conditionWarnings } from "./road-conditions.js";
import { profileKey, type RoadEngine, type RoadProfile, withVehicle } from "./road-engine.js";
import { taggedRoadVehicle } from "./road-vehicle.js";
import { sharedIntegers } from "./shared-arrays.js";
import type { Sites } from "./sites.js";
import { estimatedTravel, isTwoWheeler, walks } from "./sphere-travel.js";
import { OutOfTimeError, withinLimits } from "./time-limit.js";
import { type Forecast, forecastOf, trafficWarning } from "./traffic/forecast.js";
import { inForecast } from "./traffic/in-forecast.js";
import { roadPeriods, type TimedLegs, timedLegs } from "./traffic/road-periods.js";
import { reweighingSeconds, timedTracer } from "./traffic/timed-tracer.js";
import { type Timetable, timetablesOf } from "./traffic/timetable.js";
import type { MatrixLegs } from "./travel.js";
import { strayHeadings, unhonouredFields } from "./unhonoured.js";
import { findUnreachable } from "./unreachable.js";

/** Each profile then takes 1.6 GB. */
const MAX_PLACES = 10_000;
/** On the safe side: a server takes four calls at once, and Valhalla draws a leg in town in about 4 ms. */
const DRAWING = { baseSeconds: 0.3, secondsPerLeg: 0.01, callsAtOnce: 3 };

interface Fleet {
  /** The distinct profiles that the engine will use. */
  readonly profiles: RoadProfile[];
  readonly vehicleProfile: number[];
}

export async function roadTravel(
  request: OptimizeToursRequest,
  model: ShipmentModel,
  sites: Sites,
  roads: RoadEngine,
  options: ResolveOptions,
): Promise<ResolvedTravel> {
  return withinLimits(roads.name, options, async (signal) => {
    const started = performance.now();
    const fleet = await fleetOf(model, roads, signal);
    const forecast = await forecastOf(request, model, sites.places, options.traffic, {
      roads,
      profiles: fleet.profiles,
      signal,
    });
    const timetables = await timetablesOf(model, fleet.profiles, forecast, roads, sites.places.length, signal);
    const { travel, unreachableShipments, warnings } = options.polylinesOnly
      ? { travel: estimatedTravel(model.vehicles, sites), unreachableShipments: new Set<number>(), warnings: [] }
      : await roadLegs(model, sites, fleet, { forecast, timetables }, roads, signal);
    const timetableOf = (vehicle: number): Timetable => timetables[fleet.vehicleProfile[vehicle]];
    const profileOf = (vehicle: number): RoadProfile => fleet.profiles[fleet.vehicleProfile[vehicle]];
    const source = { name: roads.name, profileOf, knowsDirections: true, honoursUTurns: roads.honoursUTurns };
    const wantsPolylines = request.populatePolylines || request.populateTransitionPolylines;
    const mustPlanAhead = wantsPolylines && !options.polylinesOnly && Number.isFinite(options.deadline);
    return {
      travel,
      unreachableShipments,
      warnings: [...unhonouredFields(request, source), ...warnings],
      polylineSeconds: mustPlanAhead
        ? (await drawingSeconds(sites, fleet, roads, signal)) + reweighingSeconds(timetables, roads, started)
        : 0,
      addPolylines: (routes) => addRoadPolylines(request, sites, routes, roads, timetableOf, options.deadline),
    };
  });
}

/** Each leg is a call of its own, so the engine's latency counts. A leg that goes nowhere measures it. */
async function drawingSeconds(sites: Sites, fleet: Fleet, roads: RoadEngine, signal: AbortSignal): Promise<number> {
  const [[place], [profile]] = [sites.places, fleet.profiles];
  if (!place || !profile) return 0;
  const legCount = sites.indices.visitArrival.length + fleet.vehicleProfile.length;
  if (roads.secondsPerTrace !== undefined) return legCount * roads.secondsPerTrace;
  async function roundTrip(): Promise<number> {
    const start = performance.now();
    await roads.trace(place, place, profile, signal);
    return (performance.now() - start) / 1000;
  }
  // The first call may have to warm the engine up.
  const latency = Math.min(await roundTrip(), await roundTrip(), await roundTrip());
  return DRAWING.baseSeconds + latency + legCount * (DRAWING.secondsPerLeg + latency / DRAWING.callsAtOnce);
}

async function roadLegs(
  model: ShipmentModel,
  sites: Sites,
  fleet: Fleet,
  { forecast, timetables }: { forecast: Forecast; timetables: readonly Timetable[] },
  roads: RoadEngine,
  signal: AbortSignal,
): Promise<Pick<ResolvedTravel, "travel" | "unreachableShipments" | "warnings">> {
  const placeCount = sites.places.length;
  if (placeCount > MAX_PLACES) {
    const message = `Road travel takes at most ${MAX_PLACES} distinct places. Split the request, or use geodesic distances.`;
    throw new TravelRequestError([findingAt(["use_geodesic_distances"], message, `${placeCount} places`)]);
  }
  const found: TimedLegs[] = [];
  for (const timetable of timetables) found.push(await timedLegs(timetable, sites.places, roads, signal));
  const profiles = found.map(
    ({ legs: { seconds, meters } }): MatrixLegs => ({ kind: "matrix", targetCount: placeCount, seconds, meters }),
  );
  const strays = new Set(found.flatMap(({ legs }) => legs.strayHeadings ?? []));
  const travel = { ...sites.indices, profiles, vehicleProfile: sharedIntegers(fleet.vehicleProfile) };
  const { shipments, warnings } = findUnreachable(model, sites, travel);
  // Staying put needs no road: an idle vehicle whose depot is off the roads must not spoil the plan.
  const tables = found.flatMap(({ legs, tables }) => [legs.seconds, legs.meters, ...tables.values()]);
  for (const table of tables) for (let cell = 0; cell < table.length; cell += placeCount + 1) table[cell] = 0;
  const notices = new Set(found.flatMap((each) => each.notices));
  return {
    travel: inForecast(travel, roadPeriods(timetables, found), forecast, model),
    unreachableShipments: shipments,
    warnings: [
      ...forecast.warnings,
      ...[...notices].map(trafficWarning),
      ...strayHeadings(model, sites, strays),
      ...warnings,
      ...conditionWarnings(
        model,
        timetables.flatMap(({ conditions }) => conditions),
      ),
    ],
  };
}

async function fleetOf(model: ShipmentModel, roads: RoadEngine, signal: AbortSignal): Promise<Fleet> {
  const profiles: RoadProfile[] = [];
  const indexByWish = new Map<string, number>();
  const vehicleProfile: number[] = [];
  for (const [position, vehicle] of model.vehicles.entries()) {
    const wanted = wantedProfile(vehicle, position);
    const wish = JSON.stringify(wanted);
    let index = indexByWish.get(wish);
    if (index === undefined) {
      const profile = await roads.nearestProfile(wanted, signal);
      index = profiles.findIndex((other) => profileKey(other) === profileKey(profile));
      if (index < 0) index = profiles.push(profile) - 1;
      indexByWish.set(wish, index);
    }
    vehicleProfile.push(index);
  }
  return { profiles, vehicleProfile };
}

function wantedProfile(vehicle: Vehicle, index: number): RoadProfile {
  const { avoidTolls = false, avoidHighways = false, avoidFerries = false } = vehicle.routeModifiers ?? {};
  const profile = {
    walking: walks(vehicle),
    twoWheeler: isTwoWheeler(vehicle),
    avoidTolls,
    avoidHighways,
    avoidFerries,
  };
  return withVehicle(profile, taggedRoadVehicle(vehicle, index));
}

/** Takes no signal: a search that was stopped early still wants its polylines. */
async function addRoadPolylines(
  request: OptimizeToursRequest,
  sites: Sites,
  routes: readonly ShipmentRoute[],
  roads: RoadEngine,
  timetableOf: (vehicle: number) => Timetable,
  deadline: number | undefined,
): Promise<OptimizeToursValidationError[]> {
  const field = [request.populatePolylines ? "populate_polylines" : "populate_transition_polylines"];
  let straightLegs = 0;
  try {
    await withinLimits(roads.name, { deadline }, (signal) => {
      const trace = timedTracer(roads, signal);
      return addPolylines(request, sites, routes, async (vehicle, from, to, transition) => {
        const shape = from === to ? [from] : await trace(from, to, timetableOf(vehicle), transition);
        signal.throwIfAborted();
        if (!shape) straightLegs++;
        return shape ?? [from, to];
      });
    });
  } catch (error) {
    if (!(error instanceof OutOfTimeError)) throw error;
    return [
      findingAt(field, `Time ran out before ${roads.name} had drawn all routes. Refresh those with no polyline.`),
    ];
  }
  if (straightLegs === 0) return [];
  return [findingAt(field, `${roads.name} found no road for ${straightLegs} of the legs, which are drawn straight.`)];
}
