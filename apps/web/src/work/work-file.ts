// Saved work: a file that the user keeps, and the same text in the browser's storage.
import * as v from "valibot";
import { RUSH_MULTIPLE, type Work } from "./work.js";

const FORMAT = "tourwright-work";
const VERSION = 2;
/** Version 1 is the same without `traffic`, and so opens with it off. */
const READ_VERSIONS: readonly unknown[] = [1, VERSION];

const texts = v.array(v.string());
const sheet = v.pipe(
  v.looseObject({
    name: v.string(),
    kind: v.picklist(["shipments", "vehicles"]),
    headings: texts,
    fields: texts,
    rows: v.array(texts),
    rowKeys: texts,
    rowNumbers: v.optional(v.array(v.number())),
    isConfirmed: v.boolean(),
  }),
  v.check(
    ({ headings, fields, rows, rowKeys }) => fields.length === headings.length && rowKeys.length === rows.length,
    "Its rows or columns do not add up",
  ),
);
const contact = v.object({ shipment: v.string(), phone: v.optional(v.string()), note: v.optional(v.string()) });
const stop = v.object({ shipment: v.string(), isPickup: v.boolean(), alternative: v.number() });
const timeOfDay = v.pipe(v.string(), v.isoTime());
const multiple = v.pipe(v.number(), v.minValue(RUSH_MULTIPLE.least), v.maxValue(RUSH_MULTIPLE.most));
const traffic = v.object({
  isOn: v.boolean(),
  weekdays: v.array(v.picklist([0, 1, 2, 3, 4, 5, 6])),
  rushHours: v.array(v.object({ from: timeOfDay, to: timeOfDay, multiple })),
});
const savedWork = v.object({
  timeZone: v.string(),
  work: v.object({
    name: v.string(),
    source: v.variant("kind", [
      v.object({ kind: v.literal("sheets"), sheets: v.array(sheet), date: v.pipe(v.string(), v.isoDate()) }),
      v.object({ kind: v.literal("text"), text: v.string(), contacts: v.optional(v.array(contact)) }),
    ]),
    routes: v.optional(v.array(v.object({ vehicle: v.string(), stops: v.array(stop) }))),
    lockedShipments: v.array(
      v.object({ shipment: v.string(), pickupTime: v.optional(v.number()), deliveryTime: v.optional(v.number()) }),
    ),
    lockedVehicles: texts,
    vehiclesOut: texts,
    traffic: v.optional(traffic),
  }),
});

export interface SavedWork {
  /** The zone of the sheets' times. */
  readonly timeZone: string;
  readonly work: Work;
}

export function writeWork(saved: SavedWork): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, ...saved });
}

/** Also for a file that an editor has reformatted, or that is cut short. */
export function isWorkFile(text: string): boolean {
  return new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text.slice(0, 200));
}

export function readWork(name: string, text: string): SavedWork {
  let json: { version?: unknown };
  try {
    json = JSON.parse(text);
  } catch {
    throw new Error(`${name} is saved work, but it is damaged or cut short.`);
  }
  if (!READ_VERSIONS.includes(json.version)) {
    throw new Error(
      `${name} is saved work of version ${json.version}, and this Tourwright reads up to version ${VERSION}.`,
    );
  }
  const result = v.safeParse(savedWork, json, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new Error(`${name} is saved work, but it is damaged at ${v.getDotPath(issue)}: ${issue.message}.`);
}
