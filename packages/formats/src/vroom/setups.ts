import type { MessageInitShape } from "@bufbuild/protobuf";
import type { TransitionAttributesSchema } from "@tourwright/proto";
import { seconds } from "../imported.js";
import { type Horizon, tasksOf } from "./horizon.js";
import type { Problem, Task, Vehicle } from "./schema.js";

export type TransitionInit = MessageInitShape<typeof TransitionAttributesSchema>;

/** The tag of a task's place. */
export function placeOf({ location, location_index }: Pick<Task, "location" | "location_index">): string {
  return `at ${location_index ?? location?.slice(0, 2)}`;
}

export function startOf({ start, start_index }: Vehicle): string {
  return placeOf({ location: start, location_index: start_index });
}

/** VROOM spends `setup` only on coming from another place. That takes rules wherever a place is used twice. */
export class Setups {
  private readonly shared = new Set<string>();
  private readonly rules = new Map<string, TransitionInit>();
  private readonly isPriced: boolean;

  constructor(
    problem: Problem,
    private readonly horizon: Horizon,
  ) {
    const tasks = tasksOf(problem);
    const uses = new Map(problem.vehicles.map((vehicle) => [startOf(vehicle), 1]));
    for (const place of tasks.map(placeOf)) uses.set(place, (uses.get(place) ?? 0) + 1);
    for (const task of tasks) if (hasSetup(task) && uses.get(placeOf(task)) !== 1) this.shared.add(placeOf(task));
    this.isPriced = problem.vehicles.some(({ costs }) => costs.per_task_hour > 0);
  }

  get transitionAttributes(): TransitionInit[] {
    return [...this.rules.values()];
  }

  /** What a task or a vehicle's start at this place is tagged with. */
  tagsAt(place: string): string[] {
    return this.shared.has(place) ? [place] : [];
  }

  /**
   * How a task's setup is carried over. It is part of the `visit` at a place of its own, and otherwise a `delay` on the
   * way there. A delay ends before a window opens and is the same for all vehicles, so some tasks need a `choice` of two
   * visits: one with the setup, and one without that can only follow the same place.
   */
  wayOf(task: Task): "visit" | "delay" | "choice" {
    if (!hasSetup(task) || !this.shared.has(placeOf(task))) return "visit";
    return task.time_windows.length > 0 || task.setup_per_type || this.isPriced ? "choice" : "delay";
  }

  /** The tag of a visit that takes this long to reach from any other place. By default, it cannot be reached. */
  delayed(task: Task, delay: number = Infinity): string {
    const place = placeOf(task);
    const dstTag = delay === Infinity ? `still ${place}` : `${delay}s setup ${place}`;
    const span = this.horizon.end - this.horizon.start;
    this.rules.set(dstTag, { excludedSrcTag: place, dstTag, delay: seconds(Math.min(delay, span)) });
    return dstTag;
  }
}

function hasSetup({ setup, setup_per_type = {} }: Task): boolean {
  return setup > 0 || Object.values(setup_per_type).some(Boolean);
}
