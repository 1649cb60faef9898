import type { TravelOptions } from "@tourwright/travel";
import type { OpenTravel, TravelConfig } from "@tourwright/travel/node";
import { type Command, Option } from "commander";

export type TravelFlags = TravelConfig;

export function addTravelFlags(command: Command): Command {
  const engines = [
    new Option("--osm <file>", "route on the roads of this .osm.pbf file, with no server"),
    new Option("--valhalla <url>", "route on a Valhalla server"),
    new Option("--osrm <url>", "route on an OSRM server"),
  ];
  for (const engine of engines) {
    command.addOption(engine.conflicts(engines.filter((other) => other !== engine).map((other) => other.name())));
  }
  return command
    .option(
      "--road-vehicle <kind>",
      'what untagged vehicles are: "bicycle", or "truck height=3.8 weight=12" (default: car)',
    )
    .option("--places <file>", "a JSON file with the coordinates of each placeId")
    .option("--traffic <file>", "a CSV file with a week's traffic: weekday, hours, road class, multiple")
    .option(
      "--traffic-time-zone <zone>",
      "the zone of the traffic's hours, such as Europe/Lisbon (default: that of the places)",
    );
}

/** For commands that read sheets and do not route. */
export function addAddressFlag(command: Command): Command {
  return command.option("--osm <file>", "look up the addresses of CSV files in this .osm.pbf file");
}

/** For commands that handle one request and end, and so would lose the legs that a server keeps in memory. */
export function addLegCacheFlag(command: Command): Command {
  return command.option(
    "--leg-cache <file>",
    "keep road legs in this file, so that the next run asks only for new ones",
  );
}

export function travelConfigOf(flags: TravelFlags): TravelConfig {
  const { osm, valhalla, osrm, roadVehicle, places, traffic, trafficTimeZone, legCache } = flags;
  return { osm, valhalla, osrm, roadVehicle, places, traffic, trafficTimeZone, legCache };
}

/** A command can need the map for its addresses, its legs and its report. */
const alreadyOpen = new Map<string, OpenTravel>();
let preparingMs = 0;

/** How long this process has spent on preparing a map, which is done once and is no part of a solve's time. */
export function millisecondsPreparing(): number {
  return preparingMs;
}

export async function travelOf(flags: TravelFlags): Promise<OpenTravel> {
  const config = travelConfigOf(flags);
  let travel = alreadyOpen.get(JSON.stringify(config));
  if (travel) return travel;
  const { openTravel } = await import("@tourwright/travel/node");
  let began: number | undefined;
  travel = await openTravel(config, {
    onProgress(line) {
      began ??= performance.now();
      process.stderr.write(`${line}\n`);
    },
  });
  if (began !== undefined) preparingMs += performance.now() - began;
  alreadyOpen.set(JSON.stringify(config), travel);
  return travel;
}

/** Runs a command's work with the roads, places and traffic that its flags name. With no flags, nothing is loaded. */
export async function withTravel<T>(
  flags: TravelFlags,
  work: (travel: Pick<TravelOptions, "roads" | "places" | "traffic">) => Promise<T>,
): Promise<T> {
  if (Object.values(travelConfigOf(flags)).every((value) => value === undefined)) return work({});
  const { roads, places, traffic, close } = await travelOf(flags);
  try {
    // Whoever names a table for one request wants it used.
    return await work({ roads, places, traffic: traffic?.rows ? { ...traffic, always: true } : traffic });
  } finally {
    // A cache that cannot be saved is no reason to lose a plan.
    await close().catch((error: Error) => process.stderr.write(`warning: ${error.message}\n`));
  }
}
