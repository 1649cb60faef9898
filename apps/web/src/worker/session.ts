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
import type { Plan, Skipped } from "../plan/plan.js";
import { backendOf, type Server, type Step } from "./backend.js";
import { type InputFile, naming } from "./open-files.js";

export interface Update {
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

  let latest: Step | undefined;
  let shownCost: number | undefined;
  let isResting = false;
  const redraw = async (): Promise<void> => {
    if (isResting || !latest || latest.cost === shownCost) return;
    isResting = true;
    const began = Date.now();
    shownCost = latest.cost;
    await onUpdate({ cost: latest.cost, plan: show({ request, response: latest.response() }) });
    // Redraws take a small share of the time, however large the plan and however slow the device.
    await new Promise((resolve) => setTimeout(resolve, Math.max(LEAST_REDRAW_MILLISECONDS, 4 * (Date.now() - began))));
    isResting = false;
    await redraw();
  };
  const onStep = (step: Step): void => {
    latest = step;
    void onUpdate({ cost: step.cost });
    void redraw();
  };
  const response = await backendOf(options.server)
    .solve(request, solving.signal, onStep)
    .finally(() => {
      latest = undefined;
    });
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

/** The skipped shipments of a response in JSON, with their reasons. */
export async function explain(text: string, json: Uint8Array | string, server?: Server): Promise<readonly Skipped[]> {
  const request = readRequest(text);
  const response = readMessage(OptimizeToursResponseSchema, json);
  const { explanations } = await backendOf(server).explain(request, response);
  return buildPlan({ request, response, explanations }).skipped;
}

export function download(kind: Download, timezone: string): Uint8Array | string {
  if (!current) throw new Error("There is no plan yet.");
  const { request, response } = current;
  if (kind === "geojson") return JSON.stringify(toGeoJson(request, response));
  if (kind === "stops") return writeStopList(request, response, { timezone });
  return writeMessage(OptimizeToursResponseSchema, response, "json");
}
