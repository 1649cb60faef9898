// The numbers that steer the kernel, in the terms of ../tuning.ts. Those that both searches share are explained there.
import { RUIN, STEP_MIX } from "../tuning.js";

export const KERNEL = {
  /** Shipments. A smaller model is solved before the kernel is ready. */
  fewestShipments: 24,
  /** Idle vehicles that a job may send out. */
  idleVehicles: { ofOneType: 6, inAll: 64 },
  /** A limit on a route's distance or time is out of sight while no route uses this share of it. */
  farLimitShare: 0.5,
  /** While no vehicle reloads, only one job in so many tries that. */
  jobsPerTryAtReloading: 3,
  /** Vehicles whose prices per metre and per second are in the same ratio, this nearly, share a table. */
  ratioTolerance: 1e-3,
  /** Tables of legs. More would take longer to write than a job lasts. */
  mostTables: 6,
  /** Kernel work that takes about as long as one step of the general search, and about half a millisecond. */
  workPerCountedStep: 4000,
  workPerClockReading: 100_000,
};

/** Each is a variable of assembly/settings.ts. */
const PLAIN = {
  /** Visits. Many short strings do better than a few long ones. */
  meanRemoved: 10,
  longestString: 7,
  splitRate: 0.35,
  splitGrowth: 0.93,
  timelyRate: RUIN.timelyRate,
  twoPassesApart: RUIN.twoPasses.apart,
  twoPassesRouteSize: RUIN.twoPasses.routeSize,
  longestAfar: RUIN.longestAfar,
  longestDissolved: RUIN.longestDissolved,
  absentNeighbours: RUIN.absentNeighbours,

  /** How often a step only exchanges two legs, and with how many neighbours it tries. */
  exchangeRate: 0.2,
  exchangeNeighbours: 10,
  /** How often a step is bold. It is then larger, and does the four things below several times as often. */
  boldRate: 0.05,
  boldSize: STEP_MIX.bold.size,
  boldFactor: 4,
  crossRate: 0.05,
  openRate: STEP_MIX.mild.open,
  dissolveRate: 0.01,
  changeVehicleRate: STEP_MIX.mild.changeVehicle,
  reopenRate: STEP_MIX.reopenRate,
  generousRate: STEP_MIX.generousRate,
  tripMoveRate: STEP_MIX.trips.moveRate,
  tripConfinedRate: STEP_MIX.trips.confinedRate,
  seekingSeedRate: 0.7,
  seekingAfarRate: 0.05,
  mostSought: STEP_MIX.seeking.most,

  /** Regrouping's work, as a share of the other steps', and the most that it leaves empty of the vehicle that it tries. */
  regroupShare: 0.12,
  regroupSlack: 0.2,
  /** The share of the regrouped visits' cost that polishing may win back, and the steps that it gets. */
  regroupReach: 0.05,
  regroupStepsPerVisit: 3,
  /** An idle vehicle's prices for faults, over the mean of those that drive. */
  idlePriceFactor: 2,

  blinkRate: 0.007,
  /** How often a step offers its shipments to every route. */
  everywhereRate: 0.005,
  /** How often it does so for one with no place nearby: one that it has removed, and one that was absent before. */
  insistRate: 0.3,
  retryRate: 0.05,
  /** Neighbours on each side that a visit is tried beside, and those whose routes a pair is offered to. */
  nearVisits: 11,
  nearVisitsOfAlternative: 4,
  nearVisitsOfPair: 7,
  /** Neighbours whose routes' first and last legs are tried too. */
  passingRoutes: 5,

  /** Lin-Kernighan: the steps of the random walk between a kick's cuts, and the 3-opt moves in a chain. */
  kickWalk: 6,
  longestChain: 8,
};

export const KERNEL_STEPS = {
  plain: PLAIN,
  /** Only neighbours that the windows allow are tried, so fewer will do; and a whole route seldom finds room. */
  withTimes: { ...PLAIN, longestString: 6.5, nearVisits: 8, dissolveRate: 0.004 },
  /** Looking for a plan that serves all: a large ruin is seldom put back whole. */
  seeking: { ...PLAIN, meanRemoved: 7, longestString: 10, exchangeRate: 0.3 },
};
