/** The default mode's budget: enough for a good plan in about a second per few hundred shipments. */
export const DEFAULT_STEPS = {
  /** Steps. The budget is the least of these: a large model gets fewer for each shipment, so that the wait stays short. */
  perShipment: 85,
  large: { base: 40_000, perShipment: 17 },
  /** Steps. These take a few hundredths of a second, so a small model may have more. */
  small: { perShipment: 250, most: 5000 },
  /** Factors: a step with pairs takes longer, and so does one under the rules of rules/. */
  weightOfPair: 4,
  weightOfRules: 2,
  /** A fleet of several sizes has more to choose. */
  weightOfSizes: 1.6,
  /** Added to the largest of those factors, unless the model is large: under windows a plan settles later. */
  moreWithWindows: 0.6,
  /** A factor on that sum. */
  weightOfTraffic: 1.15,
  /** Steps beyond the budget, since a mandatory shipment left out is worse than any delay. */
  toServeAll: { plain: 30_000, underRules: 120_000 },
  /** A share of the budget beyond it, where one vehicle less would gain more than all the annealing. */
  toSaveVehicle: 0.7,
};

/** What each thing counts for on the `WorkMeter`. Profiles set these, so that a unit takes about the same time in all. */
export const WORK = {
  perTimedStop: 3,
  perWindowRound: 2,
  perLabel: 3,
  perBreakLink: 0.5,
  perLegInTraffic: 5,

  /** Mostly the listing of the shipment's neighbours. */
  perFirstPlacing: 4000,
};

export const DEADLINES = {
  /** Compiling cannot be interrupted. A model of fewer shipments is compiled however late it is. */
  compiling: { fromShipments: 5000, millisecondsPerShipment: 0.006 },
  /** Nor can simplifying. With less time left than this, a larger model is searched as it is. */
  simplifying: { fromVisits: 2000, millisecondsPerVisit: 0.02 },
  /** About how long it takes to set up the next stage. */
  changingStage: { millisecondsPerVisit: 0.05 },
  /** With less time left than this, the first plan takes it all, and workers would only slow that down. */
  workers: { millisecondsPerShipment: 0.04 },
  firstPlan: {
    /** Work. This much takes a few hundredths of a second, and is done however late it is. */
    graceWork: 2e6,
    /** Milliseconds. But not if reporting the shipments would take longer than this. */
    graceAnswer: 50,
    /** Work. Trying the whole fleet for a shipment grows with the square of the model, so it may take only this much. */
    carefulWork: { base: 30e6, perShipment: 500 },
    /** A share of the time. Until then the code is still being compiled, and its pace says little. */
    hasteFrom: 0.2,
    /**
     * Kept back for rushing the rest: a share of the time, or more if many are left. It is not used if insertion would
     * finish even at so many times its time so far, as routes grow.
     */
    rush: { share: 0.25, millisecondsPerShipment: 0.03, slowing: 1.5 },
  },
  /** Milliseconds. A server must answer other calls meanwhile. */
  betweenYields: 20,
  /** Milliseconds kept back for the exact times of the final plan, and the largest share of the timeout. */
  polish: { base: 2, perVisit: 0.004, perScheduledVisit: 0.25, share: 0.04 },
  /** Milliseconds that exact times are worth to a caller who has asked to stop. */
  polishWhenStopped: 100,
  /** Milliseconds. Each report copies the best plan's score to the caller. */
  betweenReports: 100,
  /** The largest share of the time that reports may take. */
  reportingShare: 0.05,
};

/** When the search begins on a simpler problem than the request's own. */
export const SIMPLIFY = {
  /** Shipments. A smaller model is searched well as it is. */
  fewestShipments: 16,
  /** A price is steep if it is this many times what driving costs: a minute late is then worth 25 of driving. */
  steepness: 25,
  /** At this many times, not even a last look with the true prices finds a gain. */
  prohibitiveSteepness: 250,
  /** Legs. More would not change the picture of the region. */
  sampledLegs: 500,
  /** With fewer shipments joined to others, bundles do not repay a stage of their own. */
  leastBundledShare: 0.1,
  /** Shares of the smallest capacity and of the shortest day. */
  largestBundle: { load: 0.25, day: 1 / 16 },
  /** A hub has so many shipments, and such a share of all pairs. A shipment has at most so many ways to use one, each with a window so wide. */
  hubs: { fewestShipments: 8, leastShare: 0.01, mostEnds: 64, leastServicesPerWindow: 10 },
  /** Days that are folded into one. Each takes a bit of a word. */
  mostDays: 31,
  /**
   * Shares of the budget left to the next stage: in a small model, where loads might fit fewer vehicles, for small
   * savings, for work that did not fit, and in any case.
   */
  shareOfNextStage: { small: { shipments: 60, share: 0.5 }, tight: 0.14, savings: 0.06, leftOver: 0.1, least: 0.02 },
  /** A stage that begins after this share of the budget has no time to melt the plan again. */
  onlyPolishFrom: 0.85,
  /** A factor on the effort to serve all, in a stage that is given up if that fails. */
  boldServingShare: 0.3,
  /** If a larger share of the shipments fits no vehicle in a bold stage, that stage is given up. */
  mostUnservableShare: 0.03,
};

