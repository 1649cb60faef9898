// The buttons that change a plan. Each shows nothing where the plan cannot be changed.

import type { Plan, Route } from "@tourwright/formats/internal/view";
import type { VNode } from "preact";
import { adjuster, move, type StopId, shift, toggleRouteLock, toggleStopLock } from "./adjusting.js";
import { routeColor } from "./format.js";

export function LockMark(): VNode {
  return (
    <svg class="lock" viewBox="0 0 12 12" role="img" aria-label="Locked">
      <path d="M2 5h8v6H2z" fill="currentColor" />
      <path d="M4 5V3.5a2 2 0 0 1 4 0V5" fill="none" stroke="currentColor" stroke-width="1.3" />
    </svg>
  );
}

export function VehicleChoice({ stop, vehicle }: { stop: StopId; vehicle?: number }): VNode | null {
  const adjust = adjuster.value;
  if (!adjust) return null;
  const choose = (event: Event): void => {
    const list = event.target as HTMLSelectElement;
    if (list.value === "") adjust.apply({ kind: "unassign", shipment: stop.shipment });
    else move(adjust, stop, Number(list.value));
    // It shows the new vehicle only once the plan has it.
    list.value = String(vehicle ?? "");
  };
  return (
    <select
      aria-label="Vehicle of this stop"
      value={vehicle ?? ""}
      disabled={!adjust.canMove(stop.shipment)}
      onChange={choose}
    >
      <option value="">{vehicle === undefined ? "Put on a route…" : "No vehicle"}</option>
      {adjust.fleet.map((member) => (
        <option key={member.vehicle} value={member.vehicle} disabled={!member.canReceive}>
          {member.name}
        </option>
      ))}
    </select>
  );
}

export function StopControls({ route, position }: { route: Route; position: number }): VNode | null {
  const adjust = adjuster.value;
  if (!adjust) return null;
  const stop = route.visits[position];
  const canMove = adjust.canMove(stop.shipment);
  return (
    <div class="controls">
      <button type="button" aria-disabled={!canMove || position === 0} onClick={() => shift(adjust, stop, -1)}>
        Earlier
      </button>
      <button
        type="button"
        aria-disabled={!canMove || position === route.visits.length - 1}
        onClick={() => shift(adjust, stop, 1)}
      >
        Later
      </button>
      <VehicleChoice stop={stop} vehicle={route.vehicle} />
      <button
        type="button"
        title="When you solve again, a locked stop keeps its vehicle and about its time"
        onClick={() => toggleStopLock(adjust, stop.shipment)}
      >
        {adjust.stopLocks.has(stop.shipment) ? "Unlock stop" : "Lock stop"}
      </button>
    </div>
  );
}

export function RouteControls({ vehicle }: { vehicle: number }): VNode | null {
  const adjust = adjuster.value;
  if (!adjust) return null;
  const { isLocked } = adjust.fleet[vehicle];
  return (
    <div class="controls">
      <button
        type="button"
        title="When you solve again, a locked route stays as it is"
        onClick={() => toggleRouteLock(adjust, vehicle)}
      >
        {isLocked ? "Unlock route" : "Lock route"}
      </button>
      <button type="button" disabled={isLocked} onClick={() => adjust.apply({ kind: "take-out", vehicle })}>
        Take vehicle out
      </button>
      <button type="button" onClick={() => adjust.saveDriverSheet(vehicle)}>
        Driver's sheet
      </button>
    </div>
  );
}

export function IdleVehicles({ plan }: { plan: Plan }): VNode | null {
  const adjust = adjuster.value;
  const used = new Set(plan.routes.map(({ vehicle }) => vehicle));
  const idle = adjust?.fleet.filter(({ vehicle }) => !used.has(vehicle)) ?? [];
  if (!adjust || idle.length === 0) return null;
  return (
    <ul class="idle" aria-label="Vehicles with no route">
      {idle.map(({ vehicle, name, isOut, isLocked }) => (
        <li key={vehicle} style={{ "--route": routeColor(vehicle) }}>
          <span class="name swatched grow">
            {isLocked && <LockMark />}
            {name}
          </span>
          {isLocked && (
            <button type="button" aria-label={`Unlock ${name}`} onClick={() => toggleRouteLock(adjust, vehicle)}>
              Unlock
            </button>
          )}
          <span class={isOut ? "tag warning" : "tag"}>{isOut ? "out" : isLocked ? "kept empty" : "not needed"}</span>
          <button
            type="button"
            data-vehicle={vehicle}
            aria-label={`${isOut ? "Bring back" : "Take out"} ${name}`}
            onClick={() => adjust.apply({ kind: isOut ? "bring-back" : "take-out", vehicle })}
          >
            {isOut ? "Bring back" : "Take out"}
          </button>
        </li>
      ))}
    </ul>
  );
}
