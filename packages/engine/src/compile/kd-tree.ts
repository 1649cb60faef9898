import { NEIGHBOURS } from "../tuning.js";

// An implicit k-d tree over 3-D points: each range is split at its middle element, along its widest axis.

export function squaredDistance(points: Float64Array, one: number, other: number): number {
  const x = points[3 * one] - points[3 * other];
  const y = points[3 * one + 1] - points[3 * other + 1];
  const z = points[3 * one + 2] - points[3 * other + 2];
  return x * x + y * y + z * z;
}

function widestAxis(points: Float64Array, order: Int32Array, from: number, until: number): number {
  let [best, widest] = [0, -1];
  for (let axis = 0; axis < 3; axis++) {
    let [low, high] = [Infinity, -Infinity];
    for (let at = from; at < until; at++) {
      const value = points[3 * order[at] + axis];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    if (high - low > widest) [best, widest] = [axis, high - low];
  }
  return best;
}

export interface KdTree {
  /** The points in tree order, which keeps near points near. */
  readonly order: Int32Array;
  /** At the middle of each split range: its axis. */
  readonly axes: Uint8Array;
}

export function buildKdTree(points: Float64Array): KdTree {
  const order = new Int32Array(points.length / 3).map((_, index) => index);
  const axes = new Uint8Array(order.length);
  const split = (from: number, until: number): void => {
    if (until - from <= NEIGHBOURS.leafSize) return;
    const middle = (from + until) >> 1;
    axes[middle] = widestAxis(points, order, from, until);
    selectNth(points, axes[middle], order, from, until - 1, middle);
    split(from, middle);
    split(middle + 1, until);
  };
  split(0, order.length);
  return { order, axes };
}

function selectNth(
  points: Float64Array,
  axis: number,
  order: Int32Array,
  first: number,
  last: number,
  nth: number,
): void {
  let low = first;
  let high = last;
  while (low < high) {
    const pivot = points[3 * order[(low + high) >> 1] + axis];
    let left = low;
    let right = high;
    while (left <= right) {
      while (points[3 * order[left] + axis] < pivot) left++;
      while (points[3 * order[right] + axis] > pivot) right--;
      if (left > right) break;
      const held = order[left];
      order[left++] = order[right];
      order[right--] = held;
    }
    if (nth <= right) high = right;
    else if (nth >= left) low = left;
    else return;
  }
}
