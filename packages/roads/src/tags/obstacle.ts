// What stops or slows a traveller at a node: https://wiki.openstreetmap.org/wiki/Key:barrier
import { CONDITIONAL_KEY } from "../conditions/signs.js";
import type { Tags } from "../osm/elements.js";
import {
  type Access,
  byMode,
  CLOSED,
  classAccess,
  DESTINATION,
  type Direction,
  isMotor,
  type Mode,
  OPEN,
  PRIVATE,
  taggedAccess,
} from "./access.js";
import { fits, LIMIT_KEY, type Traveller } from "./size-limits.js";

const GATES = ["gate", "lift_gate", "swing_gate", "sliding_gate", "sliding_beam", "hampshire_gate", "bump_gate"];
const OPENINGS = ["no", "entrance", "arch", "cattle_grid", "height_restrictor", "sally_port", "kerb", "coupure"];
const BOOTHS = ["toll_booth", "border_control", "checkpoint"];
const WALLS = ["fence", "wall", "hedge", "retaining_wall", "city_wall", "ditch"];
const WALKERS_ONLY = ["stile", "turnstile", "full-height_turnstile", "kissing_gate"];
const FIXED = [...WALLS, ...WALKERS_ONLY, "cycle_barrier", "motorcycle_barrier", "block", "jersey_barrier"];
const PHYSICAL_KEY = /^(barrier|highway|bollard|kerb|sensory|traffic_signals:direction|locked(:conditional)?)$/;
const ACCESS_KEY = /^(access|vehicle|motor_vehicle|motorcar|motorcycle|hgv|goods|bicycle|foot)(:conditional)?$/;

export interface Obstacle {
  readonly kind: "signal" | "gate" | "booth" | "other";
  readonly access: Record<Mode, Access>;
  /** Its tags, if it has limits or conditions. `access` knows of neither until a `Law` is applied. */
  readonly regulation?: Tags;
  readonly hasToll: boolean;
  /** For a signal that stops only those who come along its way, or against it. */
  readonly faces?: Direction;
}

/** The tags that speak of those who pass along the road. */
export function obstacleTagsOf(tags: Tags): Tags {
  const barrier = tags.get("barrier") ?? "no";
  // The access tags of a crossing are for those who cross the street.
  const isCrossing =
    ["no", "kerb"].includes(barrier) &&
    (tags.get("highway") === "crossing" || (tags.has("crossing") && !tags.has("railway")));
  const isGateway = GATES.includes(barrier) || ["entrance", "arch", "border_control"].includes(barrier);
  function tells(key: string): boolean {
    // The width and the hours of a shop or a sign that shares the node are not the road's.
    if (/^((est_)?width|opening_hours|seasonal)$/.test(key)) return isGateway;
    return PHYSICAL_KEY.test(key) || LIMIT_KEY.test(key) || (ACCESS_KEY.test(key) && !isCrossing);
  }
  return new Map([...tags].filter(([key]) => tells(key)));
}

/** Undefined for a node that hinders nobody. */
export function obstacleOf(tags: Tags): Obstacle | undefined {
  const barrier = tags.get("barrier") ?? "no";
  const access = byMode((mode) => accessPast(tags, { mode }));
  const regulation = [...tags.keys()].some((key) => CONDITIONAL_KEY.test(key) || LIMIT_KEY.test(key))
    ? tags
    : undefined;
  const kind = kindOf(tags, barrier);
  if (kind === "other" && !regulation && Object.values(access).every((each) => each === OPEN)) return undefined;
  const direction = kind === "signal" && tags.get("traffic_signals:direction");
  const faces = direction === "forward" || direction === "backward" ? direction : undefined;
  return { kind, access, regulation, hasToll: barrier === "toll_booth", faces };
}

/** By the plain tags. */
export function accessPast(tags: Tags, traveller: Traveller): Access {
  if (tags.get("impassable") === "yes" || !fits(tags, traveller)) return CLOSED;
  const { mode } = traveller;
  const barrier = tags.get("barrier") ?? "no";
  const usual = usualAccess(tags, barrier, mode);
  // A bollard with `access=private` can be lowered for its owner. A wall or a stile cannot.
  const isFixed = usual === CLOSED && FIXED.includes(barrier);
  const general = isFixed ? CLOSED : (taggedAccess(tags, ["access"], mode) ?? usual);
  // The right to pass is no key, though a walker or a cyclist who is named has a way round.
  const lock = tags.get("locked") === "yes" && (isMotor(mode) || GATES.includes(barrier)) ? PRIVATE : OPEN;
  return Math.max(classAccess(tags, mode, Math.max(general, lock)), isMotor(mode) ? lock : OPEN);
}

function kindOf(tags: Tags, barrier: string): Obstacle["kind"] {
  if (GATES.includes(barrier)) return "gate";
  if (BOOTHS.includes(barrier)) return "booth";
  return tags.get("highway") === "traffic_signals" ? "signal" : "other";
}

function usualAccess(tags: Tags, barrier: string, mode: Mode): Access {
  // A fence of sound stops only animals.
  if (WALLS.includes(barrier)) return /^audi(o|ble)$/.test(tags.get("sensory") ?? "") ? OPEN : CLOSED;
  if (mode === "foot") return OPEN;
  if (mode === "bicycle") return WALKERS_ONLY.includes(barrier) ? CLOSED : OPEN;
  if (barrier === "kerb" && tags.get("kerb") === "raised" && tags.get("highway") !== "crossing") return CLOSED;
  if (barrier === "bollard" && tags.get("bollard") === "rising") return DESTINATION;
  return [...GATES, ...OPENINGS, ...BOOTHS].includes(barrier) ? OPEN : CLOSED;
}
