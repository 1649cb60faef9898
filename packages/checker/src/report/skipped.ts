import {
  SkippedShipment_Reason_Code as Code,
  type SkippedShipment,
  type SkippedShipment_Reason,
} from "@tourwright/proto";
import { append } from "../model/multimap.js";
import type { Problem } from "../model/problem.js";
import { type Obstacle, obstacleClass, obstacles } from "./obstacles.js";
import { directLegs, type LegBound, shortestLegs } from "./shortest-legs.js";
import type { Subject } from "./subject.js";

/** A report follows the search and has to be quick, so the effort on reasons is bounded. */
const REPORT_EFFORT = { vehicleTrials: 20_000, legs: 1e6 };
const DETECTION_EFFORT = { vehicleTrials: 5e6, legs: 3e8 };

/** The entries for the shipments that a plan leaves out. */
export function skippedShipments(subject: Subject, shipments: readonly number[]): SkippedShipment[] {
  if (shipments.length === 0) return [];
  const { problem } = subject;
  const bound = shortestLegs(problem, REPORT_EFFORT.legs, directLegs(problem));
  const finder = new ReasonFinder(subject, bound, REPORT_EFFORT.vehicleTrials, shipments.length);
  return shipments.map((shipment) => {
    const entry = finder.entry(shipment);
    if (entry.penaltyCost === 0) entry.reasons.push(reason({ code: Code.ZERO_PENALTY_COST }));
    return entry;
  });
}

/** The shipments that no plan can serve, as far as that shows without a search. */
export function infeasibleShipments(subject: Subject): SkippedShipment[] {
  const { problem } = subject;
  const { shipments } = problem.model;
  const bound = shortestLegs(problem, DETECTION_EFFORT.legs, () => 0);
  const finder = new ReasonFinder(subject, bound, DETECTION_EFFORT.vehicleTrials, shipments.length);
  const frozen = new Set(problem.task.frozenRoutes.flatMap(({ stops }) => stops.map((stop) => stop.shipment)));
  return [...shipments.keys()]
    .filter((shipment) => !frozen.has(shipment))
    .map((shipment) => finder.entry(shipment))
    .filter(({ reasons, estimatedIncompatibleVehicleRatio: ratio = 1 }) => reasons.length > 0 && ratio === 1);
}

/** Gives reasons that involve vehicles only when none that it tried could serve the shipment. */
class ReasonFinder {
  private readonly problem: Problem;
  private readonly direct: LegBound;
  private readonly classOf: string[];
  private readonly wholeFleet: number[][];

  constructor(
    private readonly subject: Subject,
    private readonly shortest: LegBound,
    private trialsLeft: number,
    private shipmentsLeft: number,
  ) {
    this.problem = subject.problem;
    this.direct = directLegs(subject.problem);
    const vehicles = [...subject.problem.model.vehicles.keys()];
    this.classOf = vehicles.map((vehicle) => obstacleClass(subject.problem, vehicle));
    this.wholeFleet = this.inClasses(vehicles);
  }

  entry(index: number): SkippedShipment {
    const { label, penaltyCost } = this.problem.model.shipments[index];
    const { reasons, ratio } = this.exclusion(index) ?? this.incompatibility(index);
    this.shipmentsLeft--;
    return {
      $typeName: "google.maps.routeoptimization.v1.SkippedShipment",
      index,
      label,
      penaltyCost,
      estimatedIncompatibleVehicleRatio: ratio,
      reasons,
    };
  }

  private exclusion(shipment: number): Reasons | undefined {
    const { model } = this.problem;
    const strandedOn = this.subject.injection.strandedShipments.get(shipment);
    if (model.shipments[shipment].ignore) return { reasons: [reason({ code: Code.SHIPMENT_IGNORED })] };
    if (strandedOn !== undefined) return { reasons: [reason({ code: Code.VEHICLE_IGNORED }, strandedOn)], ratio: 1 };
    if (this.subject.injection.excludedShipments.has(shipment)) {
      return { reasons: [reason({ code: Code.SKIPPED_IN_INJECTED_SOLUTION_CONSTRAINT })] };
    }
    return model.vehicles.length === 0 ? { reasons: [reason({ code: Code.NO_VEHICLE })] } : undefined;
  }

  private incompatibility(shipment: number): Reasons {
    const fleetSize = this.classOf.length;
    const allowed = new Set(this.problem.model.shipments[shipment].allowedVehicleIndices);
    const classes = allowed.size > 0 ? this.inClasses(allowed) : this.wholeFleet;
    const reasons = new Map<string, SkippedShipment_Reason>();
    let incompatible = 0;
    const share = Math.max(1, this.trialsLeft / this.shipmentsLeft);
    for (const members of classes.slice(0, share)) {
      this.trialsLeft--;
      const [vehicle] = members;
      // Shortest paths are dear, and matter only where the direct legs fail.
      const fitsDirectly = obstacles(this.problem, shipment, vehicle, this.direct).length === 0;
      const met = fitsDirectly ? [] : obstacles(this.problem, shipment, vehicle, this.shortest);
      if (met.length === 0) return { reasons: [] };
      incompatible += members.length;
      for (const obstacle of met) {
        const key = `${obstacle.code} ${obstacle.loadType}`;
        if (!reasons.has(key)) reasons.set(key, reason(obstacle, vehicle));
      }
    }
    if (allowed.size > 0 && allowed.size < fleetSize) {
      let outsider = 0;
      while (allowed.has(outsider)) outsider++;
      reasons.set("not allowed", reason({ code: Code.VEHICLE_NOT_ALLOWED }, outsider));
      incompatible += fleetSize - allowed.size;
    }
    return { reasons: [...reasons.values()], ratio: incompatible / fleetSize };
  }

  private inClasses(vehicles: Iterable<number>): number[][] {
    const classes = new Map<string, number[]>();
    for (const vehicle of vehicles) append(classes, this.classOf[vehicle], vehicle);
    return [...classes.values()];
  }
}

interface Reasons {
  readonly reasons: SkippedShipment_Reason[];
  readonly ratio?: number;
}

function reason({ code, loadType = "" }: Obstacle, exampleVehicleIndex?: number): SkippedShipment_Reason {
  return {
    $typeName: "google.maps.routeoptimization.v1.SkippedShipment.Reason",
    code,
    exampleVehicleIndex,
    exampleVehicleIndices: [],
    exampleExceededCapacityType: loadType,
  };
}
