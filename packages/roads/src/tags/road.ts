// What a way's tags mean to a traveller: https://wiki.openstreetmap.org/wiki/OSM_tags_for_routing
import { CONDITIONAL_KEY, concerns } from "../conditions/signs.js";
import type { Tags } from "../osm/elements.js";
import { type Access, byMode, CLASSES, CLOSED, type Direction, MODES, type Mode, OPEN } from "./access.js";
import { lanesOf } from "./lanes.js";
import { isRoundabout, runs } from "./one-way.js";
import { accessAlong } from "./road-access.js";
import { defaultAccess, kindOf, type RoadKind } from "./road-kind.js";
import { LIMIT_KEY } from "./size-limits.js";
import { kmhOf, secondsOf } from "./units.js";

const ROUGH_SURFACE =
  /^(unpaved|compacted|(fine_)?gravel|pebblestone|(unhewn_)?cobblestone|dirt|earth|ground|grass|mud|sand|clay|rock|wood)/;
const SOFT_SURFACE = /^(dirt|earth|ground|grass$|mud|sand|clay)/;

/** The keys that `roadOf` reads. Ways that agree in them share one `Road`. */
export const ROAD_KEYS =
  /^(highway|impassable|construction)(:conditional)?$|^(route|ferry|junction|service|area|surface|tracktype|tunnel|motorroad|smoothness|duration|driving_side|(est_)?width|opening_hours|seasonal|source:maxspeed|zone:maxspeed)$|^(access|vehicle|motor_vehicle|motorcar|motorcycle|hgv|goods|hov|bicycle|foot|oneway|cycleway|toll|max(speed|height|width|length|weight|weightrating|axleload))(:|$)/;

/** One direction of a road. */
export interface Passage {
  readonly access: Record<Mode, Access>;
  readonly maxspeed?: number;
  /** A limit for one class of traffic, such as trucks. */
  readonly classMaxspeed: Record<Mode, number | undefined>;
}

export interface Road {
  readonly kind: RoadKind;
  /** Along the way's nodes, and against them. */
  readonly passages: readonly [Passage, Passage];
  readonly isRamp: boolean;
  readonly isRoundabout: boolean;
  /** A driveway, a parking aisle or the like. */
  readonly isYard: boolean;
  readonly isRough: boolean;
  /** Bare earth or the like. */
  readonly isSoft: boolean;
  /** Of a track, from 1 (solid) to 5 (soft). */
  readonly grade?: number;
  readonly isTunnel: boolean;
  readonly mustPushBicycle: boolean;
  readonly hasToll: Record<Mode, boolean>;
  readonly ferrySeconds?: number;
  readonly keepsLeft?: boolean;
  /** Its tags, if it has limits or conditions. The passages know of neither until a `Law` is applied. */
  readonly regulation?: Tags;
  /** The modes to which a condition may open or close it. */
  readonly variesFor: readonly Mode[];
}

/** Undefined for a way that is no road. */
export function roadOf(tags: Tags): Road | undefined {
  const kind = kindOf(tags);
  if (!kind) return undefined;
  const grade = Number(tags.get("tracktype")?.replace("grade", "")) || undefined;
  const passage = (direction: Direction): Passage => ({
    access: byMode((mode) => (runs(tags, mode, direction) ? accessAlong(tags, kind, { mode }, direction) : CLOSED)),
    maxspeed: maxspeedOf(tags, direction),
    classMaxspeed: byMode((mode) => classMaxspeedOf(tags, mode, direction)),
  });
  const keys = [...tags.keys()];
  const accessConditions = keys.filter((key) => CONDITIONAL_KEY.test(key) && !/^(max|toll)/.test(key));
  return {
    kind,
    passages: [passage("forward"), passage("backward")],
    isRamp: tags.get("highway")?.endsWith("_link") ?? false,
    isRoundabout: isRoundabout(tags),
    isYard: ["driveway", "parking_aisle", "drive-through"].includes(tags.get("service") ?? ""),
    isRough: tags.has("surface") ? ROUGH_SURFACE.test(tags.get("surface") ?? "") : kind === "track" && grade !== 1,
    isSoft: SOFT_SURFACE.test(tags.get("surface") ?? ""),
    grade,
    isTunnel: tags.get("tunnel") === "yes",
    mustPushBicycle: mustPushBicycle(tags, kind),
    hasToll: byMode((mode) => hasToll(tags, mode)),
    ferrySeconds: kind === "ferry" ? secondsOf(tags.get("duration")) : undefined,
    keepsLeft: keepsLeftOf(tags),
    regulation: keys.some((key) => CONDITIONAL_KEY.test(key) || LIMIT_KEY.test(key)) ? tags : undefined,
    variesFor: MODES.filter((mode) => accessConditions.some((key) => concerns(key, mode))),
  };
}

export function keepsLeftOf(tags: Tags): boolean | undefined {
  const side = tags.get("driving_side");
  return side === "left" || side === "right" ? side === "left" : undefined;
}

/** Whether any of these modes may ever take this passage of a road. */
export function mayOpen(road: Road, { access }: Passage, modes: readonly Mode[]): boolean {
  return modes.some((mode) => access[mode] !== CLOSED || road.variesFor.includes(mode));
}

export function isOpenTo(road: Road, modes: readonly Mode[] = MODES): boolean {
  return road.passages.some((passage) => mayOpen(road, passage, modes));
}

export function mustPushBicycle(tags: Tags, kind: RoadKind): boolean {
  return tags.get("bicycle") === "dismount" || (defaultAccess(kind, "bicycle") !== OPEN && !tags.has("bicycle"));
}

export function hasToll(tags: Tags, mode: Mode): boolean {
  return firstValue(tags, [...CLASSES[mode].map((key) => `toll:${key}`), "toll"]) === "yes";
}

/** That of the fastest lane. */
export function maxspeedOf(tags: Tags, direction: Direction): number | undefined {
  const keys = [`maxspeed:${direction}`, "maxspeed", "maxspeed:type", "zone:maxspeed", "source:maxspeed"];
  const speeds = lanesOf(tags, direction).flatMap((lane) => kmhOf(firstValue(lane, keys)) ?? []);
  return speeds.length > 0 ? Math.max(...speeds) : undefined;
}

export function classMaxspeedOf(tags: Tags, mode: Mode, direction: Direction): number | undefined {
  const keys = CLASSES[mode].flatMap((name) => [`maxspeed:${name}:${direction}`, `maxspeed:${name}`]);
  return kmhOf(firstValue(tags, keys));
}

function firstValue(tags: Tags, keys: readonly string[]): string | undefined {
  return keys.map((key) => tags.get(key)).find((value) => value !== undefined);
}
