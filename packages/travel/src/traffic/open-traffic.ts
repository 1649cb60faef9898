import { dirname, resolve } from "node:path";
import { isTimeZone } from "@tourwright/proto/internal";
import { type TravelConfig, TravelConfigError } from "../roads/config.js";
import { readSpeeds, type SpeedsFile } from "./speeds-file.js";
import type { TrafficOptions, TrafficRow } from "./table.js";
import { readTable } from "./table-file.js";

/** Reads the table, and for a map also the files of speeds that it names. Throws `TravelConfigError`. */
export async function openTraffic({
  traffic: file,
  trafficTimeZone: zone,
  osm,
}: TravelConfig): Promise<{ traffic?: TrafficOptions; speedsFiles: Map<string, SpeedsFile> }> {
  const speedsFiles = new Map<string, SpeedsFile>();
  if (zone !== undefined && !isTimeZone(zone)) {
    throw new TravelConfigError(
      `the traffic's time zone ${JSON.stringify(zone)} is unknown. Write one such as Europe/Lisbon`,
    );
  }
  if (file === undefined) return { traffic: zone === undefined ? undefined : { timeZone: zone }, speedsFiles };
  const { rows: written, timeZone = zone } = await readTable(file);
  if (zone !== undefined && zone.toLowerCase() !== timeZone?.toLowerCase()) {
    throw new TravelConfigError(`${file} is in the time zone ${timeZone}, and ${zone} is given too. Keep one`);
  }
  const byName = new Map<string, SpeedsFile>();
  const rows: TrafficRow[] = [];
  for (const { line, ...row } of written) {
    if (row.speeds !== undefined && osm !== undefined) {
      const speeds: SpeedsFile =
        byName.get(row.speeds) ??
        (await readSpeeds(resolve(dirname(file), row.speeds)).catch((error: Error) => {
          throw new TravelConfigError(`${file}, line ${line}: ${error.message}`);
        }));
      byName.set(row.speeds, speeds);
      speedsFiles.set(speeds.key, speeds);
      row.speeds = speeds.key;
    }
    rows.push(row);
  }
  return { traffic: { rows, timeZone }, speedsFiles };
}
