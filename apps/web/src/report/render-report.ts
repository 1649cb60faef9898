import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { buildPlan, type Plan, pointsIn } from "@tourwright/formats/internal/view";
import type { Bounds, Street } from "../views/street.js";
import type { PlanSources } from "./plan-sources.js";
import { REPORT_DATA_ID, type ReportData } from "./report-data.js";

export { type DriverSheetOptions, renderDriverSheets } from "../drivers/driver-sheets.js";

export interface ReportOptions extends PlanSources {
  /** Shown if the request has no label. */
  readonly title?: string;
  /** An IANA name. Defaults to the reader's own zone. */
  readonly timeZone?: string;
  /** The `map` of `openTravel`, whose streets are drawn under the routes. */
  readonly map?: { streets(bounds: Bounds, detail: { resolution: number; maxPoints: number }): Promise<Street[]> };
}

/** Fine enough to zoom in on a door, and at most about 4 MB. */
const STREET_DETAIL = { resolution: 20_000, maxPoints: 300_000 };
const LEAST_MARGIN_DEGREES = 0.01;

/** With room on each side, since the window has another shape than the plan. */
async function streetsAround(plan: Plan, map: ReportOptions["map"]): Promise<Street[] | undefined> {
  const points = pointsIn(plan);
  if (!map || points.length === 0) return undefined;
  const [[south, north], [west, east]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((pick) => points.reduce((best, point) => pick(best, point[axis]), points[0][axis])),
  );
  const margin = Math.max(LEAST_MARGIN_DEGREES, (north - south) / 2, (east - west) / 2);
  const bounds = { west: west - 2 * margin, south: south - margin, east: east + 2 * margin, north: north + margin };
  return map.streets(bounds, STREET_DETAIL);
}

function readViewer(name: string): Promise<string> {
  return readFile(new URL(`../../viewer/${name}`, import.meta.url), "utf8");
}

/** A plan's views as one HTML page that needs no other file and no network. */
export async function renderReport(options: ReportOptions): Promise<string> {
  const [viewer, style] = await Promise.all([readViewer("viewer.js"), readViewer("viewer.css")]);
  const plan = buildPlan(options);
  const streets = await streetsAround(plan, options.map);
  const data: ReportData = { title: plan.label || options.title || "Plan", timeZone: options.timeZone, plan, streets };
  // With no "<" left, no label can end the element that holds it.
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  const script = viewer.replace(/<(?=\/script|!--)/gi, "\\x3c");
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data: http: https:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Plan</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<script type="application/json" id="${REPORT_DATA_ID}">${json}</script>
</head>
<body>
<noscript>This report needs JavaScript.</noscript>
<script>${script}</script>
</body>
</html>
`;
}
