import type { Shipment } from "@tourwright/proto";
import { limitsOf } from "./breaks.js";
import { type Driving, driversOf } from "./drivers.js";
import type { Task } from "./task.js";
import { Numbering } from "./values.js";

export interface VehicleGroups {
  /** By vehicle; -1 if it is ignored. */
  readonly typeOf: Int32Array;
  /** By type: its first vehicle. */
  readonly vehicles: readonly number[];
  /** By vehicle: the same number where no shipment tells two apart. */
  readonly clientele: Float64Array;
  /** By vehicle. */
  readonly drivers: readonly Driving[];
}

/** Merges the vehicles that nothing in the request tells apart, so that the search tries one empty route per group. */
export function groupVehicles(task: Task, transitionTags: Numbering<string>): VehicleGroups {
  const { model, travel } = task;
  const frozen = new Set(task.frozenRoutes.map((route) => route.vehicle));
  const clientele = clienteleOf(task);
  const drivers = driversOf(model);
  const types = new Numbering<string>();
  const vehicles: number[] = [];
  const typeOf = Int32Array.from(model.vehicles, (vehicle, index) => {
    if (vehicle.ignore) return -1;
    const description = [
      [travel.vehicleProfile[index], travel.vehicleStart[index], travel.vehicleEnd[index], frozen.has(index) && index],
      [vehicle.startTags, vehicle.endTags].map((tags) => tags.filter((tag) => transitionTags.find(tag) >= 0)),
      { ...vehicle, label: "", displayName: "", startTags: [], endTags: [], tourwright: undefined },
      [clientele[index], drivers[index], limitsOf(vehicle), task.doneWorkloads?.[index]],
    ];
    const type = types.of(JSON.stringify(description, compactly));
    vehicles[type] ??= index;
    return type;
  });
  return { typeOf, vehicles, clientele, drivers };
}

function clienteleOf({ model, boundShipments }: Task): Float64Array {
  const group = new Float64Array(model.vehicles.length);
  let nextGroup = 1;
  const splitOff = (vehicles: readonly number[], values?: readonly number[]): void => {
    const fresh = new Map<number | string, number>();
    const base = nextGroup;
    vehicles.forEach((vehicle, at) => {
      if (group[vehicle] >= base || values?.[at] === 0) return;
      const key = values ? `${group[vehicle]} ${values[at]}` : group[vehicle];
      if (!fresh.has(key)) fresh.set(key, nextGroup++);
      group[vehicle] = fresh.get(key) as number;
    });
  };
  for (const shipment of model.shipments) {
    if (shipment.allowedVehicleIndices.length > 0) splitOff(shipment.allowedVehicleIndices);
    if (shipment.costsPerVehicle.length > 0) splitOff(pricedVehicles(shipment), shipment.costsPerVehicle);
  }
  for (const vehicle of new Set(boundShipments.values())) splitOff([vehicle]);
  return group;
}

export function pricedVehicles(shipment: Shipment): readonly number[] {
  return shipment.costsPerVehicleIndices.length > 0
    ? shipment.costsPerVehicleIndices
    : [...shipment.costsPerVehicle.keys()];
}

function compactly(key: string, value: unknown): unknown {
  if (key === "$typeName") return undefined;
  return typeof value === "bigint" ? String(value) : value;
}
