import type { WeeklyHours } from "./weekly.js";

/** The `highway` tags that can have a multiple of their own. A link road goes with its class. */
export const ROAD_CLASSES = [
  "motorway",
  "trunk",
  "primary",
  "secondary",
  "tertiary",
  "unclassified",
  "residential",
  "living_street",
  "service",
  "track",
  "ferry",
];

/** A row has either a multiple or speeds. */
export interface TrafficRow extends WeeklyHours {
  /** Unset for all roads that have no row of their own at the time. */
  readonly roadClass?: string;
  readonly multiple?: number;
  /** The key of a file of speeds by segment. */
  readonly speeds?: string;
}

/** A week's traffic, as plain data. */
export interface TrafficOptions {
  /** Without them, traffic is the road engine's, or else a typical week's. */
  readonly rows?: readonly TrafficRow[];
  /** For the requests that name none. */
  readonly timeZone?: string;
  /** Also for the requests that do not set `considerRoadTraffic`. */
  readonly always?: boolean;
}
