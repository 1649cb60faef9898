import { metersBetween, pointAt } from "../geometry.js";
import { edgeOf, isBackward, type Network } from "../network/network.js";

/** Speeds from one OpenStreetMap node to the next. Of two for one segment the later holds, and 0 closes it. */
export interface SegmentSpeeds {
  /** Differs between lists that differ. */
  readonly key: string;
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  readonly kmh: ArrayLike<number>;
}

/** What the speeds tell of each link. */
export interface MeasuredLinks {
  /** The part of the link's length that has a speed. */
  readonly share: Float32Array;
  /** The time for that part. */
  readonly seconds: Float32Array;
  /** How many of the speeds are for no segment of the network. */
  readonly strayCount: number;
}

const known = new WeakMap<SegmentSpeeds, WeakMap<Network, MeasuredLinks>>();

export function measuredLinks(network: Network, speeds: SegmentSpeeds): MeasuredLinks {
  const byNetwork = known.get(speeds) ?? new WeakMap<Network, MeasuredLinks>();
  const measured = byNetwork.get(network) ?? measure(network, speeds);
  known.set(speeds, byNetwork.set(network, measured));
  return measured;
}

function measure(network: Network, { from, to, kmh }: SegmentSpeeds): MeasuredLinks {
  const { points, nodeIds, edges } = network;
  const lastFrom = new Map<number, number>();
  const earlier = new Int32Array(from.length);
  for (let row = 0; row < from.length; row++) {
    earlier[row] = lastFrom.get(from[row]) ?? -1;
    lastFrom.set(from[row], row);
  }
  const isUsed = new Uint8Array(from.length);
  function speedBetween(start: number, end: number): number | undefined {
    let speed: number | undefined;
    for (let row = lastFrom.get(nodeIds[start]) ?? -1; row >= 0; row = earlier[row]) {
      if (to[row] !== nodeIds[end]) continue;
      speed ??= kmh[row];
      isUsed[row] = 1;
    }
    return speed;
  }
  const [share, seconds] = [0, 0].map(() => new Float32Array(network.links.start.length));
  for (let link = 0; link < share.length; link++) {
    const edge = edgeOf(link);
    for (let point = edges.firstPoint[edge] + 1; point < edges.firstPoint[edge + 1]; point++) {
      const speed = isBackward(link) ? speedBetween(point, point - 1) : speedBetween(point - 1, point);
      if (speed === undefined) continue;
      const meters = metersBetween(pointAt(points, point - 1), pointAt(points, point));
      share[link] += meters / (edges.meters[edge] || 1);
      seconds[link] += speed === 0 ? Number.POSITIVE_INFINITY : (3.6 * meters) / speed;
    }
  }
  return { share, seconds, strayCount: isUsed.reduce((count, used) => count - used, from.length) };
}
