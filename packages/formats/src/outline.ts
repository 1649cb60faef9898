import type { OptimizeToursValidationError_FieldReference as FieldReference } from "@tourwright/proto";

const ROOT = -1;

/** Where each field of a text starts: a tree laid out flat, parents before children, as it may hold millions. */
export class Outline {
  private readonly names: string[] = [];
  private readonly elements: (number | string | undefined)[] = [];
  private readonly offsets: number[] = [];
  /** By node: the node after its last descendant. */
  private readonly ends: number[] = [];
  private readonly unclosed: number[] = [];
  private readonly childrenOf = new Map<number, Map<string, number>>();

  open(name: string, element: number | string | undefined, offset: number): void {
    this.unclosed.push(this.names.length);
    this.names.push(name);
    this.elements.push(element);
    this.offsets.push(offset);
    this.ends.push(0);
  }

  close(): void {
    this.ends[this.unclosed[this.unclosed.length - 1]] = this.names.length;
    this.unclosed.pop();
  }

  setKey(key: string): void {
    this.elements[this.unclosed[this.unclosed.length - 1]] = key;
  }

  /** The offset of the field or, if the text leaves it out, of the closest field around it. */
  offsetOf(reference: FieldReference): number | undefined {
    // References leave out `model`.
    let node = this.children(ROOT).has(reference.name) ? ROOT : (this.children(ROOT).get("model") ?? ROOT);
    for (let step: FieldReference | undefined = reference; step; step = step.subField) {
      const children = this.children(node);
      const exact = children.get(keyOf(step.name, step.indexOrKey.value));
      node = exact ?? children.get(step.name) ?? node;
      if (exact === undefined) break;
    }
    return node === ROOT ? undefined : this.offsets[node];
  }

  private children(parent: number): Map<string, number> {
    let children = this.childrenOf.get(parent);
    if (children) return children;
    children = new Map();
    const end = parent === ROOT ? this.names.length : this.ends[parent];
    // A Map holds 2^24 entries at most; later ones are placed at the start of their list.
    for (let node = parent + 1; node < end && children.size < 1e7; node = this.ends[node]) {
      if (!children.has(this.names[node])) children.set(this.names[node], node);
      children.set(keyOf(this.names[node], this.elements[node]), node);
    }
    this.childrenOf.set(parent, children);
    return children;
  }
}

function keyOf(name: string, element: number | string | undefined): string {
  return element === undefined ? name : `${name}[${element}`;
}
