// A model as flat, plain data that can cross threads. Times are seconds from the model's start; rates are per second
// or per metre. A node is a visit request, or the start or end of a vehicle type.
import type { DrivingLimitSeconds } from "@tourwright/proto/internal";
import type { Legs, ShapingRates } from "@tourwright/travel/internal";

export interface Problem {
  /** The Unix time of second 0. */
  readonly origin: number;
  readonly horizon: number;
  readonly shipments: Shipments;
  readonly nodes: Nodes;
  readonly loads: Loads;
  readonly fleet: Fleet;
  readonly sites: Sites;
  readonly traffic: Traffic | undefined;
  readonly transitions: TransitionRules | undefined;
  readonly typeRules: TypeRules;
  readonly precedence: Precedence;
  readonly links: Links;
  readonly parts: Parts;
  readonly hubs: Hubs;
  readonly shaping: ShapingRates;
  readonly globalDurationRate: number;
  readonly uses: Uses;
}

export type ProblemParts = Omit<Problem, "uses">;

/** Which kinds of rule occur at all, so that a model pays only for its own. */
export interface Uses {
  /** The names of those in rules/. */
  readonly rules: readonly string[];
  /** When a visit happens matters, not only how long the route is. */
  readonly times: boolean;
  /** The cheapest times do not follow from the route's summary, so a route carries a schedule. */
  readonly schedules: boolean;
  /** One route's cost or feasibility can depend on another; and its times can. */
  readonly tiedRoutes: boolean;
  readonly tiedTimes: boolean;
  /** A route's duration is priced or limited. */
  readonly duration: boolean;
  readonly softWindows: boolean;
  readonly severalWindows: boolean;
  readonly rideLimits: boolean;

  /** Some visits are tethered to hubs. */
  readonly trips: boolean;
  readonly pairs: boolean;
  readonly penalties: boolean;
  readonly visitCosts: boolean;
}

export const Standing = {
  free: 0,
  /** Ignored, or constrained to be skipped. */
  excluded: 1,
  frozen: 2,
  /** Its pickup is frozen, so its delivery has to follow. */
  owed: 3,
} as const;

export interface Shipments {
  readonly count: number;
  /** A shipment's pickups are the nodes from `firstNode` to `firstDelivery`; its deliveries run to the next `firstNode`. */
  readonly firstNode: Int32Array;
  readonly firstDelivery: Int32Array;
  readonly paired: Uint8Array;
  readonly standing: Uint8Array;
  /** Infinity if mandatory. */
  readonly penalty: Float64Array;
  /** The vehicle whose frozen part needs it, so that no plan is valid without it; or -1. */
  readonly neededBy: Int32Array;
  readonly rideLimit: Float64Array;
  readonly absoluteDetour: Float64Array;
  readonly relativeDetour: Float64Array;
}

export interface Nodes {
  readonly count: number;
  /** Nodes below this are visit requests. */
  readonly visitCount: number;
  /** -1 for a start or an end. */
  readonly shipment: Int32Array;
  readonly isPickup: Uint8Array;
  readonly service: Float64Array;
  /** An index into a vehicle type's `extraService`. */
  readonly visitKind: Int32Array;
  readonly cost: Float64Array;
  /** The earliest and latest start over all of a node's windows. */
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  /** Every node has at least one window. */
  readonly firstWindow: Int32Array;
  readonly windows: Windows;
}

export interface Windows {
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  readonly softOpens: Float64Array;
  readonly earlyRate: Float64Array;
  readonly softCloses: Float64Array;
  readonly lateRate: Float64Array;
}

export interface Loads {
  /** The load types that some vehicle limits or prices, or that are split. */
  readonly count: number;
  /** At `node * count + type`; negative at a delivery. */
  readonly demand: Float64Array;
  /** The types that go both up and down, whose peak therefore depends on the order. */
  readonly mixed: Int32Array;
  readonly deliveriesApart: boolean;
}

/**
 * A hub is a place where many shipments begin or end, such as a depot or a tip. Such a shipment has only its other visit
 * in a route, and is *tethered*: loaded at the last stop at one of its hubs before it, or unloaded at the next after it.
 */
