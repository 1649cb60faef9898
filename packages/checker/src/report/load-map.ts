import type { ShipmentRoute_VehicleLoad } from "@tourwright/proto";

/** A map field with an entry for each load. Plain assignment would lose a type called `__proto__`. */
export function loadMap<Load extends { readonly type: string }, Value>(
  loads: readonly Load[],
  entryOf: (load: Load) => Value,
): Record<string, Value> {
  const map: Record<string, Value> = {};
  for (const load of loads) {
    const value = entryOf(load);
    if (load.type !== "__proto__") map[load.type] = value;
    else Object.defineProperty(map, load.type, { value, enumerable: true, writable: true, configurable: true });
  }
  return map;
}

export function vehicleLoad(amount: bigint): ShipmentRoute_VehicleLoad {
  return { $typeName: "google.maps.routeoptimization.v1.ShipmentRoute.VehicleLoad", amount };
}
