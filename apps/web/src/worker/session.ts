// Each call brings the user's work whole. What is kept here only saves reading and pricing it again.
import { create } from "@bufbuild/protobuf";
import { DurationSchema } from "@bufbuild/protobuf/wkt";
import { readMessage, writeMessage } from "@tourwright/formats";
import {
  type OptimizeToursRequest,
  OptimizeToursRequestSchema,
  type OptimizeToursResponse,
  OptimizeToursResponseSchema,
  OptimizeToursRequest_SearchMode as SearchMode,
  type ShipmentModel,
  ShipmentModelSchema,
  type ShipmentRoute,
  OptimizeToursRequest_SolvingMode as SolvingMode,
} from "@tourwright/proto";
import { buildPlan } from "../plan/build-plan.js";
import { buildRoute } from "../plan/build-route.js";
import { vehicleName } from "../plan/names.js";
import type { Plan, Route } from "../plan/plan.js";
import { type Contact, type Keys, rekeyed, type StopLock, type StopOrder, type Work } from "../work/work.js";
import { backendOf, type Server } from "./backend.js";
import { lostLocks, puttingLocksFirst, withLockedTimes, withLocks } from "./locks.js";
import { type InputFile, naming } from "./open-files.js";
import { type Checked, labelKeys, type Reading, read } from "./reading.js";
import { Redraws } from "./redraws.js";
import { type Priced, priceWhole, reprice } from "./repricing.js";
import { withRushHours } from "./rush-hours.js";
import { indicesOf, routesOf, stopOrdersOf } from "./stop-orders.js";

export interface Job {
  readonly work: Work;
  /** Equal for equal `work.source`. */
  readonly revision: number;
  readonly timeZone: string;
  /** Where addresses are looked up. */
  readonly mapServer?: Server;
  /** Where plans are made and priced. Without one, in this browser. */
  readonly server?: Server;
}

/** A plan, with what the page needs to change it. */
export interface Shown {
  readonly plan: Plan;
  readonly keys: Keys;
  readonly routes: readonly StopOrder[];
  readonly vehicleNames: readonly string[];
  /** By shipment. */
  readonly sides: readonly { readonly hasPickup: boolean; readonly hasDelivery: boolean }[];
}

export interface Update {
  readonly cost: number;
  /** Sent a few times a second at most. */
  readonly shown?: Shown;
}

interface Problem {
  /** Equal for requests on one backend that differ only in their locked stops. */
  readonly id: string;
  readonly request: OptimizeToursRequest;
  readonly model: ShipmentModel;
  readonly keys: Keys;
  readonly contacts: readonly Contact[];
  /** By shipment. */
  readonly stopLocks: ReadonlyMap<number, StopLock>;
}

interface KeptReading {
  readonly id: string;
  readonly reading: Reading;
}

let lastRead: KeptReading | undefined;
let lastInTraffic: KeptReading | undefined;
let lastPriced: { problem: Problem; priced: Priced } | undefined;
let solving: AbortController | undefined;

async function sourceReadingOf({ work, revision, timeZone, mapServer }: Job): Promise<KeptReading> {
  const id = JSON.stringify([revision, work.source.kind === "sheets" && [timeZone, mapServer]]);
  const found = lastRead?.id === id ? lastRead : { id, reading: await read(work.source, timeZone, mapServer) };
  lastRead = found;
  return found;
}

async function readingOf(job: Job): Promise<KeptReading> {
  const source = await sourceReadingOf(job);
  const { traffic } = job.work;
  if (!traffic?.isOn) return source;
  const id = JSON.stringify([source.id, traffic, job.timeZone]);
  if (lastInTraffic?.id !== id) lastInTraffic = { id, reading: withRushHours(source.reading, traffic, job.timeZone) };
  return lastInTraffic;
}

async function problemOf(job: Job): Promise<Problem> {
  const kept = await readingOf(job);
  const { request, keys, contacts } = validIn(kept);
  const given = request.model ?? create(ShipmentModelSchema);
  const vehicles = given.vehicles.map((vehicle, index) =>
    job.work.vehiclesOut.includes(keys.vehicles[index])
      ? { ...vehicle, ignore: true, usedIfRouteIsEmpty: false }
      : vehicle,
  );
  const stopLocks = stopLocksOf(job.work, keys);
  const model = withLockedTimes({ ...given, vehicles }, stopLocks);
  // Only a server can have a road engine, and with it streets to draw.
  const populatePolylines =
    request.populatePolylines || (job.server !== undefined && model.durationDistanceMatrices.length === 0);
  return {
    id: JSON.stringify([kept.id, job.work.vehiclesOut, job.server]),
    request: { ...request, model, populatePolylines },
    model,
    keys,
    contacts,
    stopLocks,
  };
}

