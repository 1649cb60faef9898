import { edgeOf, type Network, roadAlong } from "../network/network.js";
import type { Mode } from "../tags/access.js";
import type { Obstacle } from "../tags/obstacle.js";

/** Time that passes, and a penalty, also in seconds, that only steers the choice of path. */
export interface Delay {
  readonly seconds: number;
  readonly penalty: number;
}

export const NO_DELAY: Delay = { seconds: 0, penalty: 0 };

/** What a profile pays on roads that are open to it. Access, and getting on a ferry, are the same for all. */
export interface Costing {
  /** Whose signs it obeys. */
  readonly mode: Mode;
  /** Not asked for ferries. */
  kmh(link: number): number;
  /** How many seconds of weight each second on the link counts for. */
  reluctance(link: number): number;
  obstacle(obstacle: Obstacle): Delay;
  /** `isDeadEnd` says that there is no public way on. */
  turn(from: number, to: number, isDeadEnd: boolean): Delay;
}

export const FERRY_BOARDING_SECONDS = 300;

/** By the timetable if the map has it. Otherwise longer crossings have faster boats. */
export function ferrySeconds(network: Network, link: number): number {
  const [meters, share] = [network.edges.meters[edgeOf(link)], network.edges.shareOfWay[edgeOf(link)]];
  const timetabled = roadAlong(network, link).ferrySeconds;
  if (timetabled !== undefined || share === 0) return (timetabled ?? 0) * share;
  const crossing = meters / share;
  return (3.6 * meters) / (crossing < 2000 ? 10 : crossing < 8000 ? 20 : 30);
}
