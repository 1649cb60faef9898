import { toJsonString } from "@bufbuild/protobuf";
import { gravityOf, itineraryOf, type Problem, type Tour } from "@tourwright/checker/internal";
import { VehicleSchema } from "@tourwright/proto";
import { Host, type Placement } from "./placements.js";
import { type Outcome, Trials } from "./trial.js";

export interface Attempt extends Outcome {
  readonly host: Host;
  readonly placement: Placement;
}

const VEHICLES_SHOWN = 3;
const QUICK_EFFORT = 20;
const EMPTY_ROUTES_FIRST = 10;
/** Looking at a position costs about this share of timing a stop. */
const SCANS_PER_TIMED_STOP = 20;

/** Finds the vehicles that come closest to taking one more shipment. */
export class InsertionSearch {
  private readonly trials: Trials;
  private readonly hosts: Host[];
  /** The used vehicles, and one of each kind of unused vehicle. */
  private readonly distinctHosts: Host[];

  constructor(
    private readonly problem: Problem,
    tours: readonly Tour[],
  ) {
    this.trials = new Trials(problem, tours);
    const used = new Map(tours.map((tour) => [tour.vehicle, tour]));
    const { vehicles } = problem.model;
    this.hosts = vehicles.map(
      (_, vehicle) => new Host(problem, used.get(vehicle) ?? itineraryOf(problem, { vehicle, stops: [] })),
    );
    const kinds = new Set<string>();
    this.distinctHosts = this.hosts.filter((_, index) => {
      if (used.has(index) || problem.frozenByVehicle.has(index)) return true;
      const kind = toJsonString(VehicleSchema, { ...vehicles[index], label: "", displayName: "" });
      return !kinds.has(kind) && kinds.add(kind);
    });
  }

  /** Closest first. `budget` is the number of stops that may be timed; a small plan is searched in full within it. */
  closest(shipment: number, budget: number): Attempt[] {
    let best: Attempt[] = [];
    const workBefore = this.trials.work;
    for (const { host, placement } of this.candidates(shipment, budget)) {
      if (this.trials.work - workBefore > budget) break;
      const rival = best.find((attempt) => attempt.host === host) ?? best.at(VEHICLES_SHOWN - 1);
      const attempt = this.attempt(host, placement, rival ? gravityOf(rival.breaches) : Infinity, QUICK_EFFORT);
      if (!attempt || (rival && closerFirst(attempt, rival) >= 0)) continue;
      best = [...best.filter((other) => other !== rival), attempt].sort(closerFirst);
    }
    return best
      .map((quick) => (quick.breaches.length > 0 && this.attempt(quick.host, quick.placement, Infinity)) || quick)
      .sort(closerFirst);
  }

  private attempt(host: Host, placement: Placement, toBeat: number, effort?: number): Attempt | undefined {
    const outcome = this.trials.run(
      { vehicle: host.itinerary.vehicle, stops: host.stopsWith(placement) },
      toBeat,
      effort,
    );
    return outcome && { host, placement, ...outcome };
  }

  /** Each vehicle's best placement, then each one's second best, and so on, so that a cut-off slights no vehicle. */
  private candidates(shipment: number, budget: number): { host: Host; placement: Placement }[] {
    const hosts = this.nearestHosts(shipment, budget * SCANS_PER_TIMED_STOP);
    const stopsPerRound = hosts.reduce((sum, { itinerary }) => sum + itinerary.legs.length, 0);
    const rounds = Math.ceil(budget / stopsPerRound) + 2;
    let emptyRoutes = 0;
    return hosts
      .flatMap((host) => {
        // An empty route is quick to try and the likeliest to fit, though its detour is the longest.
        const headStart = host.itinerary.stops.length === 0 && emptyRoutes++ < EMPTY_ROUTES_FIRST ? 1 : 0;
        const handicap = this.isBarred(shipment, host) ? 2 : -headStart;
        return host
          .placements(shipment, rounds)
          .map((placement, rank) => ({ host, placement, round: rank + handicap }));
      })
      .sort((a, b) => a.round - b.round || a.placement.strain - b.placement.strain);
  }

  private nearestHosts(shipment: number, positions: number): Host[] {
    const { problem } = this;
    const { allowedVehicleIndices, costsPerVehicle, pickups } = problem.model.shipments[shipment];
    const named = [...allowedVehicleIndices, problem.task.boundShipments.get(shipment) ?? []].flat();
    const pool =
      costsPerVehicle.length > 0
        ? this.hosts
        : new Set([...named.map((index) => this.hosts[index]), ...this.distinctHosts]);
    const stop = { shipment, isPickup: pickups.length > 0, alternative: 0 };
    let left = positions;
    return [...pool]
      .map((host) => {
        const { vehicle, stops } = host.itinerary;
        const away = Math.min(problem.travelSeconds(vehicle, stops[stops.length >> 1], stop), Number.MAX_SAFE_INTEGER);
        return { host, away, barred: Number(this.isBarred(shipment, host)) };
      })
      .sort((a, b) => a.barred - b.barred || a.away - b.away)
      .map(({ host }) => host)
      .filter(({ itinerary }) => {
        const affordable = left > 0;
        left -= itinerary.legs.length;
        return affordable;
      });
  }

  private isBarred(shipment: number, { itinerary: { vehicle } }: Host): boolean {
    const { problem } = this;
    return (
      problem.model.vehicles[vehicle].ignore ||
      !problem.isAllowed(shipment, vehicle) ||
      (problem.task.boundShipments.get(shipment) ?? vehicle) !== vehicle ||
      problem.frozenByVehicle.get(vehicle)?.closed === true
    );
  }
}

function closerFirst(a: Attempt, b: Attempt): number {
  return gravityOf(a.breaches) - gravityOf(b.breaches) || (a.addedCost ?? 0) - (b.addedCost ?? 0);
}
