// Random requests as dispatchers phrase them: with a depot, several parcels for an address, and prices that mean "no".
import { clone, create } from "@bufbuild/protobuf";
import type { Timestamp } from "@bufbuild/protobuf/wkt";
import {
  type OptimizeToursRequest,
  type Shipment_VisitRequest,
  Shipment_VisitRequestSchema,
  type ShipmentModel,
  ShipmentSchema,
  type TimeWindow,
  TimeWindowSchema,
} from "@tourwright/proto";
import { Dice } from "./dice.js";
import { type Recipe, randomRequest } from "./random-request.js";
import { duration, seconds, timestamp } from "./time.js";

const DAY = 86_400;

const isPlace = (tag: string) => /\d/.test(tag);

function moveTo(visit: Shipment_VisitRequest, hub: Shipment_VisitRequest, dice: Dice) {
  const place = hub.tags.find(isPlace)?.replace(/\D+/, "");
  visit.tags = place === undefined ? [] : [`to${place}`, `from${place}`];
  visit.arrivalLocation = hub.arrivalLocation;
  visit.departureLocation = undefined;
  visit.duration = duration(dice.chance() ? 0 : dice.seconds(0, 0.2));
  if (dice.chance(0.7)) visit.timeWindows = [];
}

function shareEnds({ shipments }: ShipmentModel, dice: Dice) {
  const hubs = shipments
    .slice(0, dice.int(1, 2))
    .map(({ pickups, deliveries }) => ({ ...(pickups[0] ?? deliveries[0]) }));
  const [sharing, returning, choosing] = [dice.pick([0.7, 1, 1]), dice.pick([0, 0, 0.4, 1]), dice.pick([0, 0, 0.5])];
  for (const shipment of dice.some(shipments, sharing)) {
    const wanted = dice.chance(returning) ? "deliveries" : "pickups";
    const side = shipment.pickups.length === 0 ? "pickups" : shipment.deliveries.length === 0 ? "deliveries" : wanted;
    const places = dice.chance(choosing) ? hubs : [dice.pick(hubs)];
    shipment[side] = places.map((hub, at) => {
      const visit = shipment[side][at] ?? create(Shipment_VisitRequestSchema);
      moveTo(visit, hub, dice);
      return visit;
    });
  }
}

function addParcels({ shipments }: ShipmentModel, dice: Dice) {
  for (const shipment of dice.some([...shipments])) {
    for (const visit of [...shipment.pickups, ...shipment.deliveries]) visit.duration = duration(dice.seconds(0, 0.3));
    for (const load of Object.values(shipment.loadDemands)) load.amount = BigInt(dice.int(0, 1));
    for (let more = dice.int(1, 2); more > 0; more--) shipments.push(clone(ShipmentSchema, shipment));
  }
}

function steepen({ shipments, vehicles }: ShipmentModel) {
  const visits = shipments.flatMap(({ pickups, deliveries }) => [...pickups, ...deliveries]);
  for (const window of visits.flatMap((visit) => visit.timeWindows)) {
    if (window.costPerHourAfterSoftEndTime) window.costPerHourAfterSoftEndTime *= 1000;
    if (window.costPerHourBeforeSoftStartTime) window.costPerHourBeforeSoftStartTime *= 1000;
  }
  for (const limit of vehicles.flatMap((vehicle) => Object.values(vehicle.loadLimits)))
    limit.costPerUnitAboveSoftMax *= 1e4;
  for (const shipment of shipments) if (shipment.penaltyCost !== undefined) shipment.penaltyCost = 1e7;
}

/** Leaves the hourly wage as the only reason to look at the clock. */
function payByTheHour({ shipments, vehicles }: ShipmentModel) {
  for (const visit of shipments.flatMap(({ pickups, deliveries }) => [...pickups, ...deliveries]))
    visit.timeWindows = [];
  for (const vehicle of vehicles)
    Object.assign(vehicle, { costPerHour: 30, breakRule: undefined, routeDurationLimit: undefined });
}

/** Spreads the fleet over three days, and repeats each visit's hours on some of them. */
function repeatDaily(model: ShipmentModel, dice: Dice) {
  const [begins, ends] = [seconds(model.globalStartTime), seconds(model.globalEndTime)];
  const period = DAY * Math.ceil((ends - begins + 1) / DAY);
  const on = (day: number, time: Timestamp | undefined) => time && timestamp(seconds(time) + day * period);
  const repeated = (windows: TimeWindow[], days: number[]) =>
    days.flatMap((day) =>
      (windows.length > 0 ? windows : [create(TimeWindowSchema)]).map((window) => ({
        ...window,
        startTime: on(day, window.startTime ?? timestamp(begins)),
        endTime: on(day, window.endTime ?? timestamp(ends)),
        softStartTime: on(day, window.softStartTime),
        softEndTime: on(day, window.softEndTime),
      })),
    );
  for (const { pickups, deliveries } of model.shipments) {
    const visits = [...pickups, ...deliveries];
    // Only a lone window may be soft.
    const isSoft = visits.some((visit) => visit.timeWindows.some((one) => one.softStartTime ?? one.softEndTime));
    const days = isSoft ? [dice.int(0, 2)] : dice.pick([[0, 1, 2], [0, 1, 2], [0, 2], [1]]);
    for (const visit of visits) visit.timeWindows = repeated(visit.timeWindows, days);
  }
  for (const [index, vehicle] of model.vehicles.entries()) {
    vehicle.startTimeWindows = repeated(vehicle.startTimeWindows, [index % 3]);
    vehicle.endTimeWindows = repeated(vehicle.endTimeWindows, [index % 3]);
    for (const pause of vehicle.breakRule?.breakRequests ?? []) {
      pause.earliestStartTime = on(index % 3, pause.earliestStartTime);
      pause.latestStartTime = on(index % 3, pause.latestStartTime);
    }
  }
  model.globalEndTime = on(2, model.globalEndTime);
}

export function randomWorkday(recipe: Recipe): OptimizeToursRequest {
  const request = randomRequest(recipe);
  const model = request.model as ShipmentModel;
  const dice = new Dice(recipe.seed, "workday", recipe.tick);
  if (dice.chance(0.8)) shareEnds(model, dice);
  if (dice.chance(0.4)) addParcels(model, dice);
  if (dice.chance(0.5)) steepen(model);
  if (dice.chance(0.2)) payByTheHour(model);
  else if (dice.chance(0.3)) repeatDaily(model, dice);
  return request;
}