/** A route that a move leaves alone stays the same object, and so need not be built, sent or drawn again. */
const built = new WeakMap<ShipmentRoute, Route>();
let lastStamp = 0;

function routeOnce(model: ShipmentModel, route: ShipmentRoute): Route {
  const known = built.get(route) ?? { ...buildRoute(model, route), stamp: ++lastStamp };
  built.set(route, known);
  return known;
}

function shownOf({ model, keys }: Problem, priced: Priced): Shown {
  return {
    plan: buildPlan(priced, routeOnce),
    keys,
    routes: stopOrdersOf(priced.response.routes, keys),
    vehicleNames: model.vehicles.map((_, index) => vehicleName(model, index)),
    sides: model.shipments.map(({ pickups, deliveries }) => ({
      hasPickup: pickups.length > 0,
      hasDelivery: deliveries.length > 0,
    })),
  };
}

function remembered(problem: Problem, priced: Priced): Priced {
  lastPriced = { problem, priced };
  return priced;
}

async function pricedOf(job: Job, problem: Problem): Promise<Priced> {
  const routes = routesOf(job.work.routes ?? [], problem.keys, problem.model);
  const backend = backendOf(job.server);
  if (lastPriced?.problem.id !== problem.id)
    return remembered(problem, await priceWhole(problem.request, routes, backend));
  const [old, now] = [lastPriced.problem.stopLocks, problem.stopLocks];
  const retimed = new Set(
    [...old.keys(), ...now.keys()].filter((index) => JSON.stringify(old.get(index)) !== JSON.stringify(now.get(index))),
  );
  return remembered(problem, await reprice(lastPriced.priced, routes, backend, { request: problem.request, retimed }));
}

export async function check(job: Job): Promise<Checked> {
  const { findings, content } = (await readingOf(job)).reading;
  return { findings, content };
}

/** The work's plan, with its times, costs and broken rules. The routes whose stamps are `known` come empty. */
export async function price(job: Job, known: readonly (number | undefined)[] = []): Promise<Shown> {
  const problem = await problemOf(job);
  const shown = shownOf(problem, await pricedOf(job, problem));
  const routes = shown.plan.routes.map((route) =>
    known.includes(route.stamp) ? { ...route, path: [], visits: [], activities: [] } : route,
  );
  return { ...shown, plan: { ...shown.plan, routes } };
}

/** The work's plan in full, for files and for another thread. */
export async function wholePlan(job: Job): Promise<Priced & Pick<Problem, "contacts">> {
  const problem = await problemOf(job);
  const priced = await pricedOf(job, problem);
  const whole = priced.isPatched
    ? await priceWhole(problem.request, priced.response.routes, backendOf(job.server))
    : priced;
  return { ...whole, contacts: problem.contacts };
}

