import type { Sites } from "@tourwright/formats/internal/view";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Fleet, fleetSheet, loadFieldsOf, pointText, unitOf } from "../../work/fleet.js";
import { keyed, sheetsOf, withSheets } from "../../work/sheet-edits.js";
import type { Work } from "../../work/work.js";
import { edit } from "../history.js";
import { SiteMap } from "../site-map.js";
import { view } from "../state.js";
import { valueIn } from "./sheet-actions.js";

const MOST_VEHICLES = 1000;
const USUAL_FLEET: Fleet = {
  count: 3,
  depot: "",
  capacities: {},
  shiftStart: "08:00",
  shiftEnd: "17:00",
  lunchMinutes: "30",
  lunchEarliest: "11:30",
  lunchLatest: "13:30",
};

/** Stands in for a sheet of vehicles. */
export function FleetForm({ work, sites }: { work: Work; sites?: Sites }): VNode {
  const [fleet, setFleet] = useState(USUAL_FLEET);
  const [depots, setDepots] = useState<Sites["depots"]>([]);
  const text = (key: Exclude<keyof Fleet, "count" | "capacities">): { value: string; onInput(event: Event): void } => ({
    value: fleet[key],
    onInput: (event) => setFleet({ ...fleet, [key]: valueIn(event) }),
  });
  function submit(event: Event): void {
    event.preventDefault();
    edit(() => withSheets(work, [...sheetsOf(work), keyed(fleetSheet(fleet), true)]));
    view.value = "Orders";
  }
  const hasLunch = Number(fleet.lunchMinutes) > 0;
  return (
    <main class="request fleet">
      <form class="card form" aria-label="Your vehicles" onSubmit={submit}>
        <h2>Your vehicles</h2>
        <p class="muted">You can change each one afterwards. Or drop a sheet of them.</p>
        <label>
          How many
          <input
            type="number"
            required
            min={1}
            max={MOST_VEHICLES}
            defaultValue={String(USUAL_FLEET.count)}
            onInput={(event) => setFleet({ ...fleet, count: Number(valueIn(event)) })}
          />
        </label>
        {loadFieldsOf(sheetsOf(work)).map((field) => (
          <label key={field}>
            Each carries{unitOf(field) && ` (${unitOf(field)})`}
            <input
              type="number"
              min={0}
              step="any"
              placeholder="No limit"
              onInput={(event) => setFleet({ ...fleet, capacities: { ...fleet.capacities, [field]: valueIn(event) } })}
            />
          </label>
        ))}
        <label class="wide">
          Depot
          <input type="text" required placeholder="Its address, or click it on the map" {...text("depot")} />
        </label>
        <label class="first">
          Shift from
          <input type="time" required {...text("shiftStart")} />
        </label>
        <label>
          Shift until
          <input type="time" required {...text("shiftEnd")} />
        </label>
        <label class="first">
          Lunch (minutes)
          <input type="number" min={0} placeholder="None" {...text("lunchMinutes")} />
        </label>
        <label>
          Lunch starts from
          <input type="time" required disabled={!hasLunch} {...text("lunchEarliest")} />
        </label>
        <label>
          Lunch starts by
          <input type="time" required disabled={!hasLunch} {...text("lunchLatest")} />
        </label>
        <button type="submit" class="primary first">
          Continue
        </button>
      </form>
      <div class="beside">
        {sites && sites.stops.length > 0 && (
          <SiteMap
            sites={sites}
            marks={depots}
            onPick={(point) => {
              setFleet({ ...fleet, depot: pointText(point) });
              setDepots([point]);
            }}
          />
        )}
      </div>
    </main>
  );
}
