import type {
  OptimizeToursRequest,
  OptimizeToursResponse,
  Shipment_VisitRequest,
  ShipmentRoute,
  ShipmentRoute_Transition,
  Waypoint,
} from "@tourwright/proto";
import type { LatLng } from "@tourwright/proto/google/type/latlng_pb";

type Loads = [type: string, amount: bigint][];

/** One event of a plan, joined with what the request says of it. Times are Unix seconds. */
export interface Stop {
  readonly type: "start" | "pickup" | "delivery" | "break" | "end" | "skipped pickup" | "skipped delivery";
  /** Counts a route's visits from 1. */
  readonly number?: number;
  readonly shipmentIndex?: number;
  readonly shipment?: string;
  readonly visit?: string;
  readonly start?: number;
  readonly end?: number;
  readonly windowStart?: number;
  readonly windowEnd?: number;
  readonly location?: LatLng;
  /** Where the vehicle leaves from, if that is elsewhere. */
  readonly departure?: LatLng;
  /** Of the leg that leads here. */
  readonly meters?: number;
  readonly driveSeconds?: number;
  /** What is loaded or unloaded here. */
  readonly load?: Loads;
  /** What is aboard on leaving. */
  readonly aboard?: Loads;
}

function secondsOf(time?: { seconds: bigint }): number | undefined {
  return time && Number(time.seconds);
}

function locate(location?: LatLng, waypoint?: Waypoint): LatLng | undefined {
  return location ?? (waypoint?.locationType.case === "location" ? waypoint.locationType.value.latLng : undefined);
}

function loadsIn(loads: Record<string, { amount: bigint }> = {}): Loads {
  return Object.entries(loads)
    .filter(([, { amount }]) => amount !== 0n)
    .map(([type, { amount }]) => [type, amount < 0n ? -amount : amount]);
}

function legOf(transition?: ShipmentRoute_Transition): Pick<Stop, "meters" | "driveSeconds"> {
  return {
    meters: transition?.travelDistanceMeters,
    driveSeconds: transition && (secondsOf(transition.travelDuration) ?? 0),
  };
}

function describe(
  request: OptimizeToursRequest,
  shipmentIndex: number,
  visit?: Shipment_VisitRequest,
  start?: number,
): Omit<Stop, "type"> {
  const shipment = request.model?.shipments[shipmentIndex];
  const windows = visit?.timeWindows ?? [];
  const window = windows.find(({ endTime }) => (secondsOf(endTime) ?? Infinity) >= (start ?? 0)) ?? windows.at(-1);
  return {
    shipmentIndex,
    shipment: shipment?.label || shipment?.displayName || `shipment ${shipmentIndex}`,
    visit: visit?.label || undefined,
    windowStart: secondsOf(window?.startTime),
    windowEnd: secondsOf(window?.endTime),
    location: locate(visit?.arrivalLocation, visit?.arrivalWaypoint),
    departure: locate(visit?.departureLocation, visit?.departureWaypoint),
  };
}

export function vehicleName(request: OptimizeToursRequest, { vehicleIndex }: ShipmentRoute): string {
  const vehicle = request.model?.vehicles[vehicleIndex];
  return vehicle?.label || vehicle?.displayName || `vehicle ${vehicleIndex}`;
}

/** In order of time. Empty for a vehicle that stays at home. */
export function stopsOf(request: OptimizeToursRequest, route: ShipmentRoute): Stop[] {
  const { visits, transitions } = route;
  if (visits.length === 0 && transitions.length === 0) return [];
  const vehicle = request.model?.vehicles[route.vehicleIndex];
  const stops: Stop[] = [
    {
      type: "start",
      start: secondsOf(route.vehicleStartTime),
      location: locate(vehicle?.startLocation, vehicle?.startWaypoint),
      aboard: loadsIn(transitions[0]?.vehicleLoads),
    },
    ...visits.map((visit, index): Stop => {
      const shipment = request.model?.shipments[visit.shipmentIndex];
      const asked = (visit.isPickup ? shipment?.pickups : shipment?.deliveries)?.[visit.visitRequestIndex];
      const start = secondsOf(visit.startTime);
      return {
        ...describe(request, visit.shipmentIndex, asked, start),
        ...legOf(transitions[index]),
        type: visit.isPickup ? "pickup" : "delivery",
        number: index + 1,
        start,
        end: secondsOf(transitions[index + 1]?.startTime),
        load: loadsIn(visit.loadDemands),
        aboard: loadsIn(transitions[index + 1]?.vehicleLoads),
      };
    }),
    {
      ...legOf(transitions[visits.length]),
      type: "end",
      start: secondsOf(route.vehicleEndTime),
      location: locate(vehicle?.endLocation, vehicle?.endWaypoint),
    },
  ];
  for (const { startTime, duration } of route.breaks) {
    const start = secondsOf(startTime) ?? 0;
    const next = stops.findIndex((stop) => (stop.start ?? 0) > start);
    stops.splice(next < 0 ? stops.length : next, 0, { type: "break", start, end: start + (secondsOf(duration) ?? 0) });
  }
  return stops;
}

/** The first pickup and the first delivery of each shipment that is not served. */
export function skippedStops(request: OptimizeToursRequest, response: OptimizeToursResponse): Stop[] {
  return response.skippedShipments.flatMap(({ index }) => {
    const shipment = request.model?.shipments[index];
    const stop = (type: Stop["type"], visit?: Shipment_VisitRequest): Stop[] =>
      visit ? [{ ...describe(request, index, visit), type, load: loadsIn(shipment?.loadDemands) }] : [];
    return [...stop("skipped pickup", shipment?.pickups[0]), ...stop("skipped delivery", shipment?.deliveries[0])];
  });
}
