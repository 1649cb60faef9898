import type { RoadTraffic } from "../road-engine.js";
import type { ForecastPeriod } from "./forecast.js";
import { ROAD_CLASSES, type TrafficRow } from "./table.js";
import type { Span } from "./traffic.js";
import { weeklyChanges } from "./weekly.js";

/** As many as a request may have itself. */
export const MAX_PERIODS = 2000;
/** In the tables of all periods and profiles. They take 1 GB. */
export const MAX_CELLS = 250_000_000;
/** Each is a weighing of the map. */
const MAX_SPEEDS_FILES = 48;

/** The periods that rows make of a span. At a limit they end, and `cut` says so. */
export function tablePeriods(
  rows: readonly TrafficRow[],
  timeZone: string,
  span: Span,
  { places, profiles }: { places: number; profiles: number },
): { periods: ForecastPeriod[]; cut?: string } {
  const periods: ForecastPeriod[] = [];
  const tables = new Map<string, RoadTraffic>();
  const files = new Set<string>();
  for (const { start, rows: holding } of weeklyChanges(rows, timeZone, span)) {
    const traffic = trafficOf(holding);
    const key = JSON.stringify(traffic);
    const isByRoad = traffic.speeds !== undefined || Object.keys(traffic.multipleByClass).length > 0;
    if (isByRoad && !tables.has(key)) tables.set(key, traffic);
    if (traffic.speeds) files.add(traffic.speeds);
    const period = { start, multiple: isByRoad ? 1 : traffic.multiple, byRoad: tables.get(key) };
    const before = periods.at(-1);
    if (period.multiple === (before?.multiple ?? 1) && period.byRoad === before?.byRoad) continue;
    const limit =
      (periods.length === MAX_PERIODS - 1 && `${MAX_PERIODS} periods`) ||
      (tables.size * profiles * places ** 2 > MAX_CELLS && `${MAX_CELLS} legs that are timed road by road`) ||
      (files.size > MAX_SPEEDS_FILES && `${MAX_SPEEDS_FILES} files of speeds`);
    if (limit) {
      const time = new Date(start * 1000).toISOString().replace(".000", "");
      const cut = `Legs have no traffic from ${time} on, where it reaches the limit of ${limit}. Set an earlier global_end_time, or give the table fewer changes.`;
      return { periods: [...periods, { start, multiple: 1 }], cut };
    }
    periods.push(period);
  }
  return { periods };
}

/** Rows that come to the same give equal results, with their classes in the same order. */
function trafficOf(rows: readonly TrafficRow[]): RoadTraffic {
  const multipleOn = (name?: string): number | undefined =>
    rows.find(({ roadClass, speeds }) => roadClass === name && !speeds)?.multiple;
  const multiple = multipleOn() ?? 1;
  const classes = ROAD_CLASSES.map((name) => [name, multipleOn(name) ?? multiple] as const);
  const multipleByClass = Object.fromEntries(classes.filter(([, own]) => own !== multiple));
  return { multiple, multipleByClass, speeds: rows.find(({ speeds }) => speeds)?.speeds };
}
