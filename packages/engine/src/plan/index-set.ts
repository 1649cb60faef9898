/** A set of small integers with constant-time changes, whose members can be listed and drawn from. */
export class IndexSet {
  size = 0;
  readonly members: Int32Array;
  private readonly slots: Int32Array;

  constructor(limit: number) {
    this.members = new Int32Array(limit);
    this.slots = new Int32Array(limit).fill(-1);
  }

  has(member: number): boolean {
    return this.slots[member] >= 0;
  }

  add(member: number): void {
    if (this.slots[member] >= 0) return;
    this.slots[member] = this.size;
    this.members[this.size++] = member;
  }

  delete(member: number): void {
    const slot = this.slots[member];
    if (slot < 0) return;
    const last = this.members[--this.size];
    this.members[slot] = last;
    this.slots[last] = slot;
    this.slots[member] = -1;
  }

  clear(): void {
    while (this.size > 0) this.slots[this.members[--this.size]] = -1;
  }

  toArray(): number[] {
    return Array.from(this.members.subarray(0, this.size));
  }
}
