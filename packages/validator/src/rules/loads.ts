import type { Shipment, ShipmentModel } from "@tourwright/proto";
import type { Field } from "../report.js";
import { checkNotNegative, quote } from "../values.js";
import { forEachVisit } from "../visits.js";
import { checkLoadLimit } from "./load-limits.js";

/** What the shipments ask for, of one type of load. */
interface Demand {
  readonly first: Field;
  total: number;
  pickedUp: boolean;
  delivered: boolean;
}

export function checkLoads(model: ShipmentModel, root: Field): void {
  const demands = checkDemands(model, root);
  const limited = new Set<string>();
  model.vehicles.forEach((vehicle, index) => {
    for (const [type, limit] of Object.entries(vehicle.loadLimits)) {
      const at = root.field("vehicles", index).field("load_limits", type);
      const demand = demands.get(type);
      limited.add(type);
      checkLoadLimit(limit, at);
      if (limit.softMaxLoad > 0n && demand?.pickedUp && demand.delivered) {
        const message = `${quote(type)} is both picked up and delivered. Here the cost applies to the route's peak load; Google wants a type of its own for each direction.`;
        at.field("soft_max_load").tolerate("LOAD_LIMIT_MIXED_DEMAND_TYPE", message, limit.softMaxLoad);
      }
      const total = demand?.total ?? 0;
      if (total > Number.MAX_SAFE_INTEGER) continue;
      checkExact(type, total, limit.startLoadInterval?.min ?? 0n, at.field("start_load_interval").field("min"));
      checkExact(type, total, limit.endLoadInterval?.min ?? 0n, at.field("end_load_interval").field("min"));
    }
  });
  if (model.vehicles.length > 0) warnOfUnlimitedTypes(demands, limited);
}

function checkDemands(model: ShipmentModel, root: Field): Map<string, Demand> {
  const demands = new Map<string, Demand>();
  const add = (loads: Shipment["loadDemands"], owner: Field, pickedUp: boolean, delivered: boolean): void => {
    for (const type of Object.keys(loads)) {
      const { amount } = loads[type];
      const at = owner.field("load_demands", type);
      if (amount <= 0n) {
        checkNotNegative(amount, at.field("amount"), "AMOUNT_NEGATIVE_VALUE");
        continue;
      }
      let demand = demands.get(type);
      if (!demand) {
        demand = { first: at, total: 0, pickedUp: false, delivered: false };
        demands.set(type, demand);
      }
      if (demand.total <= Number.MAX_SAFE_INTEGER) checkExact(type, demand.total, amount, at.field("amount"));
      demand.total += Number(amount);
      demand.pickedUp ||= pickedUp;
      demand.delivered ||= delivered;
    }
  };
  model.shipments.forEach((shipment, index) => {
    const at = root.field("shipments", index);
    add(shipment.loadDemands, at, shipment.pickups.length > 0, shipment.deliveries.length > 0);
    forEachVisit(shipment, at, (visit, visitAt) => {
      add(visit.loadDemands, visitAt, visitAt.name === "pickups", visitAt.name === "deliveries");
    });
  });
  return demands;
}

/** The solver adds loads up as doubles, which are exact only below 2^53. */
function checkExact(type: string, total: number, amount: bigint, at: Field): void {
  if (total + Number(amount) <= Number.MAX_SAFE_INTEGER) return;
  const message = `With this, the amounts of ${quote(type)} add up past the limit of ${Number.MAX_SAFE_INTEGER} (2^53 - 1). Use a larger unit.`;
  at.error("AMOUNT_ERROR", message, amount);
}

function warnOfUnlimitedTypes(demands: ReadonlyMap<string, Demand>, limited: ReadonlySet<string>): void {
  const spare = [...limited].filter((type) => !demands.has(type)).slice(0, 3);
  const hint = spare.length > 0 ? ` Vehicles limit ${spare.map(quote).join(", ")}, which nothing demands.` : "";
  for (const [type, { first }] of demands) {
    if (limited.has(type)) continue;
    const message = `No vehicle has a limit for ${quote(type)}, so any amount fits. Check the spelling, or add it to load_limits.${hint}`;
    first.warn("WARNING_LOAD_TYPE_WITHOUT_LIMIT", message, quote(type));
  }
}
