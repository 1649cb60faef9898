// OSRM's HTTP API, version 1.
import { metersBetween } from "@tourwright/roads/internal";
import { MAX_METERS_TO_ROAD } from "@tourwright/roads/internal/portable";
import type { LegTable, Place, Point, RoadProfile } from "../road-engine.js";
import { type Backend, emptyTable, type Reply } from "./backend.js";
import { HTTP_CONCURRENCY, type HttpClient, httpClient } from "./http.js";
import { at, isTooLarge, readShape, readTable, refusal } from "./replies.js";

const OSRM = "OSRM";
/** A server takes 10,000 cells by default, and the URL of such a table stays under the usual 8 KB. */
const TILE = { sources: 100, targets: 100 };
const BEARING_TOLERANCE_DEGREES = 60;
const CLASSES = { avoidTolls: "toll", avoidFerries: "ferry", avoidHighways: "motorway" } as const;
const AVOIDANCES = Object.keys(CLASSES) as (keyof typeof CLASSES)[];
const PLAIN: RoadProfile = { walking: false, avoidTolls: false, avoidHighways: false, avoidFerries: false };
const NO_WAY: unknown[] = ["NoSegment", "NoRoute", "NoTable"];
const UNKNOWN_EXCLUSION: unknown[] = ["InvalidValue", "NotImplemented"];
const codeOf = (reply: Reply): unknown => at(reply.body, "code");

export function osrm(url: string): Backend {
  const client = httpClient(OSRM, url);
  return {
    name: OSRM,
    identity: `osrm ${client.address}`,
    concurrency: HTTP_CONCURRENCY,
    nearestProfile: (wanted, signal) => nearestProfile(client, wanted, signal),
    tableServices: (profile) =>
      exclusionsToTry(profile).map((exclude) => ({
        tile: TILE,
        table: (sources, targets, signal) => table(client, sources, targets, exclude, signal),
      })),
    async trace(from, to, profile, signal) {
      for (const exclude of exclusionsToTry(profile)) {
        const shape = await trace(client, from, to, exclude, signal);
        if (shape) return shape;
      }
      return undefined;
    },
  };
}

/** A server has one way of travel and a fixed set of classes that it can exclude together. Only asking tells which. */
async function nearestProfile(client: HttpClient, wanted: RoadProfile, signal: AbortSignal): Promise<RoadProfile> {
  const anywhere = { latitude: 0, longitude: 0 };
  let granted = PLAIN;
  for (const avoidance of AVOIDANCES.filter((name) => wanted[name])) {
    const candidate = { ...granted, [avoidance]: true };
    const reply = await ask(client, "table", [anywhere, anywhere], { exclude: exclusionsToTry(candidate)[0] }, signal);
    if (!UNKNOWN_EXCLUSION.includes(codeOf(reply))) granted = candidate;
  }
  return granted;
}

/** OSRM forbids what a vehicle only wants to avoid, so a leg with no other way is asked for again without that. */
function exclusionsToTry(profile: RoadProfile): string[] {
  const classes = AVOIDANCES.filter((name) => profile[name]).map((name) => CLASSES[name]);
  return classes.length > 0 ? [classes.join(","), ""] : [""];
}

async function table(
  client: HttpClient,
  sources: readonly Place[],
  targets: readonly Place[],
  exclude: string,
  signal: AbortSignal,
): Promise<LegTable | undefined> {
  const options = {
    sources: sources.map((_, index) => index).join(";"),
    destinations: targets.map((_, index) => sources.length + index).join(";"),
    annotations: "duration,distance",
    exclude,
  };
  const reply = await ask(client, "table", [...sources, ...targets], options, signal);
  const [rows, columns] = [sources.length, targets.length];
  if (codeOf(reply) !== "Ok") {
    if (NO_WAY.includes(codeOf(reply))) return rows * columns > 1 ? undefined : emptyTable(1);
    if (rows * columns > 1 && (codeOf(reply) === "TooBig" || isTooLarge(reply))) return undefined;
    throw refusal(OSRM, reply);
  }
  const cells = { durations: at(reply.body, "durations"), distances: at(reply.body, "distances") };
  const { seconds, meters } = readTable(OSRM, cells, { rows, columns, metersPerUnit: 1 });
  const farSources = sources.map((_, row) => isFar(at(reply.body, "sources", row)));
  const farTargets = targets.map((_, column) => isFar(at(reply.body, "destinations", column)));
  for (let cell = 0; cell < seconds.length; cell++) {
    if (farSources[Math.floor(cell / columns)] || farTargets[cell % columns]) {
      seconds[cell] = meters[cell] = Number.POSITIVE_INFINITY;
    } else if (meters[cell] < 0) {
      const [from, to] = [sources[Math.floor(cell / columns)], targets[cell % columns]];
      meters[cell] = await routedMeters(client, from, to, exclude, signal);
    }
  }
  return { seconds, meters };
}

/** OSRM's table can get a distance wrong that its router gets right. If both fail, the straight line is all we know. */
async function routedMeters(
  client: HttpClient,
  from: Place,
  to: Place,
  exclude: string,
  signal: AbortSignal,
): Promise<number> {
  const reply = await ask(client, "route", [from, to], { overview: "false", exclude }, signal);
  const meters = at(reply.body, "routes", 0, "distance");
  return Math.round(typeof meters === "number" && meters >= 0 ? meters : metersBetween(from, to));
}

async function trace(
  client: HttpClient,
  from: Place,
  to: Place,
  exclude: string,
  signal: AbortSignal,
): Promise<Point[] | undefined> {
  const reply = await ask(client, "route", [from, to], { overview: "full", geometries: "polyline6", exclude }, signal);
  if (NO_WAY.includes(codeOf(reply))) return undefined;
  if (codeOf(reply) !== "Ok") throw refusal(OSRM, reply);
  if ([0, 1].some((end) => isFar(at(reply.body, "waypoints", end)))) return undefined;
  return readShape(OSRM, at(reply.body, "routes", 0, "geometry"));
}

/** OSRM moves a point to a road however far that is, also from a small island to the mainland. */
function isFar(waypoint: unknown): boolean {
  return Number(at(waypoint, "distance")) > MAX_METERS_TO_ROAD;
}

function ask(
  client: HttpClient,
  service: "table" | "route",
  places: readonly Place[],
  options: Record<string, string>,
  signal: AbortSignal,
): Promise<Reply> {
  const each = (element: (place: Place) => string): string => places.map(element).join(";");
  const query = Object.entries({
    ...options,
    generate_hints: "false",
    bearings: each(({ heading }) => (heading === undefined ? "" : `${heading},${BEARING_TOLERANCE_DEGREES}`)),
    approaches: each(({ sideOfRoad }) => (sideOfRoad ? "curb" : "")),
  }).flatMap(([name, value]) => (/[^;]/.test(value) ? `${name}=${value}` : []));
  const coordinates = each(({ latitude, longitude }) => `${longitude.toFixed(6)},${latitude.toFixed(6)}`);
  return client.call(`${service}/v1/driving/${coordinates}`, { query: query.join("&") }, signal);
}
