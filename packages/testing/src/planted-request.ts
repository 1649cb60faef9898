// A random plan comes first, and then rules that it only just keeps. So all its shipments are known to fit.
import { create, type MessageInitShape } from "@bufbuild/protobuf";
import {
  OptimizeToursRequestSchema,
  OptimizeToursResponseSchema,
  type ShipmentSchema,
  type VehicleSchema,
} from "@tourwright/proto";
import fc from "fast-check";
import { Dice } from "./dice.js";
import { duration, timestamp } from "./time.js";

const TIGHT_RULES = [
  "pairs",
  "depotPickups",
  "windows",
  "twoWindows",
  "softWindows",
  "capacity",
  "rideLimits",
  "breaks",
  "frequency",
  "routeDuration",
  "routeDistance",
  "precedence",
  "allowedVehicles",
  "hourly",
] as const;
type TightRule = (typeof TIGHT_RULES)[number];

export interface Planting {
  readonly seed: number;
  readonly shipments: number;
  readonly rules: readonly TightRule[];
  /** Scales by how much the rules are wider than the plan needs. */
  readonly slack: number;
}

/** Plantings of `min` to `max` shipments. */
export function plantingsOf(min: number, max: number): fc.Arbitrary<Planting> {
  return fc.record({
    seed: fc.noShrink(fc.noBias(fc.nat())),
    shipments: fc.noBias(fc.integer({ min, max })),
    rules: fc.noBias(fc.subarray([...TIGHT_RULES], { minLength: 2, maxLength: 8 })),
    slack: fc.constantFrom(1, 0.3, 0.05),
  });
}

export const plantings = plantingsOf(10, 40);

const START = 1_800_000_000;
const MINUTE = 60;
const DEPOT = 0;

interface Visit {
  readonly shipment: number;
  readonly isPickup: boolean;
  readonly place: number;
  readonly service: number;
  time: number;
}

interface Tour {
  readonly visits: Visit[];
  readonly breaks: { start: number; length: number }[];
  end: number;
  meters: number;
}

/** A kilometre takes a minute. */
class Town {
  readonly points: number[][] = [[10, 10]];

  /** A new place, a few kilometres from another. */
  near(place: number, dice: Dice): number {
    return this.points.push(this.points[place].map((km) => km + 16 * (dice.fraction() - 0.5))) - 1;
  }

  seconds(from: number, to: number): number {
    const [a, b] = [this.points[from], this.points[to]];
    return Math.ceil(MINUTE * Math.hypot(a[0] - b[0], a[1] - b[1]));
  }

  meters(from: number, to: number): number {
    return 17 * this.seconds(from, to);
  }
}

function plantVisits(shipments: readonly number[], has: (rule: TightRule) => boolean, town: Town, dice: Dice): Visit[] {
  const visits: Visit[] = [];
  const aboard: number[] = [];
  const add = (shipment: number, isPickup: boolean, atDepot = false) => {
    const place = atDepot ? DEPOT : town.near(visits.at(-1)?.place ?? DEPOT, dice);
    visits.push({ shipment, isPickup, place, service: dice.seconds(0, atDepot ? 1 : 10), time: 0 });
  };
  for (let next = 0; next < shipments.length; ) {
    if (has("depotPickups") && dice.chance(0.8)) {
      const trip = shipments.slice(next, next + dice.int(2, 6));
      for (const shipment of trip) add(shipment, true, true);
      for (const shipment of trip) add(shipment, false);
      next += trip.length;
    } else {
      const isPair = has("pairs") && dice.chance(0.7);
      if (isPair) aboard.push(shipments[next]);
      add(shipments[next++], isPair);
    }
    while (aboard.length > 0 && (next === shipments.length || dice.chance()))
      add(aboard.splice(dice.int(0, aboard.length - 1), 1)[0], false);
  }
  return visits;
}

