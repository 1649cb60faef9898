import * as v from "valibot";
import { positionsIn } from "../position.js";
import { excerpt, ReadError } from "../read-error.js";

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const isAmount = (value: unknown): boolean => typeof value === "number" && value >= 0 && value < 2 ** 53;
const count = v.custom<number>(isCount, ({ received }) => `expected a whole number from 0 to 2^53, found ${received}`);
const counts = v.array(count);
const coordinates = v.pipe(
  v.array(v.number()),
  v.check(
    (pair) => pair.length >= 2 && Math.abs(pair[0]) <= 180 && Math.abs(pair[1]) <= 90,
    "expected [longitude, latitude]",
  ),
);
const window = v.pipe(
  counts,
  v.check((pair) => pair.length === 2 && pair[0] <= pair[1], "expected [start, end], the start no later than the end"),
  v.check((pair) => pair[0] < 1e11, "expected seconds, but these look like milliseconds"),
);
// Checked a row at a time: a schema for each of millions of cells is slow.
const matrix = v.pipe(
  v.array(v.custom<number[]>((row) => Array.isArray(row) && row.every(isAmount), "expected numbers from 0")),
  v.check((rows) => rows.length > 0 && rows.every((row) => row.length === rows.length), "expected a square matrix"),
);

const taskEntries = {
  id: count,
  description: v.optional(v.string(), ""),
  location: v.optional(coordinates),
  location_index: v.optional(count),
  setup: v.optional(count, 0),
  service: v.optional(count, 0),
  setup_per_type: v.optional(v.record(v.string(), count)),
  service_per_type: v.optional(v.record(v.string(), count)),
  time_windows: v.optional(v.array(window), []),
};
const orderEntries = {
  amount: v.optional(counts),
  skills: v.optional(counts, []),
  priority: v.optional(v.pipe(count, v.maxValue(100)), 0),
};
const task = v.object(taskEntries);
const job = v.object({ ...taskEntries, ...orderEntries, delivery: v.optional(counts), pickup: v.optional(counts) });
const shipment = v.object({ ...orderEntries, pickup: task, delivery: task });

const vehicle = v.object({
  id: count,
  description: v.optional(v.string(), ""),
  profile: v.optional(v.string(), "car"),
  type: v.optional(v.string(), ""),
  start: v.optional(coordinates),
  start_index: v.optional(count),
  end: v.optional(coordinates),
  end_index: v.optional(count),
  capacity: v.optional(counts, []),
  costs: v.optional(
    v.object({
      fixed: v.optional(count, 0),
      per_hour: v.optional(count, 3600),
      per_task_hour: v.optional(count, 0),
      per_km: v.optional(count, 0),
    }),
    {},
  ),
  skills: v.optional(counts, []),
  time_window: v.optional(window),
  breaks: v.optional(
    v.array(
      v.object({
        id: count,
        description: v.optional(v.string()),
        time_windows: v.optional(v.array(window), []),
        service: v.optional(count, 0),
      }),
    ),
    [],
  ),
  speed_factor: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(5)), 1),
  max_tasks: v.optional(count),
  max_travel_time: v.optional(count),
  max_distance: v.optional(count),
  steps: v.optional(
    v.array(
      v.object({ type: v.picklist(["start", "job", "pickup", "delivery", "break", "end"]), id: v.optional(count) }),
    ),
    [],
  ),
});

const matrices = v.object({ durations: v.optional(matrix), distances: v.optional(matrix), costs: v.optional(matrix) });

const problem = v.object({
  vehicles: v.array(vehicle),
  jobs: v.optional(v.array(job), []),
  shipments: v.optional(v.array(shipment), []),
  matrices: v.optional(v.record(v.string(), matrices)),
  matrix: v.optional(matrix),
});

export type Task = v.InferOutput<typeof task>;
export type Job = v.InferOutput<typeof job>;
export type Vehicle = v.InferOutput<typeof vehicle>;
export type Matrices = v.InferOutput<typeof matrices>;
export interface Problem extends v.InferOutput<typeof problem> {
  /** The keys that nothing above reads, such as `vehicles[].breaks[].max_load`. */
  readonly unreadKeys: string[];
}

/** Undefined if the text is not VROOM's JSON. */
export function parseVroom(text: string): Problem | undefined {
  if (!/"(jobs|id)"\s*:/.test(text)) return undefined;
  let json: { jobs?: unknown; vehicles?: { id?: unknown }[]; shipments?: { pickup?: { id?: unknown } }[] };
  try {
    json = JSON.parse(text);
  } catch (error) {
    if (!/"(jobs"\s*:|location(_index)?"\s*:\s*[[\d])/.test(text)) return undefined;
    const [, problem, offset] = /^(.*?)(?: in JSON at position (\d+).*)?$/s.exec((error as Error).message) ?? [];
    throw new ReadError(`not valid JSON: ${excerpt(problem)}`, offset ? positionsIn(text)(Number(offset)) : {});
  }
  // A bare ShipmentModel has vehicles and shipments too, but no jobs and no ids.
  const vehicleId = json.vehicles?.[0]?.id;
  const looksLikeModel = /"(pickups|deliveries|model)"\s*:/.test(text);
  if (!json.jobs && json.shipments?.[0]?.pickup?.id === undefined && (vehicleId === undefined || looksLikeModel)) {
    return undefined;
  }
  const result = v.safeParse(problem, json, { abortEarly: true });
  if (result.success) return { ...result.output, unreadKeys: [...keysDropped(json, result.output, "", new Set())] };
  const [issue] = result.issues;
  const steps = issue.path?.map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`)) ?? [];
  throw vroomFault(steps.join("").slice(1), issue.received === "undefined" ? "is missing" : issue.message);
}

export function vroomFault(path: string, message: string): ReadError {
  return new ReadError(`${message} (in VROOM's format)`, { path });
}

function keysDropped(before: unknown, after: unknown, path: string, found: Set<string>): Set<string> {
  if (before === after || typeof before !== "object" || before === null) return found;
  for (const [key, value] of Object.entries(before)) {
    const here = Array.isArray(before) ? `${path}[]` : `${path}.${key}`;
    if (Object.hasOwn(after as object, key)) keysDropped(value, (after as Record<string, unknown>)[key], here, found);
    else found.add(here.slice(1));
  }
  return found;
}