export const THREADS = {
  /** Shipments. Below this, a search on a budget is over before a worker has warmed up. */
  fewestShipmentsOnABudget: 200,
  /** Shipments. Smaller models are solved exhaustively. */
  fewestShipmentsUnderTimeout: 9,
  /** Milliseconds. A worker takes about this long to start. */
  shortestTimeout: 300,
  /** Shipments. A model on a budget is large enough to cut for two more threads. */
  shipmentsPerFurtherPair: 4000,
  /** Walks. A budget of steps is always cut this way, so that the plan does not depend on the machine. */
  walksOnABudget: 2,
  /** Rounds of jobs in a search: prices and the temperature change only between rounds. */
  rounds: 150,
  /** Milliseconds. A short job is mostly its own start; a long one delays a cancellation. */
  jobMilliseconds: { least: 5, most: 100 },
  /** Steps, for the same reasons. A job has to write its subproblem's legs. */
  stepsPerJob: { least: 25, leastPerVisit: 1.2, most: 2000 },
};

export const DECOMPOSITION = {
  /** Visits and routes. A smaller subproblem leaves the search too little to exchange. */
  fewestVisits: 250,
  fewestRoutes: 4,
  /** Visits. The tables of a larger subproblem no longer fit the processor's caches. */
  mostVisits: 520,
};

export const ANNEALING = {
  /** Rounds. A shipment that fits no vehicle alone may still fit in company, so it is tried now and then. */
  roundsPerUnservableTry: 8,
  /** From this progress on, routes go to the pool, and each job of the kernel stops so many times to note them. */
  pooling: { from: 0.72, samplesPerJob: 4 },
};

/** Shares are of the whole annealing. */
export const CYCLES = {
  /** A shorter search needs all its steps for one cooling. */
  scouts: { leastStepsPerVisit: 810, share: 0.45, firstProgress: 0.45 },
  /** The progress at which the main cycle begins after scouts. */
  afterScouts: 0.4,
  /** A cover of the pool may have new seams, so it gets longer. */
  polish: { share: { withPool: 0.04, otherwise: 0.015 }, firstProgress: 0.94 },
};

export interface CoolingSchedule {
  /** The share of the first steps that should make the plan worse. A short search gets less: it could not undo so much. */
  readonly uphillShare: number;
  /** Temperatures, in scales. */
  readonly coolestStart: number;
  readonly hottest: number;
  readonly frozen: number;
  /** The progress at which the plan has set. */
  readonly quenchFrom: number;
  /** Times that walks over the whole plan take up the best walk's plan. */
  readonly meetings: number;
  /** Steps per visit. A search of `n * n` times as many has n scouts, so that their number and length both grow with it. */
  readonly scoutSteps: number;
  /** Whether every other scout is led towards fewer routes. */
  readonly drainsRoutes?: boolean;
  /** What changes in a search that has scouts, and does not cut the plan into subproblems. */
  readonly ifLong?: Partial<CoolingSchedule>;
}

const PLAIN_COOLING: CoolingSchedule = {
  uphillShare: 0.21,
  coolestStart: 0.1,
  quenchFrom: 0.9,
  hottest: 6,
  frozen: 0.1,
  meetings: 30,
  scoutSteps: 90,
};

