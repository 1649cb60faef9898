import type { OptimizeToursValidationError } from "@tourwright/proto";
import type { DisplayName } from "@tourwright/proto/internal";
import { finding, type Path } from "@tourwright/proto/internal";

/** So that one warning, raised for every shipment, does not crowd out the others. */
const WARNINGS_PER_CODE = 10;

/** Collects findings. Past its limits it only counts, so a request that is wrong everywhere is still quick to check. */
export class Report {
  readonly errors: OptimizeToursValidationError[] = [];
  private readonly warningsByCode = new Map<DisplayName, { kept: OptimizeToursValidationError[]; omitted: number }>();

  constructor(
    readonly strict: boolean,
    private readonly limit: number,
  ) {}

  /** The request itself, or its model: paths leave both out. */
  get root(): Field {
    return new Field(this, undefined, "");
  }

  get warnings(): OptimizeToursValidationError[] {
    const all = [...this.warningsByCode.values()].flatMap(({ kept, omitted }) =>
      kept.map((warning, index) =>
        omitted > 0 && index === kept.length - 1
          ? { ...warning, errorMessage: `${warning.errorMessage} (${omitted} more like this are not listed.)` }
          : warning,
      ),
    );
    return all.slice(0, this.limit);
  }

  addError(code: DisplayName, message: string, value: Value, fields: Field[]): void {
    if (this.errors.length < this.limit) this.errors.push(describe(code, message, value, fields));
  }

  addWarning(code: DisplayName, message: string, value: Value, fields: Field[]): void {
    const group = this.warningsByCode.get(code) ?? { kept: [], omitted: 0 };
    this.warningsByCode.set(code, group);
    if (group.kept.length < WARNINGS_PER_CODE) group.kept.push(describe(code, message, value, fields));
    else group.omitted++;
  }
}

export type Value = string | number | bigint | boolean | undefined;

function describe(code: DisplayName, message: string, value: Value, fields: Field[]): OptimizeToursValidationError {
  const result = finding(code, message, ...fields.map((field) => field.path));
  result.offendingValues = value === undefined ? "" : String(value);
  return result;
}

/** A place in the request, and the three kinds of finding that can be made there. */
export class Field {
  constructor(
    private readonly report: Report,
    private readonly parent: Field | undefined,
    readonly name: string,
    private readonly element?: number | string,
  ) {}

  get path(): Path {
    if (!this.parent) return [];
    return this.element === undefined
      ? [...this.parent.path, this.name]
      : [...this.parent.path, this.name, this.element];
  }

  field(name: string, element?: number | string): Field {
    return new Field(this.report, this, name, element);
  }

  /** One element of this list or map. */
  at(element: number | string): Field {
    return new Field(this.report, this.parent, this.name, element);
  }

  error(code: DisplayName, message: string, value?: Value, ...related: Field[]): void {
    this.report.addError(code, message, value, [this, ...related]);
  }

  /** Google refuses this, but its meaning is plain: a warning, or an error when strict. */
  tolerate(code: DisplayName, message: string, value?: Value, ...related: Field[]): void {
    if (this.report.strict) this.error(code, message, value, ...related);
    else this.warn(code, message, value, ...related);
  }

  /** Google refuses this, and here it is in order. */
  refuseIfStrict(code: DisplayName, message: string): void {
    if (this.report.strict) this.error(code, message);
  }

  /** Allowed, but likely a mistake. */
  warn(code: DisplayName, message: string, value?: Value, ...related: Field[]): void {
    this.report.addWarning(code, message, value, [this, ...related]);
  }
}
