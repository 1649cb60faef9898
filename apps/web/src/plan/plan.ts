// What the views draw: plain data that crosses threads and fits in JSON. Times are Unix seconds.

export type Point = [latitude: number, longitude: number];

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A bound is missing where the request leaves it open. */
export interface Window {
  readonly start?: number;
  readonly end?: number;
  readonly softStart?: number;
  readonly softEnd?: number;
}

export interface Activity extends Span {
  readonly kind: "travel" | "wait" | "break" | "delay";
}

/** A time in which legs are not as they are without traffic. */
export interface TrafficPeriod extends Span {
  readonly multiple: number;
  /** Whether it has travel times of its own, to which the multiple applies. */
  readonly hasMatrices: boolean;
}

/** What traffic does to some driving. */
export interface TrafficEffect {
  readonly secondsInTraffic: number;
  /** Negative if it saves time. Missing if a period has its own travel times, which the plan does not hold. */
  readonly addedSeconds?: number;
}

export interface Visit extends Span {
  readonly shipment: number;
  readonly name: string;
  /** The visit's own label, such as its address. */
  readonly place?: string;
  readonly isPickup: boolean;
  readonly point?: Point;
  readonly windows: readonly Window[];
  /** Of the leg that leads here. */
  readonly meters: number;
  readonly travelSeconds: number;
  /** Negative if the leg does not fit before the visit. */
  readonly waitSeconds: number;
  readonly traffic?: TrafficEffect;
}

/** In the user's own unit. */
export interface Load {
  readonly type: string;
  readonly limit?: number;
  /** Aboard at the start, then after each visit. */
  readonly amounts: readonly number[];
}

export interface Cost {
  /** The key in the response's cost map. */
  readonly key: string;
  readonly amount: number;
}

export interface Route extends Span {
  /** Equal for routes that are the same in all. */
  readonly stamp?: number;
  readonly vehicle: number;
  readonly name: string;
  readonly startPoint?: Point;
  readonly endPoint?: Point;
  readonly path: readonly Point[];
  readonly visits: readonly Visit[];
  /** All that happens between visits. */
  readonly activities: readonly Activity[];
  readonly traffic?: TrafficEffect;
  readonly loads: readonly Load[];
  readonly meters: number;
  readonly cost: number;
  readonly costs: readonly Cost[];
}

export interface Skipped {
  readonly shipment: number;
  readonly name: string;
  /** Missing for a mandatory shipment. */
  readonly penalty?: number;
  readonly points: readonly Point[];
  readonly summary: string;
  /** What stands in the way on each of the closest vehicles. */
  readonly details: readonly string[];
}

export interface BrokenRule {
  readonly rule: string;
  readonly message: string;
  readonly vehicle?: number;
  readonly visit?: number;
}

export interface Plan {
  readonly label: string;
  readonly vehicleCount: number;
  /** Used vehicles only. */
  readonly routes: readonly Route[];
  /** Missing for a plan without traffic. It lists only the request's own periods, while some vehicle is out. */
  readonly traffic?: readonly TrafficPeriod[];
  readonly served: number;
  readonly skipped: readonly Skipped[];
  readonly brokenRules: readonly BrokenRule[];
  readonly warnings: readonly string[];
  readonly cost: number;
  readonly costs: readonly Cost[];
}

/** Where a request's stops and depots lie, before there is a plan. */
export interface Sites {
  readonly stops: readonly Point[];
  readonly depots: readonly Point[];
}

export function pointsIn(plan: Plan): Point[] {
  return [...plan.routes.flatMap((route) => route.path), ...plan.skipped.flatMap((skipped) => skipped.points)];
}

/** From the first vehicle's start to the last one's end. */
export function spanOf(routes: readonly Span[]): Span {
  const start = routes.reduce((first, route) => Math.min(first, route.start), routes[0]?.start ?? 0);
  return { start, end: routes.reduce((last, route) => Math.max(last, route.end), start) };
}
