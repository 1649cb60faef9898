import { type Duration, type Timestamp, timestampDate } from "@bufbuild/protobuf/wkt";
import { loadUnitOf } from "@tourwright/formats/load-units";
import {
  SkippedShipment_Reason_Code as Code,
  type OptimizeToursResponse,
  type OptimizeToursResponse_Metrics,
  type ShipmentRoute,
  type SkippedShipment,
} from "@tourwright/proto";
import Table from "cli-table3";
import { counted, money, named, printable, styled } from "./text.js";

const MOST_ROWS = 40;
const LONGEST_NAME = 28;

/** A response for people: its routes, its costs, and what it skips. */
export function planTables({ routes, metrics, skippedShipments }: OptimizeToursResponse): string {
  const used = routes.filter((route) => route.vehicleStartTime);
  const parts = [
    used.length > 0 && metrics && routeTable(used, metrics),
    metrics && metrics.totalCost > 0 && costTable(metrics),
    skippedShipments.length > 0 && skippedTable(skippedShipments),
    metrics
      ? summary(metrics, routes.length, skippedShipments.length)
      : counted(skippedShipments.length, "infeasible shipment"),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

function routeTable(routes: readonly ShipmentRoute[], metrics: OptimizeToursResponse_Metrics): string {
  const oneDay =
    isoTime(metrics.earliestVehicleStartTime).slice(0, 10) === isoTime(metrics.latestVehicleEndTime).slice(0, 10);
  const clock = (time: Timestamp | undefined): string =>
    isoTime(time)
      .slice(oneDay ? 11 : 5, 16)
      .replace("T", " ");
  return table(["Vehicle", "Visits", "Start UTC", "End UTC", "Travel", "km", "Load", "Cost"], routes, (route) => {
    const load = route.vehicleFullness?.maxLoad;
    return [
      shortened(named(route.vehicleIndex, route.vehicleLabel)),
      `${route.visits.length}`,
      clock(route.vehicleStartTime),
      clock(route.vehicleEndTime),
      span(route.metrics?.travelDuration),
      ((route.metrics?.travelDistanceMeters ?? 0) / 1000).toFixed(1),
      load === undefined ? "" : `${Math.round(100 * load)}%`,
      money(route.routeTotalCost),
    ];
  });
}

function costTable({ costs }: OptimizeToursResponse_Metrics): string {
  const largestFirst = Object.entries(costs).sort(([, a], [, b]) => b - a);
  return table(["Cost", "Amount"], largestFirst, ([field, amount]) => [field.replace("model.", ""), money(amount)]);
}

function skippedTable(skipped: readonly SkippedShipment[]): string {
  return table(
    ["Skipped shipment", "Penalty", "Reason"],
    skipped,
    ({ index, label, penaltyCost, reasons }) => [
      shortened(named(index, label)),
      reasons[0]?.code === Code.SHIPMENT_IGNORED ? "" : penaltyCost === undefined ? "mandatory" : money(penaltyCost),
      reasons
        .map(({ code, exampleExceededCapacityType: type }) =>
          `${Code[code].toLowerCase().replaceAll("_", " ")} ${printable(loadUnitOf(type).name)}`.trim(),
        )
        .join("\n") || "ask tourwright explain",
    ],
    "left",
  );
}

function summary(metrics: OptimizeToursResponse_Metrics, fleetSize: number, skipped: number): string {
  const served = counted(metrics.aggregatedRouteMetrics?.performedShipmentCount ?? 0, "shipment");
  const vehicles = `${metrics.usedVehicleCount} of ${counted(fleetSize, "vehicle")}`;
  return styled("bold", `${served} on ${vehicles}, ${skipped} skipped. Total cost ${money(metrics.totalCost)}.`);
}

function table<Item>(
  head: string[],
  items: readonly Item[],
  rowOf: (item: Item) => string[],
  lastAlign: "left" | "right" = "right",
): string {
  const grid = new Table({
    head: head.map((title) => styled("bold", title)),
    colAligns: head.map((_, column) => (column === 0 ? "left" : column === head.length - 1 ? lastAlign : "right")),
    style: { head: [], border: [], compact: true },
  });
  grid.push(...items.slice(0, MOST_ROWS).map(rowOf));
  return `${grid}${items.length > MOST_ROWS ? `\nand ${items.length - MOST_ROWS} more; -o FILE saves them all` : ""}`;
}

function shortened(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}

function isoTime(time: Timestamp | undefined): string {
  return time ? timestampDate(time).toISOString() : "";
}

function span(duration: Duration | undefined): string {
  const seconds = Number(duration?.seconds ?? 0);
  const twoDigits = (part: number): string => `${Math.floor(part) % 60}`.padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}
