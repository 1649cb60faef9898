// Who may use a way, by its plain tags.
import type { Tags } from "../osm/elements.js";
import {
  type Access,
  accessOf,
  CLOSED,
  classAccess,
  DESTINATION,
  type Direction,
  isMotor,
  type Mode,
  OPEN,
  taggedAccess,
} from "./access.js";
import { lanesOf } from "./lanes.js";
import { defaultAccess, kindNamed, type RoadKind } from "./road-kind.js";
import { fits, type Traveller } from "./size-limits.js";

/** Traffic goes on during such works. */
const LIGHT_WORKS = ["no", "minor", "widening"];

/** That of the best lane. Whether the way runs in this direction is another matter. */
export function accessAlong(tags: Tags, kind: RoadKind, traveller: Traveller, direction: Direction): Access {
  const { mode } = traveller;
  if (isBlocked(tags, kind, mode)) return CLOSED;
  const lanes = mode === "foot" ? [tags] : lanesOf(tags, direction);
  return Math.min(
    ...lanes.map((lane) => (fits(lane, traveller, direction) ? accessTo(lane, kind, mode, direction) : CLOSED)),
  );
}

/** No leave to pass helps here. */
function isBlocked(tags: Tags, kind: RoadKind, mode: Mode): boolean {
  if (tags.get("impassable") === "yes") return true;
  if (mode === "foot") return false;
  if (tags.get("smoothness") === "impassable" || !LIGHT_WORKS.includes(tags.get("construction") ?? "no")) return true;
  // A square's outline is no lane.
  return isMotor(mode) && (kind === "steps" || tags.get("area") === "yes");
}

function accessTo(tags: Tags, kind: RoadKind, mode: Mode, direction: Direction): Access {
  const general = taggedAccess(tags, ["access"], mode, direction);
  // `access=yes` opens no footway to cars, but `access=delivery` on a pedestrian street is meant for them.
  const isForStops = kind === "pedestrian" && general === DESTINATION;
  const otherwise = isForStops ? general : Math.max(usualAccess(tags, kind, mode, direction), general ?? OPEN);
  return classAccess(tags, mode, otherwise, direction);
}

function usualAccess(tags: Tags, kind: RoadKind, mode: Mode, direction: Direction): Access {
  if (!isMotor(mode)) return tags.get("motorroad") === "yes" ? CLOSED : defaultAccess(kind, mode);
  const isForCarPools = (tags.get(`hov:${direction}`) ?? tags.get("hov")) === "designated";
  if (isForCarPools || tags.get("service") === "emergency_access") return CLOSED;
  return kind === "ferry" ? motorAccessAboard(tags, mode) : defaultAccess(kind, mode);
}

function motorAccessAboard(tags: Tags, mode: Mode): Access {
  const takes = (key: string): boolean => (accessOf(tags.get(key), mode) ?? CLOSED) !== CLOSED;
  if (tags.get("route") === "shuttle_train" || takes("motorcar")) return OPEN;
  // `ferry` names the kind of road that the crossing stands in for.
  const standsFor = kindNamed(tags.get("ferry"));
  if (standsFor) return defaultAccess(standsFor, mode);
  // A ferry that names its passengers, and no motor vehicle among them, takes none.
  return !tags.has("access") && (takes("foot") || takes("bicycle")) ? CLOSED : OPEN;
}
