/**
 * Finds the set of variables with the least total weight, where an edge charges its capacity when it leaves the set.
 * Flow runs from negative weights to positive ones; whatever a stranded source can still reach is the answer.
 */
export class MinCut {
  readonly weight: number[] = [];
  private readonly firstEdge: number[] = [];
  private readonly nextEdge: number[] = [];
  private readonly target: number[] = [];
  private readonly room: number[] = [];
  private readonly reachedBy: number[] = [];
  private readonly seen: number[] = [];
  private readonly queue: number[] = [];
  private edges = 0;
  private stamp = 0;

  reset(size: number): void {
    this.edges = 0;
    for (let at = 0; at < size; at++) {
      this.weight[at] = 0;
      this.firstEdge[at] = -1;
      this.reachedBy[at] = -1;
      this.seen[at] = 0;
    }
  }

  addEdge(from: number, to: number, capacity: number): void {
    this.addHalf(from, to, capacity);
    this.addHalf(to, from, 0);
  }

  private addHalf(from: number, to: number, capacity: number): void {
    this.target[this.edges] = to;
    this.room[this.edges] = capacity;
    this.nextEdge[this.edges] = this.firstEdge[from];
    this.firstEdge[from] = this.edges++;
  }

  /** Marks the members of the lightest set. Amounts below `tolerance` count as zero. */
  solve(size: number, tolerance: number): Uint8Array {
    const chosen = new Uint8Array(size);
    for (let source = 0; source < size; source++) {
      while (chosen[source] === 0 && this.weight[source] < -tolerance) this.drain(source, chosen, tolerance);
    }
    return chosen;
  }

  private drain(source: number, chosen: Uint8Array, tolerance: number): void {
    const { weight, target, room, reachedBy, seen, queue } = this;
    const stamp = ++this.stamp;
    let queued = 0;
    queue[queued++] = source;
    seen[source] = stamp;
    for (let head = 0; head < queued; head++) {
      const at = queue[head];
      if (weight[at] > tolerance && this.send(source, at) <= tolerance) return;
      if (weight[source] >= -tolerance) return;
      for (let edge = this.firstEdge[at]; edge >= 0; edge = this.nextEdge[edge]) {
        const next = target[edge];
        if (room[edge] <= tolerance || seen[next] === stamp || chosen[next] === 1) continue;
        seen[next] = stamp;
        reachedBy[next] = edge;
        queue[queued++] = next;
      }
    }
    for (let head = 0; head < queued; head++) chosen[queue[head]] = 1;
  }

  /** Sends what it can along the path found, and returns the room left on it. */
  private send(source: number, sink: number): number {
    const { weight, target, room, reachedBy } = this;
    let narrowest = Infinity;
    for (let at = sink; at !== source; at = target[reachedBy[at] ^ 1])
      narrowest = Math.min(narrowest, room[reachedBy[at]]);
    const amount = Math.min(narrowest, -weight[source], weight[sink]);
    for (let at = sink; at !== source; at = target[reachedBy[at] ^ 1]) {
      room[reachedBy[at]] -= amount;
      room[reachedBy[at] ^ 1] += amount;
    }
    weight[source] += amount;
    weight[sink] -= amount;
    return narrowest - amount;
  }
}
