import { create } from "@bufbuild/protobuf";
import { DurationSchema } from "@bufbuild/protobuf/wkt";
import { readMessage, readRequest, writeMessage } from "@tourwright/formats";
import { writeStopList } from "@tourwright/formats/csv";
import { toGeoJson } from "@tourwright/formats/geojson";
import {
  OptimizeToursResponseSchema,
  OptimizeToursRequest_SearchMode as SearchMode,
  OptimizeToursRequest_SolvingMode as SolvingMode,
} from "@tourwright/proto";
import { buildPlan, type PlanSources } from "../plan/build-plan.js";
import type { Plan } from "../plan/plan.js";
import { backendOf, type Server, type Step } from "./backend.js";
import { type InputFile, naming } from "./open-files.js";

export interface Update {
  readonly seconds: number;
  readonly cost: number;
  /** Sent a few times a second at most. */
  readonly plan?: Plan;
}

export type Download = "response" | "geojson" | "stops";

const LEAST_REDRAW_MILLISECONDS = 400;

let current: PlanSources | undefined;
let solving: AbortController | undefined;

function show(sources: PlanSources): Plan {
  const plan = buildPlan(sources);
  current = sources;
  return plan;
}

/** Solves for `seconds`, or as the request itself says. Gives no plan if it is stopped before the first. */
export async function solve(
  text: string,
  options: { readonly seconds?: number; readonly server?: Server },
  onUpdate: (update: Update) => Promise<void> | void,
): Promise<Plan | undefined> {
  solving = new AbortController();
  const request = readRequest(text);
  const { solvingMode, refreshDetailsRoutes } = request;
  if (solvingMode !== SolvingMode.DEFAULT_SOLVE || refreshDetailsRoutes.length > 0) {
    const field = solvingMode === SolvingMode.DEFAULT_SOLVE ? "refresh_details_routes" : "solving_mode";
    throw new Error(`With ${field} set, the request asks for no plan. Remove that field to solve it here.`);
  }
  if (options.seconds) {
    request.timeout = create(DurationSchema, { seconds: BigInt(options.seconds) });
    request.searchMode = SearchMode.CONSUME_ALL_AVAILABLE_TIME;
  }
  // Only a server can have a road engine, and with it streets to draw.
  if (options.server && request.model?.durationDistanceMatrices.length === 0) request.populatePolylines = true;

  let nextRedraw = 0;
  let shownCost: number | undefined;
  const onStep = async ({ cost, elapsedSeconds: seconds, response }: Step): Promise<void> => {
    const began = Date.now();
    if (began < nextRedraw || cost === shownCost) return onUpdate({ seconds, cost });
    nextRedraw = Number.POSITIVE_INFINITY;
    shownCost = cost;
    await onUpdate({ seconds, cost, plan: show({ request, response: response() }) });
    // Redraws take a small share of the time, however large the plan and however slow the device.
    nextRedraw = Date.now() + Math.max(LEAST_REDRAW_MILLISECONDS, 4 * (Date.now() - began));
  };
  const response = await backendOf(options.server).solve(request, solving.signal, onStep);
  return response && show({ request, response });
}

export function stop(): void {
  solving?.abort();
}

/** Checks a plan that was made elsewhere. `statedCost` is the total that its file gives. */
export async function review(
  text: string,
  file: InputFile,
  server?: Server,
): Promise<{ plan: Plan; statedCost?: number }> {
  const request = readRequest(text);
  const given = naming(file, () => readMessage(OptimizeToursResponseSchema, file.bytes, { fileName: file.name }));
  const { response = given, violations } = await backendOf(server).evaluate(request, given);
  const givenRoutes = new Map(given.routes.map((route) => [route.vehicleIndex, route]));
  for (const route of response.routes) {
    const drawn = givenRoutes.get(route.vehicleIndex);
    route.routePolyline = drawn?.routePolyline ?? route.routePolyline;
    route.transitions.forEach((leg, index) => {
      leg.routePolyline = drawn?.transitions[index]?.routePolyline ?? leg.routePolyline;
    });
  }
  return { plan: show({ request, response, violations }), statedCost: given.metrics?.totalCost };
}

/** The current plan, with the reasons for its skipped shipments. */
export async function explain(server?: Server): Promise<Plan | undefined> {
  const sources = current;
  if (!sources) return undefined;
  const { explanations } = await backendOf(server).explain(sources.request, sources.response);
  return buildPlan({ ...sources, explanations });
}

export function download(kind: Download, timezone: string): Uint8Array | string {
  if (!current) throw new Error("There is no plan yet.");
  const { request, response } = current;
  if (kind === "geojson") return JSON.stringify(toGeoJson(request, response));
  if (kind === "stops") return writeStopList(request, response, { timezone });
  return writeMessage(OptimizeToursResponseSchema, response, "json");
}
