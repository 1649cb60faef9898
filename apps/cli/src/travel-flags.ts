import type { TravelOptions } from "@tourwright/travel";
import type { TravelConfig } from "@tourwright/travel/node";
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
  return command.option("--places <file>", "a JSON file with the coordinates of each placeId");
}

/** For commands that handle one request and end, and so would lose the legs that a server keeps in memory. */
export function addLegCacheFlag(command: Command): Command {
  return command.option(
    "--leg-cache <file>",
    "keep road legs in this file, so that the next run asks only for new ones",
  );
}

export function travelConfigOf({ osm, valhalla, osrm, places, legCache }: TravelFlags): TravelConfig {
  return { osm, valhalla, osrm, places, legCache };
}

/** Runs a command's work with the roads and places that its flags name. With no flags, nothing is loaded. */
export async function withTravel<T>(
  flags: TravelFlags,
  work: (travel: Pick<TravelOptions, "roads" | "places">) => Promise<T>,
): Promise<T> {
  const config = travelConfigOf(flags);
  if (Object.values(config).every((value) => value === undefined)) return work({});
  const { openTravel } = await import("@tourwright/travel/node");
  const { close, ...travel } = await openTravel(config, { onProgress: (line) => process.stderr.write(`${line}\n`) });
  try {
    return await work(travel);
  } finally {
    // A cache that cannot be saved is no reason to lose a plan.
    await close().catch((error: Error) => process.stderr.write(`warning: ${error.message}\n`));
  }
}
