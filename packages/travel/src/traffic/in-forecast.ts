import type { ShipmentModel, Vehicle } from "@tourwright/proto";
import { isRoadVehicleTag } from "../road-vehicle.js";
import { sharedIntegers } from "../shared-arrays.js";
import { walks } from "../sphere-travel.js";
import type { Travel } from "../travel.js";
import type { Forecast } from "./forecast.js";
import { globalSpan, type Period, withTraffic } from "./traffic.js";

/** Puts travel in a forecast's periods. Walkers and bicycles that share their legs with others get a profile apart. */
export function inForecast(
  travel: Travel,
  periods: readonly Period[],
  forecast: Forecast,
  model: ShipmentModel,
): Travel {
  if (forecast.lacksTraffic) return { ...withTraffic(travel, periods, globalSpan(model)), lacksTraffic: true };
  if (forecast.isOwn || forecast.periods.length === 0) return withTraffic(travel, periods, globalSpan(model));
  const isSpared = model.vehicles.map(isNeverSlowed);
  const slowed = new Set(travel.vehicleProfile.filter((_, vehicle) => !isSpared[vehicle]));
  const shared = [
    ...new Set(travel.vehicleProfile.filter((profile, vehicle) => isSpared[vehicle] && slowed.has(profile))),
  ];
  const vehicleProfile = [...travel.vehicleProfile].map((profile, vehicle) =>
    isSpared[vehicle] && slowed.has(profile) ? travel.profiles.length + shared.indexOf(profile) : profile,
  );
  const profiles = [...travel.profiles, ...shared.map((profile) => travel.profiles[profile])];
  return withTraffic(
    { ...travel, profiles, vehicleProfile: sharedIntegers(vehicleProfile) },
    periods.map((period) => ({
      ...period,
      multiples: profiles.map((_, profile) => (slowed.has(profile) ? period.multiples[profile] : 1)),
    })),
    globalSpan(model),
  );
}

function isNeverSlowed(vehicle: Vehicle): boolean {
  return walks(vehicle) || vehicle.startTags.some((tag) => isRoadVehicleTag(tag) && /:\s*bicycle\s*$/i.test(tag));
}
