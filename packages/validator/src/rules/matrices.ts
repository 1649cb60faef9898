import type { Duration } from "@bufbuild/protobuf/wkt";
import { type ShipmentModel, ShipmentModel_Objective_Type } from "@tourwright/proto";
import type { Field } from "../report.js";
import { checkDuration, type Horizon, longerThan } from "../time.js";
import { checkCost, checkNames, count, isNonNegative } from "../values.js";
import { checkMatrixTags } from "./matrix-tags.js";

/** The model's own, or that of a period of traffic. */
interface Matrix {
  readonly rows: readonly { readonly durations: readonly Duration[]; readonly meters: readonly number[] }[];
}

const SOURCES = "duration_distance_matrix_src_tags";
const TARGETS = "duration_distance_matrix_dst_tags";

export function checkMatrices(model: ShipmentModel, horizon: Horizon, root: Field): void {
  const matrices = model.durationDistanceMatrices;
  const { durationDistanceMatrixSrcTags: sources, durationDistanceMatrixDstTags: targets } = model;
  for (const [name, tags] of [[SOURCES, sources] as const, [TARGETS, targets] as const]) {
    checkNames(tags, root.field(name), "TAG_ERROR", "TAG_ERROR");
    if (matrices.length > 0 && tags.length === 0) {
      root.field(name).error("TAG_ERROR", `List a tag for each ${name === SOURCES ? "row" : "column"} of the matrix.`);
    } else if (matrices.length === 0 && tags.length > 0) {
      root.field(name).error("TAG_ERROR", "There is no matrix. Add duration_distance_matrices, or remove these tags.");
    }
  }
  if (matrices.length === 0 || sources.length === 0 || targets.length === 0) return;

  const distanceUser = firstUseOfDistance(model, root);
  matrices.forEach((matrix, index) => {
    const at = root.field("duration_distance_matrices", index);
    checkShape(matrix, sources.length, targets.length, distanceUser, at);
    checkCells(matrix, horizon, at);
  });
  checkMatrixTags(model, root);
}

export function checkShape(
  { rows }: Matrix,
  sources: number,
  targets: number,
  distanceUser: Field | undefined,
  at: Field,
): void {
  const code = "DURATION_SECONDS_MATRIX_ERROR";
  if (rows.length !== sources) {
    at.field("rows").error(
      code,
      `Give ${count(sources, "row")}, one for each of ${SOURCES}.`,
      count(rows.length, "row"),
    );
  }
  const fix = `Give ${count(targets, "value")}, one for each of ${TARGETS}.`;
  rows.forEach(({ durations, meters }, index) => {
    const row = at.field("rows", index);
    if (durations.length !== targets) row.field("durations").error(code, fix, count(durations.length, "value"));
    if (meters.length > 0 && meters.length !== targets) {
      row.field("meters").error(code, fix, count(meters.length, "value"));
    }
  });
  const bare = rows.findIndex((row) => row.meters.length === 0);
  if (distanceUser && bare >= 0) {
    const message = `The model has a cost or limit on distance (${distanceUser.name}), so every row needs meters. ${fix}`;
    at.field("rows", bare).field("meters").error(code, message, count(0, "value"), distanceUser);
  }
}

/** The loops run over millions of cells, so they allocate nothing until a cell looks wrong. */
export function checkCells({ rows }: Matrix, horizon: Horizon, at: Field): void {
  const longest = BigInt(Math.min(horizon.end - horizon.start, Number.MAX_SAFE_INTEGER));
  let sawFraction = false;
  let sawTooLong = false;
  for (let source = 0; source < rows.length; source++) {
    const { durations, meters } = rows[source];
    const row = at.field("rows", source);
    for (let target = 0; target < durations.length; target++) {
      const duration = durations[target];
      const { seconds, nanos } = duration;
      if (seconds < 0n || (nanos !== 0 && !(sawFraction && isPlainFraction(duration)))) {
        checkDuration(duration, row.field("durations", target), "DURATION_SECONDS_MATRIX_DURATION_NEGATIVE_OR_NAN");
        sawFraction ||= isPlainFraction(duration);
      }
      if (seconds > longest && !sawTooLong) {
        sawTooLong = true;
        const message = `${longerThan(horizon)} Legs this long are never driven; for Google, shorten them to fit.`;
        row
          .field("durations", target)
          .tolerate("DURATION_SECONDS_MATRIX_DURATION_EXCEEDS_GLOBAL_DURATION", message, `${seconds}s`);
      }
    }
    for (let target = 0; target < meters.length; target++) {
      if (isNonNegative(meters[target])) continue;
      checkCost(meters[target], row.field("meters", target), "DURATION_SECONDS_MATRIX_ERROR");
    }
  }
}

function isPlainFraction({ seconds, nanos }: Duration): boolean {
  return seconds >= 0n && nanos > 0 && nanos < 1e9;
}

function firstUseOfDistance(model: ShipmentModel, root: Field): Field | undefined {
  for (const [index, vehicle] of model.vehicles.entries()) {
    const at = root.field("vehicles", index);
    if (vehicle.costPerKilometer) return at.field("cost_per_kilometer");
    const { maxMeters, softMaxMeters } = vehicle.routeDistanceLimit ?? {};
    if ((maxMeters ?? softMaxMeters) !== undefined) return at.field("route_distance_limit");
    const priced = Object.entries(vehicle.loadLimits).find(([, limit]) => limit.costPerKilometer);
    if (priced) return at.field("load_limits", priced[0]).field("cost_per_kilometer");
  }
  for (const [index, { costPerKilometer, distanceLimit }] of model.transitionAttributes.entries()) {
    const at = root.field("transition_attributes", index);
    if (costPerKilometer) return at.field("cost_per_kilometer");
    if ((distanceLimit?.maxMeters ?? distanceLimit?.softMaxMeters) !== undefined) return at.field("distance_limit");
  }
  const objective = model.objectives.findIndex(({ type }) => type === ShipmentModel_Objective_Type.MIN_DISTANCE);
  return objective >= 0 ? root.field("objectives", objective) : undefined;
}
