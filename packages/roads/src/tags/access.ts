// Who may pass: https://wiki.openstreetmap.org/wiki/Key:access
import type { Tags } from "../osm/elements.js";

/** A van is a truck of up to 3.5 t. */
export const MODES = ["car", "van", "truck", "motorcycle", "bicycle", "foot"] as const;
export type Mode = (typeof MODES)[number];

export function isMotor(mode: Mode): boolean {
  return mode !== "bicycle" && mode !== "foot";
}

export function byMode<T>(value: (mode: Mode) => T): Record<Mode, T> {
  return {
    car: value("car"),
    van: value("van"),
    truck: value("truck"),
    motorcycle: value("motorcycle"),
    bicycle: value("bicycle"),
    foot: value("foot"),
  };
}

/** A set of modes is a number with one of these bits for each. */
export const MODE_BITS: Record<Mode, number> = { car: 1, truck: 2, bicycle: 4, foot: 8, van: 16, motorcycle: 32 };

/** Ordered, so that the stricter of two is their maximum. */
export const OPEN = 0;
export const DESTINATION = 1;
export const PRIVATE = 2;
export const CLOSED = 3;
export type Access = number;

/** The classes of traffic that a mode belongs to, the narrowest first. */
export const CLASSES: Record<Mode, readonly string[]> = {
  car: ["motorcar", "motor_vehicle", "vehicle"],
  van: ["goods", "motorcar", "motor_vehicle", "vehicle"],
  truck: ["hgv", "motor_vehicle", "vehicle"],
  motorcycle: ["motorcycle", "motor_vehicle", "vehicle"],
  bicycle: ["bicycle", "vehicle"],
  foot: ["foot"],
};

const TRUCK_CLASSES = ["hgv", "goods", "motorcar", "motor_vehicle", "vehicle"];

/** A mode's classes, with those whose bans bind it too. */
export function bindingClasses(mode: Mode): readonly string[] {
  return mode === "truck" ? TRUCK_CLASSES : CLASSES[mode];
}

/** Classes that no mode belongs to. */
export const OTHER_TRAFFIC: readonly string[] = [
  ...["agricultural", "forestry", "emergency", "emergency_vehicle", "police", "military", "disabled", "hov"],
  ...["psv", "bus", "minibus", "coach", "tourist_bus", "school_bus", "taxi", "share_taxi", "tram"],
  ...["moped", "mofa", "motorhome", "atv", "golf_cart", "snowmobile", "horse", "carriage", "ski"],
];

const VALUES = new Map<string, Access>([
  ...["yes", "designated", "permissive", "official", "public", "discouraged", "dismount"].map(meaning(OPEN)),
  ...["destination", "delivery", "customers", "customer", "local", "use_sidepath"].map(meaning(DESTINATION)),
  ...["private", "permit", "residents", "employees", "restricted"].map(meaning(PRIVATE)),
  ...["no", ...OTHER_TRAFFIC, ...Object.values(CLASSES).flat()].map(meaning(CLOSED)),
]);

function meaning(access: Access): (value: string) => [string, Access] {
  return (value) => [value, access];
}

/**
 * The most generous of a list such as `agricultural;delivery`. A value that names a class admits only that class.
 * Undefined if no value is known.
 */
export function accessOf(text: string | undefined, mode: Mode): Access | undefined {
  if (text === undefined) return undefined;
  const values = text.split(";").map((value) => value.trim());
  const known = values.flatMap((value) => (CLASSES[mode].includes(value) ? OPEN : (VALUES.get(value) ?? [])));
  return known.length > 0 ? Math.min(...known) : undefined;
}

export type Direction = "forward" | "backward";

/** What the first of these keys that is set says. */
export function taggedAccess(
  tags: Tags,
  keys: readonly string[],
  mode: Mode,
  direction?: Direction,
): Access | undefined {
  for (const key of keys) {
    // `official` reserves a way for the class in its key. With no class there, that is never motor traffic.
    const text = tags.get(key) ?? tags.get(`access:${key}`);
    const plain = key === "access" && text === "official" && isMotor(mode) ? CLOSED : accessOf(text, mode);
    const access = (direction && accessOf(tags.get(`${key}:${direction}`), mode)) ?? plain;
    if (access !== undefined) return access;
  }
  return undefined;
}

/** What a mode's own classes say. A ban on cars or on goods vehicles binds a truck too, but leave for them does not. */
export function classAccess(tags: Tags, mode: Mode, otherwise: Access, direction?: Direction): Access {
  const access = taggedAccess(tags, CLASSES[mode], mode, direction) ?? otherwise;
  if (mode !== "truck" || taggedAccess(tags, ["hgv"], mode, direction) !== undefined) return access;
  return Math.max(access, ...["goods", "motorcar"].map((key) => taggedAccess(tags, [key], mode, direction) ?? OPEN));
}
