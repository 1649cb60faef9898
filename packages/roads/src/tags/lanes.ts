// https://wiki.openstreetmap.org/wiki/Lanes
import type { Tags } from "../osm/elements.js";
import type { Direction } from "./access.js";

/** The way's tags as they are for each lane in a direction. A lane with no value of its own has the way's. */
export function lanesOf(tags: Tags, direction: Direction): Tags[] {
  const lanes: Map<string, string>[] = [];
  for (const [suffix, replacement] of [
    [":lanes", ""],
    [`:lanes:${direction}`, `:${direction}`],
  ]) {
    for (const [key, values] of tags) {
      if (!key.endsWith(suffix)) continue;
      values.split("|").forEach((value, lane) => {
        lanes[lane] ??= new Map(tags);
        if (value.trim() !== "") lanes[lane].set(key.slice(0, -suffix.length) + replacement, value.trim());
      });
    }
  }
  return lanes.length > 0 ? lanes : [tags];
}
