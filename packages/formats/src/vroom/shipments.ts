import { EXCHANGE_WARNING, type RequirementInit, tieExchange } from "../exchange.js";
import {
  allowOnly,
  loadsOf,
  ruleOut,
  type ShipmentInit,
  seconds,
  type VehicleInit,
  type VisitInit,
} from "../imported.js";
import { type Horizon, windowsWithin } from "./horizon.js";
import type { Places, Warn } from "./places.js";
import { type Job, type Problem, type Task, vroomFault } from "./schema.js";

/** A job or a shipment of VROOM's, and what it became. */
export interface Order {
  readonly source: Pick<Job, "skills" | "priority">;
  /** Named as a vehicle's steps name them, such as "job 4". */
  readonly tasks: ReadonlyMap<string, Task>;
  /** One, or a delivery and its return. */
  readonly shipments: ShipmentInit[];
  readonly requirement?: RequirementInit;
}

export interface Context {
  readonly problem: Problem;
  readonly vehicles: readonly VehicleInit[];
  readonly places: Places;
  readonly horizon: Horizon;
  readonly warn: Warn;
}

export function ordersOf(context: Context): Order[] {
  const { jobs, shipments } = context.problem;
  const orders = [
    ...jobs.map((job, index) => orderOfJob(job, `jobs[${index}]`, context)),
    ...shipments.map((source, index): Order => {
      const { pickup, delivery, amount } = source;
      const path = `shipments[${index}]`;
      const shipment: ShipmentInit = {
        label: `${pickup.id} to ${delivery.id}`,
        loadDemands: demandsOf(amount, `${path}.amount`, context),
        pickups: [visitOf(pickup, `${path}.pickup`, context)],
        deliveries: [visitOf(delivery, `${path}.delivery`, context)],
      };
      const tasks = new Map([
        [`pickup ${pickup.id}`, pickup],
        [`delivery ${delivery.id}`, delivery],
      ]);
      return { source, tasks, shipments: [shipment] };
    }),
  ];
  for (const order of orders) matchVehicles(order, context);
  return orders;
}

function orderOfJob(job: Job, path: string, context: Context): Order {
  const order = { source: job, tasks: new Map([[`job ${job.id}`, job]]) };
  const label = String(job.id);
  const visit = visitOf(job, path, context);
  const amounts = job.delivery ?? (job.pickup ? undefined : job.amount);
  const delivery = { label, deliveries: [visit], loadDemands: demandsOf(amounts, `${path}.delivery`, context) };
  const pickup = { label, pickups: [visit], loadDemands: demandsOf(job.pickup, `${path}.pickup`, context) };
  if (!job.pickup?.some(Boolean)) return { ...order, shipments: [delivery] };
  if (!amounts?.some(Boolean)) return { ...order, shipments: [pickup] };
  context.warn(EXCHANGE_WARNING);
  const quickReturn = {
    ...pickup,
    label: `${label} return`,
    pickups: [{ ...visit, duration: undefined, visitTypes: [] }],
  };
  return { ...order, shipments: [delivery, quickReturn], requirement: tieExchange(delivery, quickReturn) };
}

function demandsOf(amounts: number[] | undefined, path: string, { problem }: Context): ShipmentInit["loadDemands"] {
  const kinds = problem.vehicles[0]?.capacity.length;
  if (amounts && kinds !== undefined && amounts.length !== kinds) {
    throw vroomFault(path, `has ${amounts.length} amounts, but the vehicles' capacity has ${kinds}`);
  }
  return loadsOf(amounts ?? [], (amount) => ({ amount }));
}

function timeOnSite(task: Task, type: string): number {
  const forType = (times?: Record<string, number>): number | undefined =>
    times && Object.hasOwn(times, type) ? times[type] : undefined;
  return (forType(task.setup_per_type) ?? task.setup) + (forType(task.service_per_type) ?? task.service);
}

function visitOf(task: Task, path: string, { problem, vehicles, places, horizon }: Context): VisitInit {
  const visit: VisitInit = {
    ...places.visitAt(task, path),
    label: task.description || String(task.id),
    duration: seconds(task.setup + task.service),
    timeWindows: windowsWithin(task.time_windows, horizon),
  };
  if (vehicles.length === 0 || (!task.setup_per_type && !task.service_per_type)) return visit;
  // The visit takes the quickest type's time, and each slower type adds its own difference.
  const times = problem.vehicles.map(({ type }) => timeOnSite(task, type));
  const least = times.reduce((a, b) => Math.min(a, b));
  const visitTypes = new Set<string>();
  for (const [index, vehicle] of vehicles.entries()) {
    if (times[index] === least) continue;
    const name = `${problem.vehicles[index].type || "untyped"} +${times[index] - least}s`;
    visitTypes.add(name);
    vehicle.extraVisitDurationForVisitType ??= {};
    vehicle.extraVisitDurationForVisitType[name] = seconds(times[index] - least);
  }
  return { ...visit, duration: seconds(least), visitTypes: [...visitTypes] };
}

/** Who may take the order, and what its time on site costs each. */
function matchVehicles({ source, tasks, shipments }: Order, { problem, vehicles, horizon }: Context): void {
  const steps = [...tasks.values()];
  const unreachable = steps.some(
    ({ time_windows }) => time_windows.length > 0 && windowsWithin(time_windows, horizon).length === 0,
  );
  for (const shipment of shipments) {
    if (unreachable) ruleOut(shipment, vehicles, "outside all working hours");
    if (source.skills.length === 0) continue;
    allowOnly(shipment, vehicles, (index) =>
      source.skills.every((skill) => problem.vehicles[index].skills.includes(skill)),
    );
  }
  if (!problem.vehicles.some(({ costs }) => costs.per_task_hour > 0)) return;
  shipments[0].costsPerVehicle = problem.vehicles.map(
    ({ costs, type }) => (costs.per_task_hour * steps.reduce((sum, task) => sum + timeOnSite(task, type), 0)) / 3600,
  );
}
