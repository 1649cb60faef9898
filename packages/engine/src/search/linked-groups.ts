import type { Problem } from "../compile/problem.js";

/** Sorts shipments and some other things into groups by the links between them. Precedence rules link from the start. */
export class LinkedGroups {
  readonly size: number;
  private readonly parents: Int32Array;

  /** Members below `shipments.count` are shipments; the others follow. */
  constructor({ shipments, precedence }: Problem, others: number) {
    this.size = shipments.count + others;
    this.parents = new Int32Array(this.size).map((_, member) => member);
    for (let rule = 0; rule < precedence.count; rule++)
      this.link(precedence.first[rule] >> 1, precedence.second[rule] >> 1);
  }

  link(one: number, other: number): void {
    this.parents[this.groupOf(one)] = this.groupOf(other);
  }

  /** The member that stands for its group. */
  groupOf(member: number): number {
    const { parents } = this;
    let at = member;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
