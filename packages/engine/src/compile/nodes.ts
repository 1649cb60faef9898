import type { Shipment_VisitRequest, TimeWindow } from "@tourwright/proto";
import type { Nodes, Shipments } from "./problem.js";
import { nodeOfStop } from "./shipments.js";
import type { Task } from "./task.js";
import { HOUR, Numbering, wholeSeconds } from "./values.js";

export interface Timeframe {
  readonly origin: number;
  readonly horizon: number;
}

export interface CompiledNodes {
  readonly nodes: Nodes;
  /** By `visitKind`: the visit types that it stands for. */
  readonly visitKinds: readonly (readonly string[])[];
}

/** `typeVehicles` holds one vehicle of each type; the type's start and end follow the visits. */
export function compileNodes(
  task: Task,
  visits: readonly Shipment_VisitRequest[],
  shipments: Shipments,
  typeVehicles: readonly number[],
  frame: Timeframe,
): CompiledNodes {
  const vehicles = typeVehicles.map((vehicle) => task.model.vehicles[vehicle]);
  const windowLists = visits
    .map((visit) => visit.timeWindows)
    .concat(vehicles.flatMap((vehicle) => [vehicle.startTimeWindows, vehicle.endTimeWindows]));
  const nodes = allocate(visits.length, windowLists);
  const kinds = new Numbering<string>();
  kinds.of("[]");
  for (let shipment = 0; shipment < shipments.count; shipment++) {
    for (let node = shipments.firstNode[shipment]; node < shipments.firstNode[shipment + 1]; node++) {
      const visit = visits[node];
      nodes.shipment[node] = shipment;
      nodes.isPickup[node] = Number(node < shipments.firstDelivery[shipment]);
      nodes.service[node] = wholeSeconds(visit.duration, 0);
      nodes.cost[node] = visit.cost;
      if (visit.visitTypes.length > 0) nodes.visitKind[node] = kinds.of(JSON.stringify(visit.visitTypes));
    }
  }
  const pinned = frozenTimes(task, shipments, visits.length, typeVehicles);
  windowLists.forEach((windows, node) => {
    addWindows(nodes, node, windows, pinned.get(node), frame);
  });
  return { nodes, visitKinds: kinds.keys.map((key) => JSON.parse(key)) };
}

function allocate(visitCount: number, windowLists: readonly TimeWindow[][]): Nodes {
  const count = windowLists.length;
  const windowCount = windowLists.reduce((sum, windows) => sum + Math.max(1, windows.length), 0);
  const perWindow = (): Float64Array => new Float64Array(windowCount);
  return {
    count,
    visitCount,
    shipment: new Int32Array(count).fill(-1),
    isPickup: new Uint8Array(count),
    service: new Float64Array(count),
    visitKind: new Int32Array(count),
    cost: new Float64Array(count),
    opens: new Float64Array(count),
    closes: new Float64Array(count),
    firstWindow: new Int32Array(count + 1),
    windows: {
      opens: perWindow(),
      closes: perWindow(),
      softOpens: perWindow(),
      earlyRate: perWindow(),
      softCloses: perWindow(),
      lateRate: perWindow(),
    },
  };
}

function frozenTimes(
  task: Task,
  shipments: Shipments,
  visitCount: number,
  typeVehicles: readonly number[],
): Map<number, number> {
  const times = new Map<number, number>();
  for (const route of task.frozenRoutes) {
    const type = typeVehicles.indexOf(route.vehicle);
    if (type < 0) continue;
    route.times.forEach((time, index) => {
      times.set(nodeOfStop(shipments, route.stops[index]), time);
    });
    if (route.start !== undefined) times.set(visitCount + 2 * type, route.start);
    if (route.end !== undefined) times.set(visitCount + 2 * type + 1, route.end);
  }
  return times;
}

/** A frozen time leaves one window of one second, or an empty one if it lies in none. */
function addWindows(
  nodes: Nodes,
  node: number,
  requested: readonly TimeWindow[],
  frozenAt: number | undefined,
  { origin, horizon }: Timeframe,
): void {
  let kept: readonly (TimeWindow | undefined)[] = requested.length > 0 ? requested : [undefined];
  let [from, until] = [0, horizon];
  if (frozenAt !== undefined) {
    kept = [kept.find((window) => wholeSeconds(window?.endTime, Infinity) >= frozenAt) ?? kept[0]];
    [from, until] = [Math.max(0, frozenAt - origin), Math.min(horizon, frozenAt - origin)];
  }
  const { windows } = nodes;
  let at = nodes.firstWindow[node];
  for (const window of kept) {
    windows.opens[at] = Math.max(from, wholeSeconds(window?.startTime, origin) - origin);
    windows.closes[at] = Math.min(until, wholeSeconds(window?.endTime, Infinity) - origin);
    windows.earlyRate[at] = (window?.costPerHourBeforeSoftStartTime ?? 0) / HOUR;
    windows.lateRate[at] = (window?.costPerHourAfterSoftEndTime ?? 0) / HOUR;
    windows.softOpens[at] = windows.earlyRate[at] > 0 ? wholeSeconds(window?.softStartTime, origin) - origin : 0;
    windows.softCloses[at] = windows.lateRate[at] > 0 ? wholeSeconds(window?.softEndTime, origin) - origin : horizon;
    at++;
  }
  nodes.firstWindow[node + 1] = at;
  nodes.opens[node] = windows.opens[nodes.firstWindow[node]];
  nodes.closes[node] = windows.closes[at - 1];
}
