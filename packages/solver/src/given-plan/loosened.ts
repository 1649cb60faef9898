import type { Breach } from "@tourwright/checker/internal";
import type { ShipmentModel } from "@tourwright/proto";

/** By the last name in a breach's path: the way in which that bound gives. */
const GIVES: ReadonlyMap<unknown, 1 | -1> = new Map([
  ["start_time", -1],
  ["end_time", 1],
  ["global_start_time", -1],
  ["global_end_time", 1],
  ["earliest_start_time", -1],
  ["latest_start_time", 1],
  ["min_duration", -1],
  ["max_duration", 1],
  ["max_meters", 1],
  ["max_inter_break_duration", 1],
  ["offset_duration", -1],
  ["pickup_to_delivery_time_limit", 1],
  ["pickup_to_delivery_absolute_detour_limit", 1],
  ["pickup_to_delivery_relative_detour_limit", 1],
]);

/** The model with each bound on a time or a distance that is broken moved just far enough. It shares all else with the original. */
export function loosened(model: ShipmentModel, breaches: readonly Breach[]): ShipmentModel {
  // Of several breaches of one bound, the largest comes last and stays.
  const byField = new Map(
    breaches.toSorted((a, b) => (a.excess ?? 0) - (b.excess ?? 0)).map((breach) => [breach.path.join(), breach]),
  );
  return [...byField.values()].reduce((result, { path, excess }) => {
    const way = GIVES.get(path.at(-1));
    return way && excess ? (moved(result, path, way * excess) as ShipmentModel) : result;
  }, model);
}

/** A copy in which the number, duration or time at the path is greater by `change`. */
function moved(value: unknown, [step, ...rest]: Breach["path"], change: number): unknown {
  if (typeof value === "number") return value + change;
  if (typeof value === "bigint") return value + BigInt(change);
  if (Array.isArray(value)) return value.with(Number(step), moved(value[Number(step)], rest, change));
  const fields = (value ?? { seconds: 0n, nanos: 0 }) as Record<string, unknown>;
  if (step === undefined) return { ...fields, seconds: (fields.seconds as bigint) + BigInt(change) };
  const name = String(step).replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
  return { ...fields, [name]: moved(fields[name], rest, change) };
}
