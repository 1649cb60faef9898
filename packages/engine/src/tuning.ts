// Every number that steers the search, but for the kernel's and the covering's own. None of them decides whether a plan
// is valid or what it costs.
// A "scale" is the cost of a typical short leg (search/cost-scale.ts); a "rate" is a probability; a "share" is from 0 to 1.

/** The default mode's budget: enough for a good plan in about a second per few hundred shipments. */
export const DEFAULT_STEPS = {
  /** Steps. The budget is the least of these: a large model gets fewer for each shipment, so that the wait stays short. */
  perShipment: 400,
  large: { base: 95_000, perShipment: 40 },
  /** The same where the kernel searches, which gets far enough sooner. A pair counts as several shipments. */
  inKernel: { perShipment: 85, large: { base: 40_000, perShipment: 17 }, weightOfPair: 4 },
  /** Work. Steps that take more than this count as several, so that no shape of model makes the wait long. */
  workPerStep: 2500,
  /** Work. This much takes under a second, so a small model may have it whatever its steps take. */
  leastWork: 50e6,
  /** Steps beyond the budget, since a mandatory shipment left out is worse than any delay. */
  toServeAll: 40_000,
};

/** What each thing counts for on the `WorkMeter`. Profiles set these, so that a unit takes about the same time in all. */
export const WORK = {
  perScannedRoute: 8,
  perScannedLoadType: 0.5,
  perMeasuredGap: 1,
  perPairOfGaps: 0.2,
  perPricedStop: 2,
  perTimedStop: 3,
  perWindowRound: 2,
  perLabel: 3,
  perBreakLink: 0.5,
  perDraftedLeg: 10,
  /** Mostly the listing of the shipment's neighbours. */
  perFirstPlacing: 4000,
};

