// Decides where a request's traffic comes from, and lays it out in time.
import type { OptimizeToursRequest, OptimizeToursValidationError, ShipmentModel } from "@tourwright/proto";
import { findingAt } from "../findings.js";
import type { Point, RoadEngine, RoadProfile, RoadTraffic } from "../road-engine.js";
import { departuresOf, heedsDepartures } from "./departures.js";
import { reachOf } from "./reach.js";
import { startOf } from "./request-periods.js";
import type { TrafficOptions, TrafficRow } from "./table.js";
import { tablePeriods } from "./table-periods.js";
import { globalSpan } from "./traffic.js";
import { TYPICAL_WEEK } from "./weekly.js";

/** From its start until the next. Before the first, there is no traffic. */
export interface ForecastPeriod {
  readonly start: number;
  /** For whole legs. It is 1 where the engine gives the times. */
  readonly multiple: number;
  readonly byRoad?: RoadTraffic;
  readonly departure?: string;
}

export interface Forecast {
  readonly periods: readonly ForecastPeriod[];
  /** They are the request's own, and so slow every vehicle. */
  readonly isOwn?: boolean;
  readonly lacksTraffic?: boolean;
  readonly warnings: readonly OptimizeToursValidationError[];
}

const TYPICAL =
  "Traffic is a typical profile, and is not measured: from Monday to Friday, legs take 1.5 times as long at 07:30-09:30 and 16:30-19:00. Give a table of your own with --traffic.";
const OWN_STAND = "The request has periods of traffic of its own. They stand, and no other traffic is added to them.";
const NO_ZONE =
  "No traffic is applied, since a request with no locations has no known time zone. Set model.tourwright.traffic.time_zone, or give --traffic-time-zone.";
const DEAF =
  "gives the same times for every departure as for none. For its own traffic it needs traffic data, and a service_limits.max_timedep_distance_matrix above the longest leg.";
const UNDATED =
  "The model has no date, so its traffic is that of the days from Thursday, 1 January 1970. Set global_start_time and global_end_time.";

export function trafficWarning(message: string): OptimizeToursValidationError {
  return findingAt(["consider_road_traffic"], message);
}

export function isMotorised({ walking, vehicle }: RoadProfile): boolean {
  return !walking && vehicle?.kind !== "bicycle";
}

export async function forecastOf(
  request: OptimizeToursRequest,
  model: ShipmentModel,
  places: readonly Point[],
  { rows, timeZone: given, always }: TrafficOptions = {},
  engine?: { roads: RoadEngine; profiles: readonly RoadProfile[]; signal: AbortSignal },
): Promise<Forecast> {
  const isAsked = request.considerRoadTraffic || always;
  const own = model.tourwright?.traffic;
  if (own?.periods.length) {
    const periods = own.periods.map((period) => ({ start: startOf(period), multiple: period.durationMultiple ?? 1 }));
    return { periods, isOwn: true, warnings: isAsked ? [trafficWarning(OWN_STAND)] : [] };
  }
  if (!isAsked) return { periods: [], warnings: [] };
  const notes: string[] = [];
  const forecast = (periods?: ForecastPeriod[]): Forecast => ({
    periods: periods ?? [],
    lacksTraffic: !periods,
    warnings: notes.map(trafficWarning),
  });
  const timeZone = own?.timeZone || given || (await assumedZone(places, notes));
  if (!timeZone) return forecast();
  if (!model.globalStartTime) notes.push(UNDATED);
  const reach = reachOf(model);
  const size = { places: places.length, profiles: engine?.profiles.filter(isMotorised).length ?? 0 };
  if (!rows && engine?.roads.takesDeparture) {
    const departures = departuresOf(reach, timeZone, size);
    const { roads, profiles, signal } = engine;
    const driver = profiles.find(isMotorised);
    if (!driver) return forecast([]);
    if (typeof departures === "string") notes.push(`${roads.name} is not asked for its traffic, since ${departures}`);
    else if (await heedsDepartures(roads, driver, places, departures, signal)) return forecast(departures);
    else notes.push(`${roads.name} ${DEAF}`);
  }
  if (!rows) notes.push(TYPICAL);
  const usable = rows ? usableRows(rows, engine?.roads, notes) : TYPICAL_WEEK;
  if (usable.length === 0) return forecast();
  const { periods, cut } = tablePeriods(usable, timeZone, reach, size);
  if (cut) notes.push(cut);
  // The last rush hour must not go on for ever.
  else if (periods.length > 0 && reach.end < globalSpan(model).end) periods.push({ start: reach.end, multiple: 1 });
  return forecast(periods);
}

async function assumedZone(places: readonly Point[], notes: string[]): Promise<string | undefined> {
  if (places.length === 0) {
    notes.push(NO_ZONE);
    return undefined;
  }
  const { default: zoneAt } = await import("@photostructure/tz-lookup");
  const counts = new Map<string, number>();
  for (const { latitude, longitude } of places) {
    const zone = zoneAt(latitude, longitude);
    counts.set(zone, (counts.get(zone) ?? 0) + 1);
  }
  const [[zone]] = [...counts].sort((a, b) => b[1] - a[1]);
  notes.push(
    `The traffic's hours are read in ${zone}, where ${counts.size > 1 ? "most of " : ""}the places lie. To choose the zone, set model.tourwright.traffic.time_zone, or give --traffic-time-zone.`,
  );
  return zone;
}

function usableRows(
  rows: readonly TrafficRow[],
  roads: RoadEngine | undefined,
  notes: string[],
): readonly TrafficRow[] {
  if (roads?.secondsInTraffic) return rows;
  const usable = rows.filter(({ roadClass, speeds }) => !roadClass && !speeds);
  if (usable.length < rows.length) {
    notes.push(
      `Rows with a road class or with speeds apply only to legs that are routed with --osm, so ${rows.length - usable.length} of the traffic table's ${rows.length} rows had no effect.`,
    );
  }
  return usable;
}
