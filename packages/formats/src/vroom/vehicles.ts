import { loadsOf, seconds, type VehicleInit } from "../imported.js";
import { clip, type Horizon, windowsWithin } from "./horizon.js";
import type { Places, Warn } from "./places.js";
import type { Vehicle } from "./schema.js";

const LONGEST_DISPLAY_NAME = 63;

export function vehicleOf(vehicle: Vehicle, path: string, places: Places, horizon: Horizon, warn: Warn): VehicleInit {
  const shift = windowsWithin(vehicle.time_window ? [vehicle.time_window] : [], horizon);
  const ignore = vehicle.time_window !== undefined && shift.length === 0;
  if (ignore) warn(`vehicle ${vehicle.id} is left unused: it starts over a year after the first`);
  return {
    ...places.travelOf(vehicle, path),
    label: String(vehicle.id),
    displayName: [...vehicle.description].slice(0, LONGEST_DISPLAY_NAME).join(""),
    fixedCost: vehicle.costs.fixed,
    loadLimits: loadsOf(vehicle.capacity, (maxLoad) => ({ maxLoad })),
    startTimeWindows: shift,
    endTimeWindows: shift,
    breakRule: breakRuleOf(vehicle, horizon, warn),
    ignore,
  };
}

function breakRuleOf({ breaks, time_window }: Vehicle, horizon: Horizon, warn: Warn): VehicleInit["breakRule"] {
  const always = [time_window ?? [horizon.start, horizon.end]];
  const requests = breaks.flatMap(({ time_windows, service }) => {
    const windows = clip(time_windows.length > 0 ? time_windows : always, { ...horizon, end: horizon.end - service });
    if (windows.length > 1) warn("a break with several time windows keeps only its first");
    if (windows.length > 0 && service > 0) return [{ start: windows[0][0], end: windows[0][1], service }];
    warn("a break that takes no time, or lies outside all working hours, is left out");
    return [];
  });
  const breakRequests = requests
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .map(({ start, end, service }) => ({
      earliestStartTime: seconds(start),
      latestStartTime: seconds(end),
      minDuration: seconds(service),
    }));
  return breakRequests.length > 0 ? { breakRequests } : undefined;
}
