// The generated day of the other benchmarks, each time stretched in one direction.
import { generatedRequest } from "../search/generated.js";

type Fields = Record<string, unknown>;

interface Shipment extends Fields {
  deliveries: Fields[];
}

interface Model extends Fields {
  globalStartTime: string;
  shipments: Shipment[];
  vehicles: Fields[];
}

export interface Shape {
  /** What the size counts. */
  readonly unit: string;
  readonly usualSize: number;
  readonly request: (size: number) => object;
}

const DAY_SECONDS = 11 * 3600;

function stretched(shipments: number, change: (model: Model) => void, pairs: boolean = false): object {
  const request = generatedRequest({ shipments, pairs }) as { model: Model };
  change(request.model);
  return request;
}

function timeIn({ globalStartTime }: Model, seconds: number): string {
  return new Date(Date.parse(globalStartTime) + 1000 * Math.round(seconds)).toISOString();
}

function listOf<Item>(length: number, item: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => item(index));
}

function forOneVehicleAllYear(model: Model, loadLimits: object): void {
  model.vehicles = [{ ...model.vehicles[0], loadLimits }];
  model.globalEndTime = timeIn(model, 360 * 86_400);
}

function addWindows(model: Model, count: number): void {
  const period = DAY_SECONDS / count;
  model.shipments.forEach(({ deliveries: [visit] }, index) => {
    visit.timeWindows = listOf(count, (slot) => {
      const opens = period * (slot + (index % 4) / 8);
      return { startTime: timeIn(model, opens), endTime: timeIn(model, opens + period / 4) };
    });
  });
  for (const vehicle of model.vehicles) vehicle.costPerHour = 25;
}

function addAlternatives(model: Model, count: number): void {
  const visits = model.shipments.map(({ deliveries }) => deliveries[0]);
  const from = (first: number): Fields[] => listOf(count, (step) => visits[(first + 7 * step) % visits.length]);
  model.shipments.forEach((shipment, index) => {
    Object.assign(shipment, { pickups: from(index + 1), deliveries: from(3 * index) });
  });
}

function addLoadTypes(model: Model, count: number): void {
  const byType = (entry: (type: number) => object): object =>
    Object.fromEntries(listOf(count, (type) => [`item ${type}`, entry(type)]));
  model.shipments.forEach((shipment, index) => {
    shipment.loadDemands = byType((type) => ({ amount: 1 + ((index * type) % 5) }));
  });
  for (const vehicle of model.vehicles) vehicle.loadLimits = byType(() => ({ maxLoad: 100 }));
}

function addGates(model: Model): void {
  model.transitionAttributes = model.shipments.map(({ deliveries: [visit] }, index) => {
    const tag = `yard ${index}`;
    visit.tags = [tag];
    return { srcTag: tag, excludedDstTag: tag, delay: `${30 * (1 + (index % 3))}s` };
  });
}

function giveEachDriverAHome(model: Model): void {
  model.vehicles = model.shipments
    .filter((_, index) => index % 4 === 0)
    .map(({ deliveries: [{ arrivalLocation: home }] }) => ({
      ...model.vehicles[0],
      startLocation: home,
      endLocation: home,
    }));
}

function pickUpAtTheDepot({ shipments, vehicles }: Model): void {
  for (const shipment of shipments) shipment.pickups = [{ arrivalLocation: vehicles[0].startLocation }];
}

export const SHAPES: Record<string, Shape> = {
  plain: { unit: "shipments", usualSize: 1000, request: (size) => generatedRequest({ shipments: size }) },
  tour: {
    unit: "stops",
    usualSize: 1500,
    request: (size) => stretched(size, (model) => forOneVehicleAllYear(model, {})),
  },
  courier: {
    unit: "pairs",
    usualSize: 400,
    request: (size) => stretched(size, (model) => forOneVehicleAllYear(model, { kg: { maxLoad: 300 } }), true),
  },
  depot: { unit: "pairs", usualSize: 1000, request: (size) => stretched(size, pickUpAtTheDepot) },
  windows: { unit: "each", usualSize: 80, request: (size) => stretched(300, (model) => addWindows(model, size)) },
  alternatives: {
    unit: "each",
    usualSize: 15,
    request: (size) => stretched(250, (model) => addAlternatives(model, size), true),
  },
  loads: { unit: "types", usualSize: 60, request: (size) => stretched(300, (model) => addLoadTypes(model, size)) },
  gates: { unit: "attributes", usualSize: 1500, request: (size) => stretched(size, addGates) },
  homes: { unit: "shipments", usualSize: 1000, request: (size) => stretched(size, giveEachDriverAHome) },
};
