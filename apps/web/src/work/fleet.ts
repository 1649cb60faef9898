import type { Sheet } from "@tourwright/formats/internal";
import type { Point } from "@tourwright/formats/internal/view";

/** What the short form asks for. Empty texts are left open. */
export interface Fleet {
  readonly count: number;
  /** An address, or coordinates. */
  readonly depot: string;
  /** By the field of the orders' load. */
  readonly capacities: Readonly<Record<string, string>>;
  readonly shiftStart: string;
  readonly shiftEnd: string;
  readonly lunchMinutes: string;
  readonly lunchEarliest: string;
  readonly lunchLatest: string;
}

/** With no costs, every plan would be as good as any other. These favour few vans and short days. */
const COSTS = [
  ["Cost per day", "fixedCost", "50"],
  ["Cost per hour", "costPerHour", "25"],
  ["Cost per km", "costPerKilometer", "0.3"],
];

export function loadFieldsOf(sheets: readonly Sheet[]): string[] {
  return [...new Set(sheets.flatMap(({ fields }) => fields.filter((field) => /^demand\b/.test(field))))];
}

export function unitOf(loadField: string): string | undefined {
  return /\((.+)\)/.exec(loadField)?.[1];
}

export function pointText([latitude, longitude]: Point): string {
  return `${latitude.toFixed(6)}, ${longitude.toFixed(6)}`;
}

export function fleetSheet(fleet: Fleet): Sheet {
  const lunch = [
    ["Lunch (min)", "breakDuration (min)", fleet.lunchMinutes],
    ["Lunch from", "breakStartTime", fleet.lunchEarliest],
    ["Lunch by", "breakEndTime", fleet.lunchLatest],
  ];
  const columns = [
    ["Depot", "address", fleet.depot],
    ...Object.entries(fleet.capacities).map(([load, amount]) => [
      load.replace("demand", "Capacity"),
      load.replace("demand", "capacity"),
      amount,
    ]),
    ["Shift start", "startTime", fleet.shiftStart],
    ["Shift end", "endTime", fleet.shiftEnd],
    ...(Number(fleet.lunchMinutes) > 0 ? lunch : []),
    ...COSTS,
  ];
  const [headings, fields, cells] = [0, 1, 2].map((part) => columns.map((column) => column[part]));
  return {
    name: "Fleet",
    kind: "vehicles",
    headings: ["Name", ...headings],
    fields: ["label", ...fields],
    rows: Array.from({ length: fleet.count }, (_, index) => [`Van ${index + 1}`, ...cells]),
  };
}
