import { periodSeconds } from "../traffic/traffic.js";

export const MONDAY = { globalStartTime: "2027-03-01T06:00:00Z", globalEndTime: "2027-03-01T20:00:00Z" };

/** The length of the leg from a vehicle's start to the first visit, in the period at this time of that Monday in UTC. */
export function secondsOutAt(travel, time, vehicle = 0) {
  const period = travel.traffic?.starts.findLastIndex((start) => start <= Date.parse(`2027-03-01T${time}Z`) / 1000);
  const profile = travel.vehicleProfile[vehicle];
  const { seconds, multiples } = travel.traffic?.profiles[profile] ?? {};
  const ends = [travel.vehicleStart[vehicle], travel.visitArrival[0]];
  return periodSeconds(travel.profiles[profile], seconds?.[period], ...ends, 1) * (multiples?.[period] ?? 1);
}