/** Solves for `seconds`, or as the request itself says. Gives no plan if it is stopped before the first. */
export async function solve(
  job: Job,
  seconds: number,
  onUpdate: (update: Update) => Promise<void> | void,
): Promise<Shown | undefined> {
  solving = new AbortController();
  const { signal } = solving;
  const problem = await problemOf(job);
  const { request, model, keys } = problem;
  if (request.solvingMode !== SolvingMode.DEFAULT_SOLVE || request.refreshDetailsRoutes.length > 0) {
    const field = request.solvingMode === SolvingMode.DEFAULT_SOLVE ? "refresh_details_routes" : "solving_mode";
    throw new Error(`With ${field} set, the request asks for no plan. Remove that field to solve it here.`);
  }
  const backend = backendOf(job.server);
  async function search(asked: OptimizeToursRequest): Promise<OptimizeToursResponse | undefined> {
    const redraws = new Redraws((cost, response) =>
      onUpdate({ cost, shown: response && shownOf(problem, { request, response }) }),
    );
    const timeout = create(DurationSchema, { seconds: BigInt(seconds) });
    const timed = seconds > 0 ? { ...asked, timeout, searchMode: SearchMode.CONSUME_ALL_AVAILABLE_TIME } : asked;
    return backend.solve(timed, signal, redraws.onStep).finally(() => redraws.end());
  }

  const lockedVehicles = keys.vehicles.flatMap((key, index) => (job.work.lockedVehicles.includes(key) ? index : []));
  const locks = { shipments: new Set(problem.stopLocks.keys()), vehicles: new Set(lockedVehicles) };
  if (locks.shipments.size + locks.vehicles.size === 0) {
    const response = await search(request);
    return response && shownOf(problem, remembered(problem, { request, response }));
  }
  const locked = withLocks(await pricedOf(job, problem), locks);
  let response = await search(locked);
  if (response && lostLocks(model, response, locks).length > 0 && !signal.aborted) {
    response = await search(puttingLocksFirst(locked, locks, 1 + 10 * (response.metrics?.totalCost ?? 0)));
  }
  if (!response) return undefined;
  const lost = lostLocks(model, response, locks);
  if (lost.length > 0) {
    throw new Error(`No plan was found that keeps these locked stops: ${lost.join(", ")}. Move or unlock them.`);
  }
  // Priced as it will be after a reload, and without the penalties that may have been added.
  const routes = routesOf(stopOrdersOf(response.routes, keys), keys, model);
  return shownOf(problem, remembered(problem, await priceWhole(request, routes, backend)));
}

/** A lock holds only while its stop is on a route. */
function stopLocksOf({ routes = [], lockedShipments }: Work, keys: Keys): Map<number, StopLock> {
  const indices = indicesOf(keys.shipments);
  const served = new Set(
    routes
      .flatMap(({ vehicle, stops }) => (keys.vehicles.includes(vehicle) ? stops : []))
      .map(({ shipment }) => shipment),
  );
  const holding = lockedShipments.filter(({ shipment }) => served.has(shipment) && indices.has(shipment));
  return new Map(holding.map((lock) => [indices.get(lock.shipment) as number, lock]));
}

export function stop(): void {
  solving?.abort();
}

/** Checks a plan that was made elsewhere. `statedCost` is the total that its file gives. */
export async function review(job: Job, file: InputFile): Promise<{ shown: Shown; statedCost?: number }> {
  const problem = await problemOf(job);
  const given = naming(file, () => readMessage(OptimizeToursResponseSchema, file.bytes, { fileName: file.name }));
  const priced = await priceWhole(problem.request, given.routes, backendOf(job.server));
  const givenRoutes = new Map(given.routes.map((route) => [route.vehicleIndex, route]));
  for (const route of priced.response.routes) {
    const drawn = givenRoutes.get(route.vehicleIndex);
    route.hasTrafficInfeasibilities = drawn?.hasTrafficInfeasibilities ?? false;
    route.routePolyline = drawn?.routePolyline ?? route.routePolyline;
    route.transitions.forEach((leg, index) => {
      leg.routePolyline = drawn?.transitions[index]?.routePolyline ?? leg.routePolyline;
    });
  }
  return { shown: shownOf(problem, remembered(problem, priced)), statedCost: given.metrics?.totalCost };
}

function validIn({ reading }: KeptReading): NonNullable<Reading["valid"]> {
  if (!reading.valid) throw new Error("The request has errors.");
  return reading.valid;
}

function fileOf({ name }: Work, request: OptimizeToursRequest): { name: string; text: string } {
  return {
    name: name.replace(/(\.request)?(\.\w+)?$/, ".request.json"),
    text: new TextDecoder().decode(writeMessage(OptimizeToursRequestSchema, request, "json")),
  };
}

/** The request as JSON, with the rush hours as periods. */
export async function requestFile(job: Job): Promise<{ name: string; text: string }> {
  return fileOf(job.work, validIn(await readingOf(job)).request);
}

/** The same work with its sheets written as a request. The rush hours stay a setting. */
export async function asText(job: Job): Promise<Work> {
  const valid = validIn(await sourceReadingOf(job));
  const keys = labelKeys(valid.request);
  const { name, text } = fileOf(job.work, valid.request);
  const contacts = valid.contacts.map((contact, index) => ({ ...contact, shipment: keys.shipments[index] }));
  return { ...rekeyed(job.work, valid.keys, keys), name, source: { kind: "text", text, contacts } };
}
