import type { Plan } from "@tourwright/formats/internal/view";
import type { Street } from "../views/street.js";

/** What a report holds for its viewer. The two travel in one file, so they cannot differ in version. */
export interface ReportData {
  readonly title: string;
  readonly timeZone?: string;
  readonly plan: Plan;
  readonly streets?: readonly Street[];
}

export const REPORT_DATA_ID = "report-data";
