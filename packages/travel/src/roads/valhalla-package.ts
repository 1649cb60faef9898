import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { TravelConfigError } from "./config.js";

const PACKAGE = "@valhallajs/valhallajs";
const INSTALL = `npm install ${PACKAGE}@3.9.2`;

export interface Actor {
  matrix(query: object): Promise<unknown>;
  locate(query: object): Promise<unknown>;
  route(query: object): Promise<unknown>;
}

export interface ValhallaPackage {
  readonly version: string;
  readonly Actor: new (config: object) => Actor;
  toolPath(tool: string): string;
}

export function loadValhalla(): ValhallaPackage {
  const load = createRequire(import.meta.url);
  let entry: string;
  try {
    entry = load.resolve(PACKAGE);
  } catch {
    throw new TravelConfigError(
      `routing on an .osm.pbf file needs Valhalla, an optional package of 264 MB. Add it where Tourwright is installed:\n  ${INSTALL}\n(with --global if Tourwright was installed so)`,
    );
  }
  try {
    const { Actor, VALHALLA_VERSION } = load(entry);
    const toolPath = (tool: string): string => join(dirname(entry), process.platform, process.arch, tool);
    return { version: VALHALLA_VERSION, Actor, toolPath };
  } catch (error) {
    throw new TravelConfigError(
      `${PACKAGE} does not run on this machine (${(error as Error).message}). Use a Valhalla or OSRM server instead.`,
    );
  }
}