export const COOLING = {
  plain: PLAIN_COOLING,
  /**
   * Windows rule out the cheap moves, so the plan sets while it is still warm. A long search gains from cooling
   * further and meeting less often, which did not help with pairs or with subproblems.
   */
  withWindows: {
    ...PLAIN_COOLING,
    frozen: 0.3,
    quenchFrom: 0.85,
    ifLong: { frozen: 0.17, meetings: 6, drainsRoutes: true },
  },
  /** Few steps go uphill among short, full trips, which would call for more heat than does them good. */
  withReloads: { ...PLAIN_COOLING, coolestStart: 0.7, hottest: 1 },
  /** A pair moves two visits at once, and a short search has too few rounds to find the heat that this takes. */
  withPairs: { ...PLAIN_COOLING, coolestStart: 1.5 },

  /** Ride limits leave few moves, so the plan sets while it is hot, and only more scouts find other layouts. */
  withRides: { ...PLAIN_COOLING, coolestStart: 1.5, hottest: 2.5, frozen: 0.7, quenchFrom: 0.92, scoutSteps: 30 },
  /** Shipments that drop out keep the plan fluid, so it needs no more heat. */
  relaxed: { ...PLAIN_COOLING, uphillShare: 0.25, quenchFrom: 0.8, coolestStart: 1, hottest: 1, frozen: 0.15 },
  /** A plan from an earlier stage has set, and only takes what the later one newly allows. */
  polish: { ...PLAIN_COOLING, uphillShare: 0, coolestStart: 0.1, quenchFrom: 0.5, hottest: 0.1, frozen: 0.05 },
  /** Scales. A long route takes many small steps uphill before its course can change, so it seems fluid when it is not. */
  longRoutes: { heatPerVisit: 0.05, most: 2 },
  /** Steps. A search this long can undo any disorder. */
  ampleStepsPerVisit: 1500,
  /** The progress at which the first temperature is settled. */
  calibratedAt: 0.06,
  /** Scales. Hardly any step uphill is taken at this temperature. */
  quenched: 0.015,
};

export const COST_SCALE = {
  /** Visits. More would not move the median. */
  samples: 200,
  /** A ruin reaches about as far as this neighbour. */
  neighbourRank: 10,
  /** Costs that are not on legs need some heat too: this share of the mean cost of a visit. */
  shareOfVisitCost: 0.03,
};

/** The kernel's prices for overload and lateness, of which each route has its own. */
export const ROUTE_PRICES = {
  /** A shorter search, or one of more subproblems, too often fails to make all its routes sound at once. Under time rules the kernel's own steps are counted. */
  onlyWith: { leastStepsPerVisit: 250, leastTrueStepsUnderTimes: 70, mostVisits: 1100 },
  /** Scales per visit's load or time. */
  first: { withTimes: 3, otherwise: 10 },
  least: 0.5,
  /** Visits' loads counted on top of any overload, or nearly every route would be over by a little. */
  fee: 0.05,
  /**
   * The share of the time that a route should be at fault. Lateness opens more ways than overload does. A larger plan
   * takes longer to become sound again, so the share falls with its size: it is that of so many visits.
   */
  unsoundShare: { withTimes: { visits: 100, least: 0.12, most: 0.35 }, otherwise: 0.035 },
  /** Progress. That share falls to nothing, so that the search ends on sound plans. */
  fades: { from: 0.5, until: 0.85 },
  /** A price must find its level even in a short search: this over the steps per visit, within bounds. */
  mobility: { perSearch: 30, least: 0.04, most: 0.3 },
  /** Progress. With no sound plan between these two, the search goes back to the best one and breaks no more rules. */
  lost: { since: 0.7, at: 0.97 },
};

/** When long routes are shortened by Lin-Kernighan. */
export const REORDERING = {
  /** Visits a route. Ruin and recreate orders a shorter one well enough. */
  fewestVisits: 50,
  /** Progress: for a route that holds every visit, and else for one round in so many. */
  loneRouteFrom: 0.06,
  from: 0.9,
  roundsApart: 3,
  /** A factor on the temperature: a kick that has been repaired costs far less than a ruin. */
  heat: 0.1,
};

/** Serving the mandatory shipments that the first plan left out. */
export const SERVE_ALL = {
  /** The first try takes at most this share of the budget, and under a timeout so many steps. */
  firstTry: { share: 0.7, stepsPerVisit: 100 },

  /** The later tries each take this share of what is left. */
  laterTries: { relaxed: 0.7, last: 0.5 },
  /** Shipments. With more left over after the relaxed try, the fleet is taken to be too small. */
  nearlyAllServed: 5,
  /** Scales. Short routes leave room, and the kernel takes enough steps to get by with little heat. */
  heat: 0.4,
  /** Shipments that are tried on an empty fleet. With more left over, the fleet is too small. */
  mostTriedAlone: 2000,
  /** Vehicles. In a fleet this small, one vehicle is worth the whole phase. */
  smallFleet: 16,
  /** Shipments. With more left out, success is unlikely and patience shrinks in proportion. */
  fewLeft: 5,
};

export const RELAXED_ANNEALING = {
  /** Travel costs this many times the plan's running costs more: short routes leave room. */
  travelWeight: 3,
  /** At first this share of the shipments should be left out beyond the fewest so far, which keeps the plan fluid. */
  droppedShare: 0.06,
  /** The progress from which none should be. */
  droppingEnds: 0.85,
  /** A factor per round, by which the price of leaving one out follows that aim. */
  dropPriceAdjustment: 1.08,
  /** Scales. */
  dropPrice: { first: 2, least: 0.01, most: 1e6 },
  /** Temperatures per vehicle's worth of time or load, so that cheap work leaves room for the rest. */
  resourcePrice: 2,
};

