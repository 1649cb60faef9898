import type { DescField } from "@bufbuild/protobuf";
import { ShipmentModelSchema } from "@tourwright/proto";
import { LIMITS, overLimit } from "./limits.js";
import type { Outline } from "./outline.js";
import { positionsIn } from "./position.js";
import { excerpt, ReadError } from "./read-error.js";
import { isRowDurations } from "./row-fields.js";

/** A list index or a map key. */
export type Element = number | string | undefined;

const { shipments: SHIPMENTS, vehicles: VEHICLES } = ShipmentModelSchema.field;

/** Where a reader is, in any format: it gives errors their path, keeps to the limits, and can record an outline. */
export class Trail {
  private readonly names: string[] = [];
  private readonly elements: Element[] = [];
  private depth = 0;
  private cells = 0;
  private messages = 0;
  private scalars = 0;
  private readonly doubts = new Map<string, { count: number; first: ReadError }>();

  constructor(
    /** Undefined for binary input. */
    private readonly text: string | undefined,
    readonly outline?: Outline,
  ) {}

  /** Steps into one value of `field`, which the input calls `name`. */
  enter(field: DescField, name: string, element: Element, offset: number): void {
    this.names[this.depth] = name;
    this.elements[this.depth] = element;
    if (++this.depth > LIMITS["levels of nesting"]) this.fail(overLimit("levels of nesting"), offset);
    this.outline?.open(field.name, element, offset);
    if (typeof element === "number") {
      if (field === SHIPMENTS && element >= LIMITS.shipments) this.fail(overLimit("shipments"), offset);
      if (field === VEHICLES && element >= LIMITS.vehicles) this.fail(overLimit("vehicles"), offset);
    }
  }

  leave(): void {
    this.depth--;
    this.outline?.close();
  }

  /** For formats that give a map's key only inside its entry. */
  setKey(key: string): void {
    this.elements[this.depth - 1] = key;
    this.outline?.setKey(key);
  }

  /** Counts values of `field` towards the limits. */
  count(field: DescField, values: number, offset: number): void {
    if (isRowDurations(field)) this.cells += values;
    else if (field.message || field.fieldKind === "map") this.messages += values;
    else this.scalars += values;
    if (this.cells > LIMITS["matrix cells"]) this.fail(overLimit("matrix cells"), offset);
    if (this.messages > LIMITS.messages) this.fail(overLimit("messages"), offset);
    if (this.scalars > LIMITS["numbers and strings"]) this.fail(overLimit("numbers and strings"), offset);
  }

  /** Notes a doubt about the field `name`. Each kind of doubt is placed once, and counted. */
  warn(doubt: string, offset: number, name: string): void {
    const known = this.doubts.get(doubt);
    if (known) known.count++;
    else this.doubts.set(doubt, { count: 1, first: this.error(doubt, offset, name) });
  }

  warnings(): ReadError[] {
    return [...this.doubts.values()].map(({ count, first }) =>
      count === 1 ? first : Object.assign(first, { message: `${first.message} (${count} times)` }),
    );
  }

  fail(problem: string, offset: number, name?: string): never {
    throw this.error(problem, offset, name);
  }

  /** `name` adds a last step to the path, for a field that could not be entered. */
  error(problem: string, offset: number, name?: string): ReadError {
    const steps = this.names.slice(0, this.depth).map((step, depth) => {
      const element = this.elements[depth];
      return element === undefined ? step : `${step}[${excerpt(JSON.stringify(element))}]`;
    });
    const path = [...steps, ...(name === undefined ? [] : [excerpt(name)])].join(".") || undefined;
    if (this.text === undefined) return new ReadError(`${problem} (at byte ${offset})`, { path });
    return new ReadError(problem, { path, ...positionsIn(this.text)(offset) });
  }
}

/** Why `field` cannot be given after `earlier` in the same message, if so. */
export function clash(field: DescField, earlier: DescField): string | undefined {
  if (field === earlier) return "this field is given twice: keep one";
  if (field.oneof && field.oneof === earlier.oneof) return `give either this or "${earlier.name}", not both`;
  return undefined;
}
