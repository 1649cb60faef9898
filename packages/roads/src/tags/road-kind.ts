import type { Tags } from "../osm/elements.js";
import { type Access, CLOSED, DESTINATION, type Mode, OPEN } from "./access.js";

/** Who may use each kind of road where no tag says otherwise: motor vehicles, bicycles and walkers. */
const DEFAULT_ACCESS = {
  motorway: [OPEN, CLOSED, CLOSED],
  trunk: [OPEN, OPEN, OPEN],
  primary: [OPEN, OPEN, OPEN],
  secondary: [OPEN, OPEN, OPEN],
  tertiary: [OPEN, OPEN, OPEN],
  unclassified: [OPEN, OPEN, OPEN],
  residential: [OPEN, OPEN, OPEN],
  living_street: [OPEN, OPEN, OPEN],
  service: [OPEN, OPEN, OPEN],
  track: [OPEN, OPEN, OPEN],
  busway: [CLOSED, CLOSED, CLOSED],
  cycleway: [CLOSED, OPEN, OPEN],
  path: [CLOSED, OPEN, OPEN],
  // A bicycle can be pushed to a door.
  pedestrian: [CLOSED, DESTINATION, OPEN],
  footway: [CLOSED, DESTINATION, OPEN],
  steps: [CLOSED, CLOSED, OPEN],
  ferry: [OPEN, OPEN, OPEN],
} as const;
export type RoadKind = keyof typeof DEFAULT_ACCESS;

const SYNONYMS = new Map<string, RoadKind>([
  ["road", "unclassified"],
  ["bridleway", "footway"],
  ["corridor", "footway"],
  ["platform", "footway"],
  ["elevator", "footway"],
]);

export function kindOf(tags: Tags): RoadKind | undefined {
  return ["ferry", "shuttle_train"].includes(tags.get("route") ?? "") ? "ferry" : kindNamed(tags.get("highway"));
}

export function kindNamed(name = ""): RoadKind | undefined {
  const highway = name.replace(/_link$/, "");
  return highway !== "ferry" && Object.hasOwn(DEFAULT_ACCESS, highway) ? (highway as RoadKind) : SYNONYMS.get(highway);
}

export function defaultAccess(kind: RoadKind, mode: Mode): Access {
  return DEFAULT_ACCESS[kind][mode === "foot" ? 2 : mode === "bicycle" ? 1 : 0];
}