export const FLEET_MINIMISATION = {
  /** The largest share of the budget; the rest must shorten the routes. */
  mostSpent: 0.8,
  /**
   * Below this share of the routes' cost, fixed costs are left to the annealing. Under time rules the last vehicle that
   * can be dropped often saves more than it costs, and the annealing would not bring it back.
   */
  leastFixedShare: { withTimeRules: 0.65, otherwise: 0.08 },
  /** A vehicle whose fixed cost is this share of the routes' cost is worth a longer wait. */
  dearVehicleShare: 0.07,
};

export const GUIDING_PRICES = {
  /** A route of average size pays this many fixed costs more, so that small routes drain into large ones. */
  fixedCosts: 1.4,
  /** Scales. Heat favours a plan with one route too many, so a draining scout prices size as if vehicles cost at least this. */
  fixedCostToDrain: 15,
  /** Scales. A larger fixed cost would drown the travel. */
  largestFixedCost: 30,
  /** Progress. The end of the search must see true costs. */
  sizePriceFades: { from: 0.3, until: 0.6 },
  /** Progress. Under a cost of the whole plan such as balance, a small route would grow where it should drain. */
  planCostSetsIn: { from: 0.15, until: 0.35 },
  /** The mean route's travel costs this many times what the global duration does, and from some progress on a share of that. */
  spanGuide: { weight: 1, until: 0.9, last: 0.1 },
  /** Temperatures per vehicle's worth of time or load, where not all work fits. */
  resourcePrice: 10,
};

/** Limits that keep the search for a proven optimum to a fraction of a second. */
export const EXHAUSTIVE = {
  mostShipments: 8,
  mostVehicles: 64,
  mostFrozenStops: 24,
  mostPartialTours: 600_000,
  /** Combinations looked at; timing a route counts as `workPerTiming`. */
  mostWork: 3_000_000,
  workPerTiming: 400,
  /** Units of the `WorkMeter` that count as one. */
  meteredPerWork: 200,
  /** With more shipments than this, a proof that does not come quickly is unlikely to come at all. */
  mostShipmentsAtFullEffort: 6,
};

export const NEIGHBOURS = {
  /** Visits. No step reads further. */
  listLength: 64,
  /** Visits at one site may fill no more of a list, so that a busy site does not hide the rest of the map. */
  mostPerSite: 24,
  /** Points in a leaf of the k-d tree; scanning so few is quicker than splitting them. */
  leafSize: 8,
};

export const INSERTION = {
  /** Mandatory shipments. If the first plan leaves out more, the fleet is too small and a second try is wasted. */
  mostTriedAgain: 1000,
  /** The search can rearrange a chain of fewer precedence rules. The margin is a share of the day, free at either end. */
  pacedChains: { shortest: 20, margin: 0.05 },
};

export const TIMING = {
  /** Branch-and-bound nodes for one route or one small group; real routes need tens. */
  nodeBudget: 4000,
  /** Nodes times variables, when improving a schedule. A node takes longer on a long route, which therefore gets fewer. */
  mostNodeVariables: 400_000,
  /** Each route of the final plan that uses up its nodes halves those of the next, down to this: it will fare no better. */
  leastNodeBudget: 125,
  /** Stops. Beyond this, routes tied together keep their windows and break gaps while their times are optimised. */
  mostStopsBranchedTogether: 60,
  /** Stops. Beyond this, each route is timed alone, as one network would outlast the deadline. */
  mostStopsTimedTogether: 3000,
  /** Placings of a route's breaks that the quick timer tries, beyond the likely ones, and choices that it looks at to find them. */
  breakPlacings: { quick: 30, thorough: 120, nodesPerBreak: 100 },
  /** Labels. More arise only with dozens of windows, and then the earliest are kept. */
  mostLabelsPerStop: 32,
  /** Cost per second, which makes a shorter route win among equally cheap times. */
  waitingTieRate: 1e-12,
};

/** Cells that tables may take, which bounds their memory. */
export const TABLES = {
  /** Above this, the search reads the request's own matrices rather than keep a table beside them. */
  mostLegs: 4000 ** 2,
  /** Above this, the effects of transition attributes go to a cache of the second size. */
  mostTransitions: 1 << 22,
  mostCachedTransitions: 1 << 20,
  /** Sets of tags. A table of so many by so many stays in the processor's caches, so classes would gain nothing. */
  mostUnclassedTagSets: 128,
};
