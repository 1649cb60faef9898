import type { OptimizeToursValidationError } from "@tourwright/proto";
import { placeOfFinding } from "../finding-places.js";

const MOST_SHOWN = 8;

/** On standard error, so that they are seen even when the response goes to a file or a pipe. */
export async function printWarnings(findings: readonly OptimizeToursValidationError[], kind: string): Promise<void> {
  if (findings.length === 0) return;
  const { fieldPath } = await import("@tourwright/validator");
  const repeats = new Map<string, OptimizeToursValidationError[]>();
  for (const finding of findings) {
    if (!repeats.get(finding.errorMessage)?.push(finding)) repeats.set(finding.errorMessage, [finding]);
  }
  const groups = [...repeats.values()];
  const lines = groups.slice(0, MOST_SHOWN).map(([finding, ...others]) => {
    const place = placeOfFinding(finding) ?? (finding.fields[0] && fieldPath(finding.fields[0]));
    return `${kind}: ${place ? `${place}: ` : ""}${finding.errorMessage}${others.length > 0 ? ` (likewise ${others.length} more)` : ""}\n`;
  });
  if (groups.length > MOST_SHOWN)
    lines.push(`and ${groups.slice(MOST_SHOWN).flat().length} more, in the response's validationErrors\n`);
  process.stderr.write(lines.join(""));
}
