/** Where travel comes from, as plain data that can cross processes. Give at most one engine. */
export interface TravelConfig {
  /** An `.osm.pbf` file, to route on in this process. */
  osm?: string;
  /** The URL of a Valhalla server. */
  valhalla?: string;
  /** The URL of an OSRM server. */
  osrm?: string;
  /** What a vehicle with no tag of its own is: `"bicycle"`, or `"truck height=3.8 weight=12"`. By default, a car. */
  roadVehicle?: string;
  /** A JSON file with the coordinates of each `placeId`. */
  places?: string;
  /** A CSV file with a week's traffic: weekday, hours, road class and multiple. */
  traffic?: string;
  /** The zone of the table's hours, such as "Europe/Lisbon", if neither it nor a request names one. */
  trafficTimeZone?: string;
  /** A file that keeps the engine's legs from one process to the next. */
  legCache?: string;
}

/** A `TravelConfig` cannot be used as it is. The message says what to change. */
export class TravelConfigError extends Error {
  override readonly name = "TravelConfigError";
}

/** Why a file could not be used, without the error code and system call that Node puts around it. */
export function fileError(action: "read" | "write", file: string, error: unknown): TravelConfigError {
  return new TravelConfigError(
    `cannot ${action} ${file}: ${(error as Error).message.replace(/^E[A-Z]+: |, \w+( '.*)?$/g, "")}`,
  );
}