export interface Hubs {
  readonly count: number;
  /** The last visit nodes are stops at hubs, each with an excluded shipment of its own. Routes may hold one many times. */
  readonly firstStop: number;
  /** By node: its range in `ends`, which is empty unless it is tethered. */
  readonly firstEnd: Int32Array;
  readonly ends: HubEnds;
  /** At `node * loads.count + type`: what is carried between a tethered visit and its hub. `loads.demand` omits it. */
  readonly carried: Float64Array;
}

/** The ways in which a tethered shipment can be handled at a hub. */
export interface HubEnds {
  readonly hub: Int32Array;
  readonly service: Float64Array;
  readonly visitKind: Int32Array;
  readonly cost: Float64Array;
  /** A stop at the hub begins when all its shipments are there, and ends by the time that the first must be done. */
  readonly opens: Float64Array;
  readonly finishBy: Float64Array;
}

export interface Fleet {
  readonly types: readonly VehicleType[];
  /** By vehicle; -1 if it is ignored. */
  readonly typeOf: Int32Array;
  readonly maxActive: number;
  /** By shipment: where its bits, one per vehicle type, begin in `allowedBits`; -1 if all are allowed. */
  readonly allowedAt: Int32Array;
  readonly allowedBits: Int32Array;
  /** By shipment: its range in `costTypes` and `costs`, sorted by vehicle type. */
  readonly firstCost: Int32Array;
  readonly costTypes: Int32Array;
  readonly costs: Float64Array;
  /** The part of every `perSecond` and `perMeter` that only breaks ties. */
  readonly tiePerSecond: number;
  readonly tiePerMeter: number;
}

/** Vehicles that nothing in the request tells apart. */
export interface VehicleType {
  readonly index: number;
  /** One of its vehicles. */
  readonly vehicle: number;
  /** Types with the same number may serve the same shipments, at the same costs. */
  readonly clientele: number;
  readonly start: number;
  readonly end: number;
  readonly profile: number;
  /** On the legs of the sites, and on those of the traffic. They are the same without traffic. */
  readonly multiple: number;
  readonly ownMultiple: number;
  readonly extraService: Float64Array;
  readonly fixedCost: number;
  readonly perMeter: number;
  readonly perSecond: number;
  readonly duration: Tariff;
  readonly travel: Tariff;
  readonly distance: Tariff;
  readonly capacity: Float64Array;
  readonly loadTerms: readonly LoadTerms[];
  readonly unloading: "any" | "lifo" | "fifo";
  readonly usedIfEmpty: boolean;
  readonly breaks: BreakPlan;
  readonly frequencies: readonly Frequency[];
  readonly drivingLimits: readonly DrivingLimitSeconds[];
  readonly doneWorkload: number;
  /** The same number for the vehicles of one person; -1 for a driver of its own, or where that makes no difference. */
  readonly driver: number;
  /** Whether two of that driver's routes could overlap. */
  readonly mayClash: boolean;
  /** The nodes that its route must begin with. */
  readonly frozen: Int32Array;
  readonly closed: boolean;
}

/** A hard limit and a convex price on one total of a route. */
export interface Tariff {
  readonly max: number;
  readonly rate: number;
  readonly softMax: number;
  readonly softRate: number;
  readonly squareMax: number;
  readonly squareRate: number;
}

/** What a vehicle asks of one load type, beyond its capacity. */
export interface LoadTerms {
  readonly load: number;
  readonly softMax: number;
  readonly softRate: number;
  readonly startMin: number;
  readonly startMax: number;
  readonly endMin: number;
  readonly endMax: number;
  readonly perMeter: LoadRate;
  readonly perSecond: LoadRate;
}

export interface LoadRate {
  readonly threshold: number;
  readonly below: number;
  readonly above: number;
}

/** Start windows, narrowed so that each break leaves room for the others. */
export interface BreakPlan {
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
  readonly length: Float64Array;
}

export interface Frequency {
  readonly minLength: number;
  readonly maxInterval: number;
}

/**
 * A site is a distinct pair of arrival and departure places. Near sites have near numbers. In traffic, the legs here are
 * as fast as they ever are, so that whatever is worked out from them is a bound.
 */
export interface Sites {
  readonly count: number;
  readonly ofNode: Int32Array;
  readonly arrival: Int32Array;
  readonly departure: Int32Array;
  /** x, y and z of each site: exact on the sphere, and a likeness of the matrix otherwise. */
  readonly points: Float64Array;
  readonly profiles: readonly SiteProfile[];
  /** Metres and seconds of each leg of each matrix, in single precision so as to stay in cache. */
  readonly table: Float32Array;
}

