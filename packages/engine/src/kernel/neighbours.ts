import { buildKdTree, type KdTree, squaredDistance } from "../compile/kd-tree.js";
import { type Problem, Standing } from "../compile/problem.js";
import { NEIGHBOURS } from "../tuning.js";

/** Each visit's nearest visits. A list is worked out when it is first asked for. */
export class Neighbours {
  /** The list of a node begins at `node * stride`. */
  private readonly lists: Int32Array;
  private readonly stride: number;
  private readonly counts: Int16Array;
  private readonly visitsAt: number[][];
  private tree: KdTree | undefined;
  private readonly nearSites = new Int32Array(NEIGHBOURS.listLength + 1);
  private readonly nearDistances = new Float64Array(NEIGHBOURS.listLength + 1);
  private found = 0;

  constructor(private readonly problem: Problem) {
    const { nodes, sites, shipments } = problem;
    this.stride = Math.min(NEIGHBOURS.listLength, nodes.visitCount);
    this.lists = new Int32Array(nodes.visitCount * this.stride);
    this.counts = new Int16Array(nodes.visitCount).fill(-1);
    this.visitsAt = Array.from({ length: sites.count }, () => []);
    for (let node = 0; node < nodes.visitCount; node++) {
      if (shipments.standing[nodes.shipment[node]] !== Standing.excluded) this.visitsAt[sites.ofNode[node]].push(node);
    }
  }

  /** Nearest first. */
  of(node: number): Int32Array {
    const count = this.prepare(node);
    return this.lists.subarray(node * this.stride, node * this.stride + count);
  }

  /** The length of the node's list, which is ready after this call. */
  private readonly prepare = (node: number): number => {
    if (this.counts[node] < 0) this.list(node);
    return this.counts[node];
  };

  private readonly list = (node: number): void => {
    const { sites } = this.problem;
    const site = sites.ofNode[node];
    this.found = 0;
    if (sites.table.length > 0) this.scanTable(site);
    else {
      this.tree ??= buildKdTree(sites.points);
      this.searchTree(this.tree, site, 0, sites.count);
    }
    let count = 0;
    for (let rank = 0; rank < this.found; rank++) {
      const visits = this.visitsAt[this.nearSites[rank]];
      const share = this.found < 4 ? visits.length : Math.min(visits.length, NEIGHBOURS.mostPerSite);
      // Each node takes a different selection, so that all visits of a busy site are someone's neighbours.
      const offset = share < visits.length ? Math.imul(node, 0x9e3779b1) >>> 8 : 0;
      for (let at = 0; at < share && count < this.stride; at++) {
        const other = visits[(offset + at) % visits.length];
        if (other !== node) this.lists[node * this.stride + count++] = other;
      }
    }
    this.counts[node] = count;
  };

  /** Sites with near numbers come first, which lets most of the others be turned down at once. */
  private readonly scanTable = (site: number): void => {
    const { count, profiles, table } = this.problem.sites;
    const { outbound, inbound } = profiles[0];
    for (let step = 0; step < count; step++) {
      const other = (site + count + (step & 1 ? -((step + 1) >> 1) : step >> 1)) % count;
      const there = outbound + 2 * (site * count + other);
      const back = inbound + 2 * (site * count + other);
      const distance = Math.min(table[there] / 10 + table[there + 1], table[back] / 10 + table[back + 1]);
      this.consider(other, other === site ? -1 : distance);
    }
  };

  private readonly searchTree = (tree: KdTree, site: number, from: number, until: number): void => {
    if (until - from <= NEIGHBOURS.leafSize) {
      for (let at = from; at < until; at++) this.considerPoint(site, tree.order[at]);
      return;
    }
    const { points } = this.problem.sites;
    const middle = (from + until) >> 1;
    const across = points[3 * site + tree.axes[middle]] - points[3 * tree.order[middle] + tree.axes[middle]];
    this.searchTree(tree, site, across < 0 ? from : middle + 1, across < 0 ? middle : until);
    if (this.found > NEIGHBOURS.listLength && across * across >= this.nearDistances[NEIGHBOURS.listLength]) return;
    this.considerPoint(site, tree.order[middle]);
    this.searchTree(tree, site, across < 0 ? middle + 1 : from, across < 0 ? until : middle);
  };

  private readonly considerPoint = (site: number, other: number): void => {
    this.consider(other, squaredDistance(this.problem.sites.points, site, other));
  };

  private readonly consider = (site: number, distance: number): void => {
    const { nearSites, nearDistances } = this;
    if (
      (this.found > NEIGHBOURS.listLength && distance >= nearDistances[NEIGHBOURS.listLength]) ||
      this.visitsAt[site].length === 0
    )
      return;
    let at = this.found > NEIGHBOURS.listLength ? NEIGHBOURS.listLength : this.found++;
    for (; at > 0 && nearDistances[at - 1] > distance; at--) {
      nearSites[at] = nearSites[at - 1];
      nearDistances[at] = nearDistances[at - 1];
    }
    nearSites[at] = site;
    nearDistances[at] = distance;
  };
}