export const DEADLINES = {
  /** Compiling cannot be interrupted. A model of fewer shipments is compiled however late it is. */
  compiling: { fromShipments: 5000, millisecondsPerShipment: 0.006 },
  /** Nor can simplifying. With less time left than this, a larger model is searched as it is. */
  simplifying: { fromVisits: 2000, millisecondsPerVisit: 0.02 },
  /** With less time left than this, the first plan takes it all, and workers would only slow that down. */
  workers: { millisecondsPerShipment: 0.04 },
  firstPlan: {
    /** Work. This much takes a few hundredths of a second, and is done however late it is. */
    graceWork: 2e6,
    /** Milliseconds. But not if reporting the shipments would take longer than this. */
    graceAnswer: 50,
    /** Work. Trying the whole fleet for a shipment grows with the square of the model, so it may take only this much. */
    carefulWork: { base: 30e6, perShipment: 5000 },
    /** A share of the time. Until then the code is still being compiled, and its pace says little. */
    hasteFrom: 0.2,
    /**
     * Kept back for appending the rest: a share of the time, or more if many are left. It is not used if insertion would
     * finish even at so many times its time so far, as routes grow.
     */
    rush: { share: 0.25, millisecondsPerShipment: 0.015, slowing: 1.5 },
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
  /** Steps, or work if that comes first. Reading the clock takes as long as a small step. */
  stepsPerClockReading: 16,
  workPerClockReading: 50_000,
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
  /** Shares of the budget left to the next stage: for small savings, and for work that did not fit. */
  polishShare: 0.06,
  leftOverShare: 0.1,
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
  rounds: 300,
  /** The kernel has to write a subproblem's legs for each job, so it gets fewer, of at least so many steps a visit. */
  kernel: { rounds: 150, leastStepsPerVisit: 1.2 },
  /** Milliseconds. A short job is mostly its own start; a long one delays a cancellation. */
  jobMilliseconds: { least: 5, most: 100 },
  /** Steps, for the same reasons. */
  mostStepsPerJob: 2000,
};

export const DECOMPOSITION = {
  /** Visits and routes. A smaller subproblem leaves the search too little to exchange. */
  fewestVisits: 250,
  fewestRoutes: 4,
  /** Visits. A larger subproblem no longer fits the processor's caches. */
  mostVisits: 2000,
  /** The same for the kernel, whose tables of legs grow with the square. */
  mostVisitsInKernel: 520,
};

export const ANNEALING = {
  /** Times that walks over the whole plan take up the best walk's plan. */
  meetings: 30,
  /** Rounds. A shipment that fits no vehicle alone may still fit in company, so it is tried now and then. */
  roundsPerUnservableTry: 8,
  /** From this progress on, routes go to the pool, and each job of the kernel stops so many times to note them. */
  pooling: { from: 0.72, samplesPerJob: 4 },
};

/** Shares are of the whole annealing. */
export const CYCLES = {
  /** A search of `n * n * stepsPerVisit` has n scouts, so that both their number and their length grow with it. */
  scouts: { fewest: 3, stepsPerVisit: 90, share: 0.45, firstProgress: 0.45 },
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
}

const PLAIN_COOLING: CoolingSchedule = {
  uphillShare: 0.21,
  coolestStart: 0.1,
  quenchFrom: 0.9,
  hottest: 6,
  frozen: 0.1,
};
const SCHEDULED_COOLING: CoolingSchedule = {
  uphillShare: 0.25,
  coolestStart: 4,
  quenchFrom: 0.8,
  hottest: 40,
  frozen: 0.6,
};

export const COOLING = {
  plain: PLAIN_COOLING,
  /** Windows rule out the cheap moves, so the plan sets while it is still warm. */
  withWindows: { ...PLAIN_COOLING, frozen: 0.3, quenchFrom: 0.85 },
  /** Few steps go uphill among short, full trips, which would call for more heat than does them good. */
  withReloads: { ...PLAIN_COOLING, coolestStart: 0.7, hottest: 1 },
  /** A pair moves two visits at once, and a short search has too few rounds to find the heat that this takes. */
  withPairs: { ...PLAIN_COOLING, coolestStart: 1.5 },
  /** Waiting, breaks and soft windows make a move cost far more than its legs, which the scale is taken from. */
  onSchedules: SCHEDULED_COOLING,
  /** Shipments that drop out keep the plan fluid, so it needs no more heat. */
  relaxed: { ...SCHEDULED_COOLING, coolestStart: 1, hottest: 1, frozen: 0.15 },
  /** A plan from an earlier stage has set, and only takes what the later one newly allows. */
  polish: { uphillShare: 0, coolestStart: 0.1, quenchFrom: 0.5, hottest: 0.1, frozen: 0.05 },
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

export const OVERLOAD = {
  /** The share of steps that should end with no overload: the best plans lie at the edge. */
  soundShare: 0.3,
  /** By how many powers of e the price can move over a whole search. A price that swings stirs the plan as heat would. */
  mobility: 14,
  /** Rounds with no sound plan, after which the walk goes back to the best one. */
  mostUnsoundRounds: 25,
  /** Scales per visit's load. It starts dear, so that a short search stays sound. */
  firstPrice: 20,
  leastPrice: 0.3,
  /** Visits' loads counted on top of any overload, or nearly every route would be over by a little. */
  fee: 0.05,
};

/** The kernel's prices for overload and lateness, of which each route has its own. */
export const ROUTE_PRICES = {
  /** A shorter search, or one of more subproblems, too often fails to make all its routes sound at once. */
  onlyWith: { leastStepsPerVisit: 250, mostVisits: 1100 },
  /** Scales per visit's load or time. */
  first: 10,
  least: 0.5,
  /** The share of the time that a route should be at fault. Lateness opens more ways than overload does. */
  unsoundShare: { withTimes: 0.12, otherwise: 0.035 },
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
  heatInKernel: 0.4,
  /** Vehicles. In a fleet this small, one vehicle is worth the whole phase. */
  smallFleet: 16,
  /** Shipments. With more left out, success is unlikely and patience shrinks in proportion. */
  fewLeft: 3,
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
};

export const GUIDING_PRICES = {
  /** A route of average size pays this many fixed costs more, so that small routes drain into large ones. */
  fixedCosts: 1.4,
  /** Scales. A larger fixed cost would drown the travel. */
  largestFixedCost: 30,
  /** Progress. The end of the search must see true costs. */
  sizePriceFades: { from: 0.3, until: 0.6 },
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
  /** With more shipments than this, a proof that does not come quickly is unlikely to come at all. */
  mostShipmentsAtFullEffort: 6,
};

/** How a step spends its effort. */
export interface StepParameters {
  /** How many visits a step removes on average, in strings of at most this length, and how many strings at least. */
  readonly meanRemoved: number;
  readonly longestString: number;
  readonly fewestStrings: number;
  /** How often a step only exchanges two legs, and how often a mild one swaps the tails of two ruined routes. */
  readonly exchangeRate: number;
  readonly crossRate: number;
  /** A shipment is offered to the routes of this many neighbours of its visit, or of each visit of a pair. */
  readonly nearVisits: { readonly single: number; readonly paired: number };
  /** How often a step offers its shipments to every route: a far one may pass close by on a long leg. */
  readonly everywhereRate: number;
  /** Scales by which an estimate may be behind the best and still be priced in full. */
  readonly margin: number;
}

const PLAIN_STEPS: StepParameters = {
  meanRemoved: 10,
  longestString: 10,
  fewestStrings: 1,
  exchangeRate: 0.1,
  crossRate: 0.1,
  nearVisits: { single: 26, paired: 15 },
  everywhereRate: 0.1,
  margin: 1,
};

const SCHEDULED_STEPS: StepParameters = {
  meanRemoved: 5,
  longestString: 4.5,
  fewestStrings: 1.5,
  exchangeRate: 0.3,
  crossRate: 0.2,
  nearVisits: { single: 16, paired: 7 },
  everywhereRate: 0.03,
  margin: 0.2,
};

export const STEPS = {
  /** The sizes are those of Christiaens and Vanden Berghe's SISR. */
  plain: PLAIN_STEPS,
  /** Windows pin most visits to their neighbours, so more is gained by exchanging the tails of routes. */
  withTimeRules: { ...PLAIN_STEPS, exchangeRate: 0.3, crossRate: 0.2 },
  /** Where every change needs a new schedule, smaller and more local steps get further in the same time. */
  onSchedules: SCHEDULED_STEPS,
  /** A pair is two visits, so a string of the same length holds half as many shipments. */
  pairsOnSchedules: { ...SCHEDULED_STEPS, meanRemoved: 6.5, longestString: 5 },
};

/** A factor on the size of a ruin, and the rates of what a step does beyond removing strings. */
export const STEP_MIX = {
  mild: { size: 1, open: 0.03, dissolve: 0.005, changeVehicle: 0.05 },
  bold: { size: 2, open: 0.1, dissolve: 0.1, changeVehicle: 0.2, cross: 0.2 },
  /** Windows and mixed fleets make it hard to change which vehicles drive, which is what bold steps are for. */
  boldRate: { hard: 0.1, easy: 0.03 },
  /** With trips: the rate of exchanging whole trips, and of confining an exchange of tails to the two trips. */
  trips: { moveRate: 0.25, confinedRate: 0.7 },
  /** Neighbours. A new leg to a further one seldom pays. */
  exchangeNeighbours: 12,
  /** The rate at which a vehicle that a step has emptied is sent out again at once, to try another course. */
  reopenRate: 0.3,
  /** The rate at which optional shipments are inserted at a loss, since a group may pay where no member does. */
  generousRate: 0.2,
  /** Absent mandatory shipments: the rate of starting beside one, how many are tried, the rate of also ruining a far route. */
  seeking: { seedRate: 0.5, most: 8, afarRate: 0.2 },
  /** The same once the search has given up on them. */
  inPassing: { seedRate: 0.3, most: 2 },
};

export const RUIN = {
  /** Stops. A long route may pass a place twice; two strings from it lie so far apart. */
  twoPasses: { apart: 25, routeSize: 40 },
  /** Visits taken from a far route, to make room there. */
  longestAfar: 5,
  /** Stops. A longer route would never find room in the others. */
  longestDissolved: 80,
  /** SISR's split strings: their rate, and the rate at which the spared part grows by one more. */
  splitRate: 0.5,
  splitGrowth: 0.9,
  /** Absent shipments near the ruin that are tried with it, on average. */
  absentNeighbours: 6,
  /** The rate of choosing neighbours by time as well as place: only those can trade places. */
  timelyRate: 0.9,
  /** The rate of removing the shipments that a rule ties to a removed one, since neither can move alone. */
  companionRate: 0.5,
  /** The rate of removing a string around such a companion, to give it room. */
  loosenRate: 0.5,
  /** The rate of scheduling a ruined route afresh, which is slow but finds the room that the removal made. */
  thoroughRate: 0.05,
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
  /** The rate of passing over a good place, which keeps greedy insertion from repeating itself (SISR's blinks). */
  blinkRate: 0.01,
  /** The rate of inserting mandatory shipments before optional ones, which could take their room. */
  optionalLastRate: 0.5,
  /** In a plan this small, finding the near routes takes longer than trying them all. */
  smallPlan: { routes: 10, shipments: 200 },
  /** Gaps. Of a longer stretch, only so many beside a neighbour are tried. */
  longStretch: 60,
  gapsBesideNeighbours: 26,
  /** Types of idle vehicle tried, cheapest first; later ones seldom win. */
  idleTypesTried: 8,
  /** In a fleet of more types, those that start much further away than another are passed over. */
  mostTypesMeasured: 64,
  /** Places kept to be priced in full, where estimates are not exact. */
  shortlistLength: 5,
  /** How many more of them are priced once one has been found feasible. */
  furtherCandidates: 3,
  /** Shortlists drawn up before a shipment is given up. */
  rounds: 2,
  /** A pair with more combinations of alternatives is offered to a route with only so many of its pickups and deliveries. */
  alternatives: { mostCombinations: 36, kept: 3 },
  /** Mandatory shipments. If the first plan leaves out more, the fleet is too small and a second try is wasted. */
  mostTriedAgain: 1000,
  /** The search can rearrange a chain of fewer precedence rules. The margin is a share of the day, free at either end. */
  pacedChains: { shortest: 20, margin: 0.05 },
};

/** The way of placing shipments when there is no time for insertion. */
export const APPENDING = {
  /** Shipments that a route chooses its next one from. It takes more to find one near in time, or by its pickup. */
  choices: { near: 12, scattered: 48 },
  /** Pairs. The next visit is chosen among their deliveries too. */
  mostAboard: 32,
  /** Shipments priced at once: at first about a route's worth, and at most a few milliseconds' worth. */
  run: { first: 16, longest: 1024 },
  /** Shipments turned down in a row, after which a route counts as full. */
  mostRefusals: 3,
  /** Vehicles. A shipment that so many have left behind may fit none, and must not block the line. */
  mostPasses: 16,
  /** The share of the absent shipments that a round over the fleet must place for there to be another. */
  leastGain: 0.02,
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