export interface SiteProfile {
  readonly legs: Legs;
  /** Where its rows per origin, and its rows per destination, begin in the table; -1 for legs worked out on demand. */
  readonly outbound: number;
  readonly inbound: number;
  /** Whether the table lost no digit. If it did, it only serves for estimates. */
  readonly lossless: boolean;
  readonly symmetric: boolean;
  readonly longestMeters: number;
  readonly longestSeconds: number;
}

/** The periods between the global times. */
export interface Traffic {
  /** One for each period, of which the first is -Infinity, and then Infinity. */
  readonly starts: Float64Array;
  /** As the sites number them. */
  readonly profiles: readonly ProfileTraffic[];
}

export interface ProfileTraffic {
  /** Without traffic. */
  readonly legs: Legs;
  /** The distinct tables of seconds. The first is undefined, and stands for those of `legs`. */
  readonly layers: readonly (Float32Array | undefined)[];
  /** By period. */
  readonly layerOf: Int32Array;
  readonly multiples: Float64Array;
}

export interface TransitionRules {
  /** By node: an index into `tagSets`. */
  readonly tagSetOf: Int32Array;
  /** Each has distinct tags in rising order, and only those that a rule names. */
  readonly tagSets: readonly (readonly number[])[];
  readonly tagCount: number;
  readonly rules: readonly TransitionRule[];
  /** Only where there are many sets. A reduction may reprice the rules, if those that were alike stay alike. */
  readonly classes: TagClasses | undefined;
}

/** See tag-classes.ts. */
export interface TagClasses {
  /** By tag set: its class as the start of a leg, and as the end. */
  readonly leaving: Classes;
  readonly entering: Classes;
  /** By tag set, two words each: Bloom filters of its tags, and of the targets of the rules that name it as a source. */
  readonly tags: Int32Array;
  readonly targets: Int32Array;
}

export interface Classes {
  readonly count: number;
  readonly ofTagSet: Int32Array;
}

export interface TransitionRule {
  readonly source: number;
  readonly sourceExcluded: boolean;
  readonly target: number;
  readonly targetExcluded: boolean;
  readonly delay: number;
  readonly cost: number;
  readonly distance: Tariff;
}

export interface TypeRules {
  /** By shipment; -1 if no rule names its type. */
  readonly typeOf: Int32Array;
  readonly typeCount: number;
  /** By shipment type: the types that may not share its vehicle, and those that may not be aboard with it. */
  readonly neverWith: readonly (readonly number[])[];
  readonly notAboardWith: readonly (readonly number[])[];
  /** By dependent shipment type. */
  readonly requirements: readonly (readonly Requirement[])[];
}

export interface Requirement {
  readonly anyOf: readonly number[];
  readonly when: "ever" | "pickup" | "delivery";
}

export interface Links {
  /** A shipment is served only if the one that it needs is. */
  readonly needs: readonly { readonly shipment: number; readonly needed: number }[];
  /** The served shipments of each list have one driver. */
  readonly sameDriver: readonly (readonly number[])[];
}

/**
 * A shipment that may be split is several here, its *slots*. The first of those whose load the search chooses is their
 * *head*: it has the whole load to begin with, and the others are spare. A plan says what each carries.
 */
export interface Parts {
  /** By shipment; -1 if it is no slot. Reductions keep these numbers. */
  readonly slotOf: Int32Array;
  readonly slots: readonly Slot[];
  /** By load type. */
  readonly loadNames: readonly string[];
}

export interface Slot {
  /** The request's shipment, and its own number before any reduction. */
  readonly whole: number;
  readonly shipment: number;
  /** A slot; -1 if its load is fixed. */
  readonly head: number;
  /** For one that is frozen or bound; else -1. */
  readonly vehicle: number;
  /** By load type: what it carries unless a plan says otherwise. */
  readonly amounts: readonly number[];
  /** The load type between whose units it is cut. */
  readonly unitLoad: number;
}

/** By slot: what it carries, by load type. */
export type PartAmounts = ReadonlyMap<number, readonly number[]>;

/** An event is `2 * shipment`, plus 1 for its delivery. */
export interface Precedence {
  readonly count: number;
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly offset: Float64Array;
  /** By event: its range in `rules`. */
  readonly firstRule: Int32Array;
  readonly rules: Int32Array;
}
