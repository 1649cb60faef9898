// Turns the user's sheets or text into a request, with all that is wrong in it.
import { create } from "@bufbuild/protobuf";
import { locateFields, ReadError, readRequest } from "@tourwright/formats";
import { cellOfFinding, importSheets } from "@tourwright/formats/internal";
import { type OptimizeToursRequest, type OptimizeToursValidationError, ShipmentModelSchema } from "@tourwright/proto";
import { fieldPath, validate } from "@tourwright/validator";
import { sitesOf } from "../plan/places.js";
import type { Sites } from "../plan/plan.js";
import type { Contact, Keys, SheetSource, TextSource, Work } from "../work/work.js";
import type { Server } from "./backend.js";
import { withAddresses } from "./server-map.js";

export interface Finding {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly path?: string;
  /** In a text. Both count from 1. */
  readonly line?: number;
  readonly column?: number;
  /** In sheets, by index. */
  readonly cell?: { readonly sheet: number; readonly row?: number; readonly column?: number };
  readonly isAddress?: boolean;
  readonly isTraffic?: boolean;
}

export interface Checked {
  readonly findings: readonly Finding[];
  /** Missing if the text cannot be read. */
  readonly content?: { readonly shipments: number; readonly vehicles: number; readonly sites: Sites };
}

export interface Reading extends Checked {
  /** Missing if there are errors. */
  readonly valid?: {
    readonly request: OptimizeToursRequest;
    readonly keys: Keys;
    readonly contacts: readonly Contact[];
  };
}

type Locate = (found: OptimizeToursValidationError) => Partial<Finding> | undefined;

function findingsIn(request: OptimizeToursRequest, locator: () => Locate): Finding[] {
  const { errors, warnings } = validate(request);
  const locate = errors.length + warnings.length > 0 ? locator() : undefined;
  const located = (severity: Finding["severity"], found: OptimizeToursValidationError): Finding => {
    const [field] = found.fields;
    return { severity, message: found.errorMessage, path: field && fieldPath(field), ...locate?.(found) };
  };
  return [...errors.map((found) => located("error", found)), ...warnings.map((found) => located("warning", found))];
}

function readingOf(findings: Finding[], valid: NonNullable<Reading["valid"]>): Reading {
  const model = valid.request.model ?? create(ShipmentModelSchema);
  return {
    findings: findings.toSorted((a, b) => a.severity.localeCompare(b.severity)),
    content: { shipments: model.shipments.length, vehicles: model.vehicles.length, sites: sitesOf(model) },
    valid: findings.some(({ severity }) => severity === "error") ? undefined : valid,
  };
}

/** Equal names are told apart by their count. */
function distinct(names: readonly string[], keyOf: (name: string, count: number) => string): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => {
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return keyOf(name, count);
  });
}

/** A text has no rows, so labels stand for them. */
export function labelKeys({ model }: OptimizeToursRequest): Keys {
  const keysOf = (items: readonly { label: string }[] = []): string[] =>
    distinct(
      items.map(({ label }) => label),
      (label, count) => `${label}#${count}`,
    );
  return { shipments: keysOf(model?.shipments), vehicles: keysOf(model?.vehicles) };
}

function readText({ text, contacts = [] }: TextSource): Reading {
  try {
    const doubts: Finding[] = [];
    const request = readRequest(text, {
      onWarning: ({ message, line, column }) => doubts.push({ severity: "warning", message, line, column }),
    });
    const findings = findingsIn(request, () => {
      const locate = locateFields(text);
      return ({ fields: [field] }) => field && locate(field);
    });
    const keys = labelKeys(request);
    const byKey = new Map(contacts.map((contact) => [contact.shipment, contact]));
    return readingOf([...doubts, ...findings], {
      request,
      keys,
      contacts: keys.shipments.map((key) => byKey.get(key) ?? {}),
    });
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { findings: [{ severity: "error", message: error.message, line: error.line, column: error.column }] };
  }
}

async function readSheets({ sheets, date }: SheetSource, timezone: string, server?: Server): Promise<Reading> {
  const { request, faults, warnings, origins, contacts } = await withAddresses(server, (findAddress) =>
    importSheets(sheets, { timezone, date, findAddress }),
  );
  const findings: Finding[] = [
    ...faults.map(({ severity, message, isAddress, ...cell }) => ({ severity, message, isAddress, cell })),
    ...warnings.map((message) => ({ severity: "warning" as const, message })),
  ];
  // A bad cell reads as empty, and the validator would only find fault with that again.
  if (findings.every(({ severity }) => severity !== "error")) {
    findings.push(
      ...findingsIn(request, () => (found) => ({ path: undefined, cell: cellOfFinding(sheets, origins, found) })),
    );
  }
  // One row can stand for several vehicles.
  const keysOf = (kind: keyof Keys): string[] =>
    distinct(
      origins[kind].map(({ sheet, row }) => sheets[sheet].rowKeys[row]),
      (key, count) => (count > 1 ? `${key}#${count}` : key),
    );
  return readingOf(findings, {
    request,
    keys: { shipments: keysOf("shipments"), vehicles: keysOf("vehicles") },
    contacts,
  });
}

export async function read(source: Work["source"], timeZone: string, server?: Server): Promise<Reading> {
  return source.kind === "text" ? readText(source) : readSheets(source, timeZone, server);
}
