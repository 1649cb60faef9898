import { loadsOf, ruleOut, type ShipmentInit, seconds, type VehicleInit, type VisitInit } from "../imported.js";
import { type Horizon, windowsWithin } from "./horizon.js";
import type { Places, Warn } from "./places.js";
import { type Job, type Problem, type Task, vroomFault } from "./schema.js";
import { placeOf, type Setups } from "./setups.js";

/** A job or a shipment of VROOM's, and what it became. */
export interface Order {
  readonly source: Pick<Job, "skills" | "priority">;
  /** Named as a vehicle's steps name them, such as "job 4". */
  readonly tasks: ReadonlyMap<string, Task>;
  /** One, or a delivery and its return. */
  readonly shipments: ShipmentInit[];
  /** The job, if it both delivers and collects. */
  readonly exchange?: Job;
}

export interface Context {
  readonly problem: Problem;
  readonly vehicles: readonly VehicleInit[];
  readonly places: Places;
  readonly horizon: Horizon;
  /** The horizon, and what lies outside every shift. */
  readonly span: Horizon;
  readonly setups: Setups;
  /** How many amounts a capacity has. */
  readonly kinds: number;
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
        pickups: visitsOf(pickup, `${path}.pickup`, context),
        deliveries: visitsOf(delivery, `${path}.delivery`, context),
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
  const visits = visitsOf(job, path, context);
  const amounts = job.delivery ?? (job.pickup ? undefined : job.amount);
  const delivery = { label, deliveries: visits, loadDemands: demandsOf(amounts, `${path}.delivery`, context) };
  const pickup = { label, pickups: visits, loadDemands: demandsOf(job.pickup, `${path}.pickup`, context) };
  if (!job.pickup?.some(Boolean)) return { ...order, shipments: [delivery] };
  if (!amounts?.some(Boolean)) return { ...order, shipments: [pickup] };
  const instant = { ...withoutSetup(job), service: 0, service_per_type: undefined, time_windows: [] };
  const collection = { ...pickup, label: `${label} return`, pickups: [visitOf(instant, path, context)] };
  return { ...order, shipments: [delivery, collection], exchange: job };
}

function demandsOf(
  amounts: number[] | undefined,
  path: string,
  { problem, kinds }: Context,
): ShipmentInit["loadDemands"] {
  if (amounts && problem.vehicles.length > 0 && amounts.length !== kinds) {
    throw vroomFault(path, `has ${amounts.length} amounts, but the vehicles' capacity has ${kinds}`);
  }
  return loadsOf(amounts ?? [], (amount) => ({ amount }));
}

function timeOnSite(task: Task, type: string): number {
  const forType = (times?: Record<string, number>): number | undefined =>
    times && Object.hasOwn(times, type) ? times[type] : undefined;
  return (forType(task.setup_per_type) ?? task.setup) + (forType(task.service_per_type) ?? task.service);
}

function withoutSetup(task: Task): Task {
  return { ...task, setup: 0, setup_per_type: undefined };
}

function visitsOf(task: Task, path: string, context: Context): VisitInit[] {
  const { setups, problem } = context;
  const way = setups.wayOf(task);
  if (way === "visit") return [visitOf(task, path, context)];
  const bare = visitOf(withoutSetup(task), path, context);
  bare.tags?.push(setups.delayed(task, way === "delay" ? task.setup : undefined));
  if (way === "delay") return [bare];
  const costs = problem.vehicles.map(
    ({ costs, type }) => (costs.per_task_hour * (timeOnSite(task, type) - timeOnSite(withoutSetup(task), type))) / 3600,
  );
  const cost = costs.reduce((a, b) => Math.max(a, b), 0);
  if (costs.some((other) => other !== cost))
    context.warn("a setup that tasks can share is priced at the dearest vehicle's per_task_hour");
  return [{ ...visitOf(task, path, context), cost }, bare];
}

function visitOf(task: Task, path: string, { problem, vehicles, places, horizon, span, setups }: Context): VisitInit {
  const windows = windowsWithin(task.time_windows, horizon);
  const place = places.visitAt(task, path);
  const visit: VisitInit = {
    ...place,
    tags: [...(place.tags ?? []), ...setups.tagsAt(placeOf(task))],
    label: task.description || String(task.id),
    duration: seconds(task.setup + task.service),
    timeWindows: windows.length > 0 ? windows : windowsWithin(task.time_windows, span),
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
function matchVehicles({ source, tasks, shipments }: Order, { problem, vehicles, span, setups }: Context): void {
  const steps = [...tasks.values()];
  const unreachable = steps.some(
    ({ time_windows }) => time_windows.length > 0 && windowsWithin(time_windows, span).length === 0,
  );
  for (const shipment of shipments) {
    if (unreachable) ruleOut(shipment, vehicles, "works within a year of its time window");
    if (source.skills.length === 0) continue;
    const able = [...vehicles.keys()].filter((index) =>
      source.skills.every((skill) => problem.vehicles[index].skills.includes(skill)),
    );
    if (able.length < vehicles.length) shipment.allowedVehicleIndices = able;
  }
  if (!problem.vehicles.some(({ costs }) => costs.per_task_hour > 0)) return;
  // A setup that may be skipped is priced on its own visit.
  const certain = steps.map((task) => (setups.wayOf(task) === "visit" ? task : withoutSetup(task)));
  shipments[0].costsPerVehicle = problem.vehicles.map(
    ({ costs, type }) => (costs.per_task_hour * certain.reduce((sum, task) => sum + timeOnSite(task, type), 0)) / 3600,
  );
}
