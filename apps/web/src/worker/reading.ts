// Turns the user's sheets or text into a request, with all that is wrong in it.
import { create } from "@bufbuild/protobuf";
import { locateFields, ReadError, readRequest } from "@tourwright/formats";
import { cellOfFinding, importSheets } from "@tourwright/formats/internal";
import type { Particulars, Sites } from "@tourwright/formats/internal/view";
import { sitesOf } from "@tourwright/formats/internal/view";
import { type OptimizeToursRequest, type OptimizeToursValidationError, ShipmentModelSchema } from "@tourwright/proto";
import { fieldPath, validate } from "@tourwright/validator";
import type { Keys, SheetSource, TextSource, Work } from "../work/work.js";
import type { Server } from "./backend.js";
import { withAddresses } from "./server-map.js";
import { distinct, keysOfText } from "./text-keys.js";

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
    readonly particulars: Particulars;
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

function readText(source: TextSource): Reading {
  const { text } = source;
  try {
    const doubts: Finding[] = [];
    const request = readRequest(text, {
      onWarning: ({ message, line, column }) => doubts.push({ severity: "warning", message, line, column }),
    });
    const findings = findingsIn(request, () => {
      const locate = locateFields(text);
      return ({ fields: [field] }) => field && locate(field);
    });
    const { keys, particulars, lostContacts } = keysOfText(request, source);
    for (const label of lostContacts) {
      const message = `No shipment is labelled "${label}" now, so its phone and note are on no driver's sheet.`;
      doubts.push({ severity: "warning", message });
    }
    return readingOf([...doubts, ...findings], { request, keys, particulars });
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { findings: [{ severity: "error", message: error.message, line: error.line, column: error.column }] };
  }
}

async function readSheets({ sheets, date }: SheetSource, timezone: string, server?: Server): Promise<Reading> {
  const { request, faults, warnings, origins, contacts, depots } = await withAddresses(server, (findAddress) =>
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
    particulars: { contacts, depots },
  });
}

export async function read(source: Work["source"], timeZone: string, server?: Server): Promise<Reading> {
  return source.kind === "text" ? readText(source) : readSheets(source, timeZone, server);
}
