import { Vehicle_TravelMode, Vehicle_UnloadingPolicy } from "@tourwright/proto";
import { type ShipmentInit, seconds, type VehicleInit, type VisitInit, type WindowInit } from "../imported.js";
import { LIMITS } from "../limits.js";
import type { RowReader } from "./row-reader.js";
import type { Depots } from "./sheet.js";
import { bad } from "./table.js";
import { STOP_TYPES } from "./vocabulary.js";
import type { Span } from "./windows.js";
import { keyOf, keysOf } from "./words.js";

const PLACE_FIELDS = ["Address", "Coordinates", "Lat", "Lng", "Street"];
const DETAILS = ["Duration", "Cost", "Window", "StartTime", "EndTime", "SoftStartTime", "SoftEndTime"].concat(
  "CostPerHourBeforeSoftStartTime",
  "CostPerHourAfterSoftEndTime",
);
const TYPE_BY_WORD = new Map(
  Object.entries(STOP_TYPES).flatMap(([type, words]) => keysOf(words).map((key) => [key, type])),
);

export function stopTypeOf(text: string): string | undefined {
  return TYPE_BY_WORD.get(keyOf(text));
}

function labelOf(row: RowReader): string | undefined {
  const [name, reference] = [row.text("label"), row.text("reference")];
  return name && reference && name !== reference ? `${name} (${reference})` : (name ?? reference);
}

/** All but its loads, whose scale is known only after the last row. */
export function shipmentOf(row: RowReader): ShipmentInit {
  const pickups = visitsOf(row, "pickup");
  const plain = visitsOf(row, "");
  const type = row.read("stopType", (cell) => {
    const type = stopTypeOf(cell.text);
    if (!type) throw bad(cell, "is neither pickup nor delivery");
    return type;
  });
  if (pickups.length + plain.length === 0) {
    row.refuse("the shipment has no place; give it an address, or lat and lng", "address");
  }
  return {
    label: labelOf(row),
    penaltyCost: row.number("penaltyCost"),
    ...(type === "pickup" && pickups.length === 0 ? { pickups: plain } : { pickups, deliveries: plain }),
    allowedVehicleIndices: row.indices("allowedVehicleIndices"),
  };
}

function visitsOf(row: RowReader, prefix: string): VisitInit[] {
  if (!PLACE_FIELDS.some((field) => row.filled(prefix + field))) {
    if (!DETAILS.some((field) => row.filled(prefix + field))) return [];
    row.refuse(`the ${prefix || "delivery"} has a duration, cost or time, but no place`, `${prefix}Address`);
  }
  const place = row.place(prefix);
  const duration = row.seconds(`${prefix}Duration`);
  return [
    {
      arrivalLocation: place?.location,
      label: place?.description,
      duration: duration === undefined ? undefined : seconds(duration),
      cost: row.number(`${prefix}Cost`),
      timeWindows: row.windows(prefix, ["start", "end"]),
    },
  ];
}

/** As many as the row's `count`, without their loads. */
export function vehiclesOf(row: RowReader, room: number): { vehicle: VehicleInit; depots: Depots }[] {
  const depot = row.place("");
  const [start, end] = ["start", "end"].map((side) => row.place(side) ?? depot);
  const vehicle = { ...vehicleOf(row), startLocation: start?.location, endLocation: end?.location };
  const depots = { start: start?.description, end: end?.description };
  const count = row.number("count") ?? 1;
  if (count === 1) return [{ vehicle, depots }];
  if (!Number.isInteger(count) || count < 0 || count > room) {
    row.refuse(`a count is a whole number, and a fleet has at most ${LIMITS.vehicles.toLocaleString("en")}`, "count");
    return [{ vehicle, depots }];
  }
  return Array.from({ length: count }, (_, index) => ({
    vehicle: { ...vehicle, label: `${vehicle.label ?? "Vehicle"} ${index + 1}` },
    depots,
  }));
}

function vehicleOf(row: RowReader): VehicleInit {
  const roadVehicle = row.text("roadVehicle");
  const hasOwnWindows = ["startTimeWindow", "endTimeWindow"].some((prefix) =>
    DETAILS.some((field) => row.filled(prefix + field)),
  );
  // A shift bounds both ends of the route. One that only starts may run past midnight.
  const [shift, second] = row.spans("", hasOwnWindows ? [] : ["start"]);
  if (second) row.refuse("a vehicle has one shift; give it a break, or a row for each shift", "window");
  const windows = (prefix: string): WindowInit[] => {
    const [own] = row.windows(prefix, [], shift);
    const [startTime, endTime] = [shift?.start, shift?.end].map((time) => (time === undefined ? time : seconds(time)));
    return own || shift ? [{ ...own, startTime: own?.startTime ?? startTime, endTime: own?.endTime ?? endTime }] : [];
  };
  return {
    label: labelOf(row),
    startTags: roadVehicle === undefined ? [] : [`tourwright:${roadVehicle}`],
    travelMode: row.member("travelMode", Vehicle_TravelMode),
    unloadingPolicy: row.member("unloadingPolicy", Vehicle_UnloadingPolicy),
    costPerHour: row.number("costPerHour"),
    costPerTraveledHour: row.number("costPerTraveledHour"),
    costPerKilometer: row.number("costPerKilometer"),
    fixedCost: row.number("fixedCost"),
    usedIfRouteIsEmpty: row.truth("usedIfRouteIsEmpty"),
    travelDurationMultiple: row.number("travelDurationMultiple"),
    startTimeWindows: windows("startTimeWindow"),
    endTimeWindows: windows("endTimeWindow"),
    breakRule: breakRuleOf(row, shift),
  };
}

/** With a duration, the two times bound the break's start. Without one, they are the break itself. */
function breakRuleOf(row: RowReader, shift: Span | undefined): VehicleInit["breakRule"] {
  const spans = row.spans("break", [], shift);
  const given = row.seconds("breakDuration");
  if (given === 0 || (spans.length === 0 && given === undefined)) return undefined;
  const breakRequests = (spans.length > 0 ? spans : [{}]).flatMap(({ start, end }: Span) => {
    const duration = given ?? (end ?? NaN) - (start ?? NaN);
    const earliest = start ?? shift?.start ?? NaN;
    const latest = given === undefined ? earliest : (end ?? start ?? (shift?.end ?? NaN) - duration);
    if (!Number.isNaN(duration + earliest + latest)) {
      return [
        { earliestStartTime: seconds(earliest), latestStartTime: seconds(latest), minDuration: seconds(duration) },
      ];
    }
    if (given !== undefined) row.refuse("the break needs a time to start, or a shift to lie in", "breakDuration");
    else if (!row.filled("breakDuration")) row.refuse("the break needs a duration or an end", "breakDuration");
    return [];
  });
  return { breakRequests };
}
