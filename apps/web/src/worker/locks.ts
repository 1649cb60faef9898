// Says to the solver what the user has locked.
import { clone, create } from "@bufbuild/protobuf";
import { type Timestamp, TimestampSchema } from "@bufbuild/protobuf/wkt";
import {
  InjectedSolutionConstraintSchema,
  InjectedSolutionConstraint_ConstraintRelaxation_Relaxation_Level as Level,
  type OptimizeToursRequest,
  OptimizeToursRequestSchema,
  type OptimizeToursResponse,
  type Shipment_VisitRequest,
  type ShipmentModel,
  type TimeWindow,
  TimeWindowSchema,
} from "@tourwright/proto";
import type { PlanSources } from "../plan/build-plan.js";
import { shipmentName, vehicleName } from "../plan/names.js";
import { globalSpanOf } from "../plan/traffic.js";
import { plainly } from "../plan/wording.js";
import type { StopLock } from "../work/work.js";

/** How much later a locked stop may be. It is never earlier, so that locking it does not move it. */
const LEEWAY_SECONDS = 15 * 60;

export interface Locks {
  readonly shipments: ReadonlySet<number>;
  readonly vehicles: ReadonlySet<number>;
}

/** A locked route keeps its stops and their order. A locked stop keeps its vehicle. */
export function withLocks(plan: PlanSources, locks: Locks): OptimizeToursRequest {
  if (plan.request.injectedSolutionConstraint) {
    throw new Error("The request has an injected_solution_constraint of its own. Remove that, or the locks.");
  }
  const request = clone(OptimizeToursRequestSchema, plan.request);
  const model = request.model as ShipmentModel;
  const broken = plan.violations?.find(({ vehicleIndex = -1 }) => locks.vehicles.has(vehicleIndex));
  if (broken) {
    const name = vehicleName(model, broken.vehicleIndex ?? 0);
    throw new Error(`${name} is locked, but breaks a rule: ${plainly(broken.message)}. Mend that, or unlock it.`);
  }
  const frozen = plan.response.routes.filter(
    ({ vehicleIndex, visits }) => locks.vehicles.has(vehicleIndex) && visits.length > 0,
  );
  const free = plan.response.routes.filter((route) => !frozen.includes(route));
  for (const { vehicleIndex, visits } of free) {
    for (const visit of visits.filter(({ shipmentIndex }) => locks.shipments.has(shipmentIndex))) {
      const shipment = model.shipments[visit.shipmentIndex];
      shipment.allowedVehicleIndices = [vehicleIndex];
      shipment.penaltyCost = undefined;
    }
  }
  request.interpretInjectedSolutionsUsingLabels = false;
  // The search starts from the plan as it stands, so that little changes without a reason.
  request.injectedFirstSolutionRoutes = plan.response.routes.filter(({ visits }) => visits.length > 0);
  if (frozen.length > 0) {
    request.injectedSolutionConstraint = create(InjectedSolutionConstraintSchema, {
      routes: frozen,
      constraintRelaxations: [
        {
          vehicleIndices: frozen.map(({ vehicleIndex }) => vehicleIndex),
          relaxations: [{ level: Level.RELAX_VISIT_TIMES_AFTER_THRESHOLD }],
        },
      ],
    });
  }
  return request;
}

/** The model with each locked visit's windows narrowed to the time that it was locked for. */
export function withLockedTimes(model: ShipmentModel, locks: ReadonlyMap<number, StopLock>): ShipmentModel {
  const shipments = model.shipments.map((shipment, index) => {
    const lock = locks.get(index);
    const near = (visits: Shipment_VisitRequest[], time?: number): Shipment_VisitRequest[] =>
      time === undefined ? visits : visits.map((visit) => ({ ...visit, timeWindows: windowsAt(visit, time, model) }));
    return lock
      ? {
          ...shipment,
          pickups: near(shipment.pickups, lock.pickupTime),
          deliveries: near(shipment.deliveries, lock.deliveryTime),
        }
      : shipment;
  });
  return { ...model, shipments };
}

/** A time outside the visit's own windows leaves those as they are, since no plan may break them. */
function windowsAt({ timeWindows }: Shipment_VisitRequest, time: number, model: ShipmentModel): TimeWindow[] {
  const secondsOf = (at: Timestamp | undefined, otherwise: number): number => (at ? Number(at.seconds) : otherwise);
  const timestamp = (seconds: number): Timestamp => create(TimestampSchema, { seconds: BigInt(seconds) });
  const span = globalSpanOf(model);
  const [earliest, latest] = [Math.max(time, span.start), Math.min(time + LEEWAY_SECONDS, span.end)];
  const narrowed = (timeWindows.length > 0 ? timeWindows : [create(TimeWindowSchema)]).flatMap((own) => {
    const [start, end] = [
      Math.max(earliest, secondsOf(own.startTime, earliest)),
      Math.min(latest, secondsOf(own.endTime, latest)),
    ];
    if (start > end) return [];
    // A soft bound must lie within the hard ones. One that can cost nothing now is dropped, and one that can widens them.
    const [softStart, softEnd] = [secondsOf(own.softStartTime, start), secondsOf(own.softEndTime, end)];
    return {
      ...own,
      ...(softStart <= start && { softStartTime: undefined, costPerHourBeforeSoftStartTime: undefined }),
      ...(softEnd >= end && { softEndTime: undefined, costPerHourAfterSoftEndTime: undefined }),
      startTime: timestamp(Math.min(start, softEnd)),
      endTime: timestamp(Math.max(end, softStart)),
    };
  });
  return narrowed.length > 0 ? narrowed : timeWindows;
}

/** The names of the locked stops that a plan leaves out. */
export function lostLocks(model: ShipmentModel, response: OptimizeToursResponse, locks: Locks): string[] {
  return response.skippedShipments
    .filter(({ index }) => locks.shipments.has(index))
    .map(({ index }) => shipmentName(model, index));
}

/** When not all fits, the solver leaves out what it likes. Now it must leave out the stops that are not locked. */
export function puttingLocksFirst(request: OptimizeToursRequest, locks: Locks, penalty: number): OptimizeToursRequest {
  const copy = clone(OptimizeToursRequestSchema, request);
  copy.model?.shipments.forEach((shipment, index) => {
    if (!locks.shipments.has(index)) shipment.penaltyCost ??= penalty;
  });
  return copy;
}
