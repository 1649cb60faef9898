import { MAX_METERS_TO_ROAD } from "@tourwright/roads/internal/portable";
import type { LegTable, Place, Point, RoadProfile } from "../road-engine.js";
import { type Backend, emptyTable, type Leg, type Reply, type TableService } from "./backend.js";
import { HTTP_CONCURRENCY, httpClient } from "./http.js";
import { at, isTooLarge, listOf, readLeg, readShape, readTable, refusal } from "./replies.js";

const VALHALLA = "Valhalla";

type ValhallaAction = "sources_to_targets" | "locate" | "route";
type ValhallaCall = (action: ValhallaAction, query: object, signal: AbortSignal) => Promise<Reply>;

const ERROR = { tooManyPlaces: 150, tooFarApart: 154, unconnected: 170, offRoad: 171, unreachable: 441, noPath: 442 };
const NO_WAY: unknown[] = [ERROR.tooFarApart, ERROR.unconnected, ERROR.offRoad, ERROR.unreachable, ERROR.noPath];
/** A server takes 2,500 pairs by default. */
const TILE = { sources: 50, targets: 50 };
const DEPART_AT = 1;
const errorOf = (reply: Reply): unknown => at(reply.body, "error_code");

export function remoteValhalla(url: string): Backend {
  const client = httpClient(VALHALLA, url);
  const call: ValhallaCall = (action, body, signal) => client.call(action, { body }, signal);
  return {
    name: VALHALLA,
    takesDeparture: true,
    identity: `valhalla ${client.address}`,
    concurrency: HTTP_CONCURRENCY,
    nearestProfile: async (wanted) => wanted,
    tableServices: (profile) => [valhallaTables(call, profile)],
    leg: (from, to, profile, signal) => routedLeg(call, from, to, profile, signal),
    trace: (from, to, profile, signal) => valhallaTrace(call, from, to, profile, signal),
  };
}

function valhallaTables(call: ValhallaCall, profile: RoadProfile): TableService {
  const isOnRoad = new Map<Place, boolean>();

  /** A matrix must not see a place that is off the roads: it may fail whole, give legs of zero, or crash. */
  async function indicesOnRoad(places: readonly Place[], signal: AbortSignal): Promise<number[]> {
    const fresh = places.filter((place) => !isOnRoad.has(place));
    if (fresh.length > 0) {
      const locations = fresh.map(({ latitude, longitude }) => locationOf({ latitude, longitude }, profile));
      const reply = await call("locate", { locations, ...costingOf(profile) }, signal);
      if (reply.status !== 200) throw refusal(VALHALLA, reply);
      listOf(VALHALLA, reply.body, fresh.length).forEach((found, index) => {
        isOnRoad.set(fresh[index], at(found, "edges", 0) !== undefined);
      });
    }
    return places.flatMap((place, index) => (isOnRoad.get(place) ? index : []));
  }

  return {
    tile: TILE,
    async table(sources, targets, signal) {
      const rows = await indicesOnRoad(sources, signal);
      const columns = await indicesOnRoad(targets, signal);
      const whole = emptyTable(sources.length * targets.length);
      if (rows.length === 0 || columns.length === 0) return whole;
      // Valhalla pays no heed to a departure if there are more sources than targets.
      while (profile.departure && columns.length < rows.length) columns.push(columns[0]);
      const [from, to] = [rows.map((row) => sources[row]), columns.map((column) => targets[column])];
      const part = tableOf(await call("sources_to_targets", matrixQuery(from, to, profile), signal), from, to);
      part?.seconds.forEach((seconds, cell) => {
        const [row, column] = [rows[Math.floor(cell / to.length)], columns[cell % to.length]];
        const wholeCell = row * targets.length + column;
        const staysPut = sources[row] === targets[column];
        const isSound = Number.isFinite(seconds) && part.meters[cell] >= 0;
        whole.seconds[wholeCell] = staysPut ? 0 : isSound ? seconds : Number.NaN;
        whole.meters[wholeCell] = staysPut ? 0 : part.meters[cell];
      });
      return part && whole;
    },
  };
}

