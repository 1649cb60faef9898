import { legMeters, legSeconds } from "@tourwright/travel/internal";
import type { Problem, SiteProfile, VehicleType } from "../compile/problem.js";
import { greatest } from "../compile/values.js";
import { SIMPLIFY } from "../tuning.js";

/** The size of the region, to a vehicle. */
interface Extent {
  /** The longest leg. */
  readonly meters: number;
  readonly seconds: number;
  /** A tour of all sites, though not a good one. */
  readonly tourMeters: number;
}

/** Rough figures of a problem, by which to tell a price that is steep or a limit that is far off. */
export class Yardstick {
  /** What the dearest vehicle pays to cross the region and come back, and what that comes to per second. */
  readonly roundTripCost: number;
  readonly drivingRate: number;
  private readonly extents: readonly Extent[];

  constructor(private readonly problem: Problem) {
    this.extents = problem.sites.profiles.map((profile) => extentOf(problem, profile));
    const { fleet, nodes, transitions } = problem;
    const charges =
      greatest(nodes.cost) + greatest(fleet.costs) + greatest(transitions?.rules.map((rule) => rule.cost) ?? []);
    const trips = fleet.types.map((type) => {
      const { meters, seconds } = this.extents[type.profile];
      const driving = 2 * Math.max(1, seconds) * type.multiple;
      const perSecond = type.perSecond + type.duration.rate + problem.globalDurationRate;
      return { driving, cost: charges + type.fixedCost + 2 * meters * type.perMeter + driving * perSecond };
    });
    this.roundTripCost = greatest(trips.map(({ cost }) => cost));
    this.drivingRate = greatest(trips.map(({ cost, driving }) => cost / driving));
  }

  /** A cost per second of missing a time that no saving in driving is likely to repay. */
  get steepRate(): number {
    return SIMPLIFY.steepness * this.drivingRate;
  }

  /** Further than this vehicle would drive if it worked all day, or did all the work in so many trips. */
  farthest(type: VehicleType, trips: number): number {
    const { nodes } = this.problem;
    const { meters, seconds, tourMeters } = this.extents[type.profile];
    const day = Math.min(nodes.closes[type.end] - nodes.opens[type.start], type.duration.max, type.travel.max);
    const allDay = seconds > 0 ? (2 * day * meters) / (seconds * type.multiple) : Infinity;
    return Math.min(allDay, 2 * (tourMeters + trips * meters));
  }
}

function extentOf({ sites }: Problem, { legs }: SiteProfile): Extent {
  const { count, departure, arrival } = sites;
  const sample = (stride: number): [number, number][] => {
    const found: [number, number][] = [];
    for (let site = 0; site < count; site += Math.ceil(count / SIMPLIFY.sampledLegs)) {
      const [from, to] = [departure[site], arrival[(site + stride) % count]];
      const leg: [number, number] = [legMeters(legs, from, to), legSeconds(legs, from, to, 1)];
      if (leg[0] + leg[1] < Infinity) found.push(leg);
    }
    return found;
  };
  // Near sites have near numbers. A matrix may mark forbidden legs by huge values, so the very longest are left out.
  const far = sample(count >> 1).sort((a, b) => a[0] + a[1] - b[0] - b[1]);
  const [meters, seconds] = far[Math.floor(far.length * 0.9)] ?? [0, 0];
  const near = sample(1);
  const meanStep = near.reduce((sum, [step]) => sum + Math.min(step, meters), 0) / Math.max(1, near.length);
  return { meters, seconds, tourMeters: meanStep * count };
}