function plantTimes(visits: Visit[], breakCount: number, town: Town, dice: Dice): Tour {
  const tour: Tour = { visits, breaks: [], end: 0, meters: 0 };
  const gaps = Array.from({ length: breakCount }, (_, k) => Math.ceil(((k + 1) * visits.length) / (breakCount + 1)));
  let [time, place] = [0, DEPOT];
  [...visits, undefined].forEach((visit, gap) => {
    for (const _ of gaps.filter((at) => at === gap)) {
      const length = dice.seconds(15, 60);
      tour.breaks.push({ start: time, length });
      time += length;
    }
    time += town.seconds(place, visit?.place ?? DEPOT) + (dice.chance(0.2) ? dice.seconds(0, 15) : 0);
    tour.meters += town.meters(place, visit?.place ?? DEPOT);
    tour.end = time;
    if (!visit) return;
    visit.time = time;
    [time, place] = [time + visit.service, visit.place];
  });
  return tour;
}

function windowsFor({ time, place }: Visit, has: (rule: TightRule) => boolean, dice: Dice) {
  if (dice.chance(place === DEPOT ? 0.8 : 0.2)) return [];
  const [from, until] = [Math.max(0, time - dice.seconds(0, 30)), time + dice.seconds(0, 30)];
  const window = (start: number, end: number) => ({
    startTime: timestamp(START + start),
    endTime: timestamp(START + end),
  });
  if (has("twoWindows") && dice.chance(0.6)) {
    const [apart, width] = [dice.int(10 * MINUTE, 60 * MINUTE), dice.seconds(5, 30)];
    const isBefore = from - apart - width >= 0 && dice.chance();
    const other = isBefore ? window(from - apart - width, from - apart) : window(until + apart, until + apart + width);
    return isBefore ? [other, window(from, until)] : [window(from, until), other];
  }
  const soft = has("softWindows") && { softEndTime: timestamp(START + time), costPerHourAfterSoftEndTime: 100 };
  return has("windows") || soft ? [{ ...window(from, until), ...soft }] : [];
}

function breakRuleFor({ breaks, end }: Tour, hasFrequency: boolean, dice: Dice) {
  // Under a frequency rule a break may have to be longer than was asked for.
  const breakRequests = breaks.map(({ start, length }) => ({
    earliestStartTime: timestamp(START + Math.max(0, start - dice.seconds(0, 30))),
    latestStartTime: timestamp(START + start + dice.seconds(0, 30)),
    minDuration: duration(hasFrequency && dice.chance() ? dice.int(MINUTE, length) : length),
  }));
  const lengths = hasFrequency ? new Set([dice.pick(breaks).length, dice.pick(breaks).length]) : [];
  const frequencyConstraints = [...lengths].map((least) => {
    const counted = breaks.filter(({ length }) => length >= least);
    const stretches = [...counted, { start: end }].map(
      ({ start }, k) => start - (k > 0 ? counted[k - 1].start + counted[k - 1].length : 0),
    );
    return {
      minBreakDuration: duration(least),
      maxInterBreakDuration: duration(Math.max(least, ...stretches) + dice.seconds(0, 15)),
    };
  });
  return { breakRequests, frequencyConstraints };
}

function peakLoad({ visits }: Tour, amounts: readonly number[]): number {
  const pickedUp = new Set(visits.filter((visit) => visit.isPickup).map((visit) => visit.shipment));
  let load = visits.reduce((sum, { shipment }) => sum + (pickedUp.has(shipment) ? 0 : amounts[shipment]), 0);
  let peak = load;
  for (const { shipment, isPickup } of visits) {
    load += isPickup ? amounts[shipment] : -amounts[shipment];
    peak = Math.max(peak, load);
  }
  return peak;
}