function tableOf(reply: Reply, sources: readonly Place[], targets: readonly Place[]): LegTable | undefined {
  if (reply.status !== 200) {
    const isOneLeg = sources.length * targets.length === 1;
    if (NO_WAY.includes(errorOf(reply))) return isOneLeg ? emptyTable(1) : undefined;
    if (!isOneLeg && (errorOf(reply) === ERROR.tooManyPlaces || isTooLarge(reply))) return undefined;
    throw refusal(VALHALLA, reply);
  }
  const legs = at(reply.body, "sources_to_targets");
  // A server that does not know `verbose` sends an object for each cell.
  const rowsOf = (concise: string, verbose: string): unknown =>
    Array.isArray(legs)
      ? legs.map((row) => listOf(VALHALLA, row, targets.length).map((cell) => at(cell, verbose)))
      : at(legs, concise);
  return readTable(
    VALHALLA,
    { durations: rowsOf("durations", "time"), distances: rowsOf("distances", "distance") },
    { rows: sources.length, columns: targets.length, metersPerUnit: 1000 },
  );
}

function askRoute(
  call: ValhallaCall,
  from: Place,
  to: Place,
  profile: RoadProfile,
  signal: AbortSignal,
): Promise<Reply> {
  const locations = [locationOf(from, profile), locationOf(to, profile)];
  return call(
    "route",
    { locations, ...costingOf(profile), ...departureOf(profile), units: "kilometers", directions_type: "none" },
    signal,
  );
}

async function routedLeg(
  call: ValhallaCall,
  from: Place,
  to: Place,
  profile: RoadProfile,
  signal: AbortSignal,
): Promise<Leg | undefined> {
  const route = await askRoute(call, from, to, profile, signal);
  if (NO_WAY.includes(errorOf(route))) return undefined;
  if (route.status !== 200) throw refusal(VALHALLA, route);
  const summary = at(route.body, "trip", "summary");
  const leg = readLeg(VALHALLA, at(summary, "time"), at(summary, "length"), 1000);
  return leg.meters < 0 ? undefined : leg;
}

async function valhallaTrace(
  call: ValhallaCall,
  from: Place,
  to: Place,
  profile: RoadProfile,
  signal: AbortSignal,
): Promise<Point[] | undefined> {
  const route = await askRoute(call, from, to, profile, signal);
  if (route.status === 200) return readShape(VALHALLA, at(route.body, "trip", "legs", 0, "shape"));
  if (!NO_WAY.includes(errorOf(route))) throw refusal(VALHALLA, route);
  if (errorOf(route) !== ERROR.noPath) return undefined;
  // Near a dead end, the matrix finds legs that the router gives up on.
  const matrix = await call(
    "sources_to_targets",
    { ...matrixQuery([from], [to], profile), shape_format: "polyline6" },
    signal,
  );
  const shape = at(matrix.body, "sources_to_targets", "shapes", 0, 0);
  return shape ? readShape(VALHALLA, shape) : undefined;
}

function matrixQuery(sources: readonly Place[], targets: readonly Place[], profile: RoadProfile): object {
  return {
    sources: sources.map((place) => locationOf(place, profile)),
    targets: targets.map((place) => locationOf(place, profile)),
    ...costingOf(profile),
    ...departureOf(profile),
    units: "kilometers",
    verbose: false,
  };
}

function departureOf({ departure }: RoadProfile): object {
  return departure ? { date_time: { type: DEPART_AT, value: departure } } : {};
}

function locationOf({ latitude, longitude, heading, sideOfRoad }: Place, { walking }: RoadProfile): object {
  return {
    lat: latitude,
    lon: longitude,
    search_cutoff: MAX_METERS_TO_ROAD,
    ...(!walking && { heading, preferred_side: sideOfRoad ? "same" : undefined }),
  };
}

function costingOf({ walking, twoWheeler, avoidTolls, avoidHighways, avoidFerries, vehicle }: RoadProfile): object {
  if (walking) return { costing: "pedestrian" };
  if (vehicle?.kind === "bicycle") return { costing: "bicycle" };
  const costing = twoWheeler ? "motorcycle" : vehicle?.kind === "truck" ? "truck" : "auto";
  const { axleLoad, ...size } = vehicle?.size ?? {};
  const options = {
    ...size,
    axle_load: axleLoad,
    ...(avoidTolls && { use_tolls: 0 }),
    ...(avoidHighways && { use_highways: 0 }),
    ...(avoidFerries && { use_ferry: 0 }),
  };
  return { costing, costing_options: { [costing]: options } };
}
