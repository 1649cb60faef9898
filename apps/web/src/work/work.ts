// All that a user has entered and decided, as plain data that is never changed in place. Undo, saving and the worker
// all take it whole. Shipments and vehicles are named by keys, which outlast the edits that shift their indices.
import type { Sheet } from "@tourwright/formats/internal";

export interface KeyedSheet extends Sheet {
  readonly rowKeys: readonly string[];
  /** Whether the user has seen how its columns are read. */
  readonly isConfirmed: boolean;
}

export interface Contact {
  readonly phone?: string;
  readonly note?: string;
}

export interface SheetSource {
  readonly kind: "sheets";
  readonly sheets: readonly KeyedSheet[];
  /** The day of times that have none, as YYYY-MM-DD. */
  readonly date: string;
}

export interface TextSource {
  readonly kind: "text";
  readonly text: string;
  /** From the sheets that the text was made of, with their shipments' keys. */
  readonly contacts?: readonly (Contact & { readonly shipment: string })[];
}

export interface Stop {
  readonly shipment: string;
  readonly isPickup: boolean;
  /** Among the shipment's pickups or deliveries. */
  readonly alternative: number;
}

export interface StopOrder {
  readonly vehicle: string;
  readonly stops: readonly Stop[];
}

/** With the times that its visits had when it was locked, in Unix seconds. */
export interface StopLock {
  readonly shipment: string;
  readonly pickupTime?: number;
  readonly deliveryTime?: number;
}

/** By the local clock, as HH:MM. One that does not end after it begins ends on the next day. */
export interface RushHour {
  readonly from: string;
  readonly to: string;
  readonly multiple: number;
}

export const RUSH_MULTIPLE = { least: 0.1, most: 10 };

/** The hours are kept while it is off. */
export interface TrafficSetting {
  readonly isOn: boolean;
  /** 0 is Monday. */
  readonly weekdays: readonly number[];
  readonly rushHours: readonly RushHour[];
}

export interface Work {
  readonly name: string;
  readonly source: SheetSource | TextSource;
  /** Missing until there is a plan. Times and costs are always worked out anew. */
  readonly routes?: readonly StopOrder[];
  readonly lockedShipments: readonly StopLock[];
  readonly lockedVehicles: readonly string[];
  readonly vehiclesOut: readonly string[];
  /** Missing until the user turns to it, and off until then. */
  readonly traffic?: TrafficSetting;
}

/** By index in the request. */
export interface Keys {
  readonly shipments: readonly string[];
  readonly vehicles: readonly string[];
}

export function newWork(name: string, source: Work["source"]): Work {
  return { name, source, lockedShipments: [], lockedVehicles: [], vehiclesOut: [] };
}

/** The same plan and locks, under other keys for the same indices. */
export function rekeyed(work: Work, from: Keys, to: Keys): Work {
  const [shipment, vehicle] = (["shipments", "vehicles"] as const).map((kind) => {
    const renamed = new Map(from[kind].map((key, index) => [key, to[kind][index]]));
    return (key: string): string => renamed.get(key) ?? key;
  });
  return {
    ...work,
    routes: work.routes?.map((route) => ({
      vehicle: vehicle(route.vehicle),
      stops: route.stops.map((stop) => ({ ...stop, shipment: shipment(stop.shipment) })),
    })),
    lockedShipments: work.lockedShipments.map((lock) => ({ ...lock, shipment: shipment(lock.shipment) })),
    lockedVehicles: work.lockedVehicles.map(vehicle),
    vehiclesOut: work.vehiclesOut.map(vehicle),
  };
}