/** A request, and a response that serves all of it. */
export function plantedRequest({ seed, shipments: count, rules, slack }: Planting) {
  const has = (rule: TightRule) => rules.includes(rule);
  const plan = new Dice(seed, "plan", MINUTE);
  const town = new Town();
  const all = [...Array(count).keys()];
  const vehicleCount = plan.int(Math.ceil(count / 14), Math.ceil(count / 6));
  const tours = Array.from({ length: vehicleCount }, (_, vehicle) => {
    const visits = plantVisits(
      all.filter((shipment) => shipment % vehicleCount === vehicle),
      has,
      town,
      plan,
    );
    return plantTimes(visits, has("breaks") || has("frequency") ? plan.int(1, 2) : 0, town, plan);
  });
  // Short ticks from here on make all margins narrow.
  const dice = new Dice(seed, "rules", slack * MINUTE);
  const visits = tours.flatMap((tour) => tour.visits);
  const amounts = all.map(() => dice.int(1, 9));
  const shipments = all.map((index): MessageInitShape<typeof ShipmentSchema> => {
    const own = visits.filter((visit) => visit.shipment === index);
    const requests = (isPickup: boolean) =>
      own
        .filter((visit) => visit.isPickup === isPickup)
        .map((visit) => ({
          tags: [`${visit.place}`],
          duration: duration(visit.service),
          timeWindows: windowsFor(visit, has, dice),
        }));
    const isLimited = has("rideLimits") && own.length === 2 && dice.chance(0.8);
    const others = dice.some([...tours.keys()]).filter((vehicle) => vehicle !== index % vehicleCount);
    return {
      pickups: requests(true),
      deliveries: requests(false),
      loadDemands: { kg: { amount: BigInt(amounts[index]) } },
      pickupToDeliveryTimeLimit: isLimited ? duration(own[1].time - own[0].time + dice.seconds(0, 10)) : undefined,
      allowedVehicleIndices: has("allowedVehicles") && dice.chance() ? [index % vehicleCount, ...others] : [],
    };
  });
  const vehicles = tours.map(
    (tour): MessageInitShape<typeof VehicleSchema> => ({
      startTags: [`${DEPOT}`],
      endTags: [`${DEPOT}`],
      costPerKilometer: 1,
      costPerHour: has("hourly") ? 40 : 0,
      loadLimits: has("capacity") ? { kg: { maxLoad: BigInt(peakLoad(tour, amounts) + dice.int(0, 3 * slack)) } } : {},
      breakRule: tour.breaks.length > 0 ? breakRuleFor(tour, has("frequency"), dice) : undefined,
      routeDurationLimit: has("routeDuration") ? { maxDuration: duration(tour.end + dice.seconds(0, 15)) } : undefined,
      routeDistanceLimit: has("routeDistance")
        ? { maxMeters: BigInt(tour.meters + dice.int(0, 5000 * slack)) }
        : undefined,
    }),
  );
  const precedenceRules = Array.from({ length: has("precedence") ? count >> 2 : 0 }, () =>
    [dice.pick(visits), dice.pick(visits)].sort((a, b) => a.time - b.time),
  )
    .filter(([first, second]) => first.shipment !== second.shipment)
    .map(([first, second]) => ({
      firstIndex: first.shipment,
      firstIsDelivery: !first.isPickup,
      secondIndex: second.shipment,
      secondIsDelivery: !second.isPickup,
      offsetDuration: duration(Math.max(0, second.time - first.time - dice.seconds(0, 60))),
    }));
  const places = [...town.points.keys()];
  const rows = places.map((from) => ({
    durations: places.map((to) => duration(town.seconds(from, to))),
    meters: places.map((to) => town.meters(from, to)),
  }));
  const model = {
    globalStartTime: timestamp(START),
    globalEndTime: timestamp(START + Math.max(...tours.map((tour) => tour.end)) + 180 * MINUTE),
    shipments,
    vehicles,
    precedenceRules,
    durationDistanceMatrices: [{ rows }],
    durationDistanceMatrixSrcTags: places.map(String),
    durationDistanceMatrixDstTags: places.map(String),
  };
  return { request: create(OptimizeToursRequestSchema, { model }), planted: responseOf(tours) };
}

function responseOf(tours: readonly Tour[]) {
  const routes = tours.map((tour, vehicleIndex) => ({
    vehicleIndex,
    vehicleStartTime: timestamp(START),
    vehicleEndTime: timestamp(START + tour.end),
    visits: tour.visits.map(({ shipment, isPickup, time }) => ({
      shipmentIndex: shipment,
      isPickup,
      startTime: timestamp(START + time),
    })),
    breaks: tour.breaks.map(({ start, length }) => ({
      startTime: timestamp(START + start),
      duration: duration(length),
    })),
  }));
  return create(OptimizeToursResponseSchema, { routes });
}
