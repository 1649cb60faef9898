// A text has no rows, so labels stand for them.
import { endsOf, type Particulars, pointsOf } from "@tourwright/formats/internal/view";
import type { OptimizeToursRequest } from "@tourwright/proto";
import type { Keys, TextSource } from "../work/work.js";

/** Equal names are told apart by their count. */
export function distinct(names: readonly string[], keyOf: (name: string, count: number) => string): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => {
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return keyOf(name, count);
  });
}

function labelKeys(items: readonly { label: string }[]): string[] {
  return distinct(
    items.map(({ label }) => label),
    (label, count) => `${label}#${count}`,
  );
}

/** By index: the key that its label gives it, and where it lies. */
function marksOf({ model }: OptimizeToursRequest): Record<keyof Keys, { key: string; at: string }[]> {
  const { shipments = [], vehicles = [] } = model ?? {};
  return {
    shipments: labelKeys(shipments).map((key, index) => ({ key, at: pointsOf(shipments[index]).join(" ") })),
    vehicles: labelKeys(vehicles).map((key, index) => ({ key, at: endsOf(vehicles[index]).join(" ") })),
  };
}

/** A new label at the place of one that is gone is that one renamed, and takes its key. */
function followed(
  marks: readonly { key: string; at: string }[],
  known: ReadonlyMap<string, { at?: string }>,
): string[] {
  const present = new Set(marks.map(({ key }) => key));
  const gone = [...known].filter(([key]) => !present.has(key));
  return marks.map(({ key, at }) => {
    const found = known.has(key) ? -1 : gone.findIndex(([, old]) => old.at === at);
    return found < 0 ? key : gone.splice(found, 1)[0][0];
  });
}

/** The keys of a text's request, what its sheets said of each, and the contacts that now belong to nothing. */
export function keysOfText(
  request: OptimizeToursRequest,
  { contacts = [], depots = [] }: TextSource,
): { keys: Keys; particulars: Particulars; lostContacts: string[] } {
  const marks = marksOf(request);
  const contactOf = new Map(contacts.map((contact) => [contact.shipment, contact]));
  const depotsOf = new Map(depots.map((each) => [each.vehicle, each]));
  const keys = { shipments: followed(marks.shipments, contactOf), vehicles: followed(marks.vehicles, depotsOf) };
  const present = new Set(keys.shipments);
  return {
    keys,
    particulars: {
      contacts: keys.shipments.map((key) => contactOf.get(key) ?? {}),
      // An address says nothing of a depot that has been moved.
      depots: keys.vehicles.map((key, index) => {
        const known = depotsOf.get(key);
        return known?.at === marks.vehicles[index].at ? known : {};
      }),
    },
    lostContacts: contacts
      .filter(({ shipment, phone, pickupPhone, note }) => !present.has(shipment) && (phone || pickupPhone || note))
      .map(({ shipment }) => shipment.slice(0, shipment.lastIndexOf("#"))),
  };
}

/** A text for a request that was read from sheets, with its keys. */
export function textSourceOf(
  request: OptimizeToursRequest,
  text: string,
  { contacts, depots }: Particulars,
): { source: TextSource; keys: Keys } {
  const { shipments, vehicles } = marksOf(request);
  return {
    source: {
      kind: "text",
      text,
      contacts: shipments.map(({ key, at }, index) => ({ ...contacts?.[index], shipment: key, at })),
      depots: vehicles.map(({ key, at }, index) => ({ ...depots?.[index], vehicle: key, at })),
    },
    keys: { shipments: shipments.map(({ key }) => key), vehicles: vehicles.map(({ key }) => key) },
  };
}
