// Requests on a straight road, small enough to work out by hand. Place "3" is 300 s and 3 km from place "0".
import { fromJson, type JsonObject, toJson } from "@bufbuild/protobuf";
import {
  OptimizeToursRequestSchema,
  type OptimizeToursResponse,
  OptimizeToursResponseSchema,
  ShipmentRouteSchema,
} from "@tourwright/proto";

const PLACES = [0, 1, 2, 3, 4, 5];

/** A timestamp, in seconds from the model's start. */
export function at(seconds: number): string {
  return new Date(seconds * 1000).toISOString().replace(".000", "");
}

export function between(start: number, end: number): JsonObject {
  return { startTime: at(start), endTime: at(end) };
}

export function visit(place: number, more: JsonObject = {}): JsonObject {
  return { ...more, tags: [`${place}`, ...((more.tags as string[]) ?? [])] };
}

export function delivery(place: number, more: JsonObject = {}, visitMore: JsonObject = {}): JsonObject {
  return { deliveries: [visit(place, visitMore)], ...more };
}

export function pickup(place: number, more: JsonObject = {}, visitMore: JsonObject = {}): JsonObject {
  return { pickups: [visit(place, visitMore)], ...more };
}

export function ride(from: number, to: number, more: JsonObject = {}): JsonObject {
  return { ...pickup(from), ...delivery(to), ...more };
}

export function kg(amount: number): JsonObject {
  return { loadDemands: { kg: { amount } } };
}

/** A vehicle based at place 0, at a cost of 1 a kilometre. */
export function van(more: JsonObject = {}): JsonObject {
  return { startTags: ["0"], endTags: ["0"], costPerKilometer: 1, ...more };
}

export function lineRequest(model: JsonObject, more: JsonObject = {}) {
  const rows = PLACES.map((from) => ({
    durations: PLACES.map((to) => `${100 * Math.abs(from - to)}s`),
    meters: PLACES.map((to) => 1000 * Math.abs(from - to)),
  }));
  return fromJson(OptimizeToursRequestSchema, {
    model: {
      globalEndTime: at(10_000),
      vehicles: [van()],
      durationDistanceMatrixSrcTags: PLACES.map(String),
      durationDistanceMatrixDstTags: PLACES.map(String),
      durationDistanceMatrices: [{ rows }],
      ...model,
    },
    ...more,
  });
}

/** A route written as "0 p1@100 d1@300 600": the start, each pickup or delivery with its time, and the end. */
export function route(text: string, more: JsonObject = {}): JsonObject {
  const words = text.split(" ");
  const [start, end] = words.filter((word) => /^\d+$/.test(word)).map((word) => at(Number(word)));
  const visits = words.flatMap((word) => {
    const [, side, shipment, time] = /^([pd])(\d+)(?:@(\d+))?$/.exec(word) ?? [];
    return side
      ? [{ shipmentIndex: Number(shipment), isPickup: side === "p", startTime: time ? at(Number(time)) : null }]
      : [];
  });
  return { vehicleStartTime: start ?? null, vehicleEndTime: end ?? null, visits, ...more };
}

/** A plan with one route for each vehicle in turn. */
export function plan(...routes: (string | JsonObject)[]) {
  return fromJson(OptimizeToursResponseSchema, {
    routes: routes.map((one, vehicleIndex) => ({ vehicleIndex, ...(typeof one === "string" ? route(one) : one) })),
  });
}

/** The routes in the notation of `route`. */
export function written({ routes }: OptimizeToursResponse, withTimes = true): string[] {
  return routes.map(({ vehicleStartTime, visits, vehicleEndTime }) => {
    const words = visits.map(
      (one) => `${one.isPickup ? "p" : "d"}${one.shipmentIndex}${withTimes ? `@${one.startTime?.seconds}` : ""}`,
    );
    return (withTimes ? [vehicleStartTime?.seconds, ...words, vehicleEndTime?.seconds] : words).join(" ").trim();
  });
}

export function routeJson(response: OptimizeToursResponse | undefined, vehicle = 0) {
  return response && toJson(ShipmentRouteSchema, response.routes[vehicle]);
}
