const DAY_START = Date.UTC(2025, 2, 3, 6) / 1000;

/** Evenly spread over [0, 1), and the same on every run. */
function scatter(index: number, axis: 0 | 1): number {
  return (index * (axis === 0 ? 0.7548776662466927 : 0.5698402909980532)) % 1;
}

function time(secondsIntoDay: number): string {
  return new Date((DAY_START + secondsIntoDay) * 1000).toISOString().replace(".000", "");
}

function range<Item>(size: number, item: (index: number) => Item): Item[] {
  return Array.from({ length: size }, (_, index) => item(index));
}

function model(shipments: number, vehicles: number, place: (index: number) => object, depot: object): object {
  return {
    globalStartTime: time(0),
    globalEndTime: time(14 * 3600),
    shipments: range(shipments, (index) => {
      const opens = Math.floor(scatter(index, 1) * 36000);
      const timeWindows = [{ startTime: time(opens), endTime: time(opens + 7200) }];
      return {
        label: `order ${index}`,
        deliveries: [{ ...place(index + 1), duration: "180s", timeWindows }],
        loadDemands: { weight: { amount: String(1 + (index % 30)) } },
      };
    }),
    vehicles: range(vehicles, (index) => ({
      label: `van ${index}`,
      ...depot,
      loadLimits: { weight: { maxLoad: "600" } },
      costPerKilometer: 0.5,
      costPerHour: 30,
    })),
  };
}

export function matrixRequest(places: number): object {
  const tags = range(places, String);
  const meters = (from: number, to: number): number =>
    Math.round(50_000 * Math.hypot(scatter(from, 0) - scatter(to, 0), scatter(from, 1) - scatter(to, 1)));
  const rows = range(places, (from) => ({
    durations: range(places, (to) => `${Math.round(meters(from, to) / 10)}s`),
    meters: range(places, (to) => meters(from, to)),
  }));
  return {
    model: {
      ...model(places - 1, places / 20, (index) => ({ tags: [tags[index]] }), { startTags: ["0"], endTags: ["0"] }),
      durationDistanceMatrixSrcTags: tags,
      durationDistanceMatrixDstTags: tags,
      durationDistanceMatrices: [{ rows }],
    },
  };
}

export function geodesicRequest(shipments: number, vehicles: number): object {
  const point = (index: number): object => ({
    latitude: 48.6 + 0.5 * scatter(index, 0),
    longitude: 2 + 0.7 * scatter(index, 1),
  });
  const depot = { startLocation: point(0), endLocation: point(0) };
  return {
    model: model(shipments, vehicles, (index) => ({ arrivalLocation: point(index) }), depot),
    useGeodesicDistances: true,
    geodesicMetersPerSecond: 10,
  };
}

export function response(visits: number): object {
  const perRoute = 50;
  const loads = (amount: number): object => ({ weight: { amount: String(amount) } });
  const routes = range(visits / perRoute, (vehicleIndex) => ({
    vehicleIndex,
    vehicleStartTime: time(0),
    vehicleEndTime: time(perRoute * 700),
    visits: range(perRoute, (stop) => ({
      shipmentIndex: vehicleIndex * perRoute + stop,
      shipmentLabel: `order ${vehicleIndex * perRoute + stop}`,
      startTime: time(stop * 600 + 420 + vehicleIndex),
      detour: `${stop * 500}s`,
      loadDemands: loads(-10),
    })),
    transitions: range(perRoute + 1, (stop) => ({
      startTime: time(stop * 600 + vehicleIndex),
      travelDuration: "400s",
      travelDistanceMeters: 4000 + scatter(stop, 0),
      waitDuration: "20s",
      totalDuration: "420s",
      vehicleLoads: loads(10 * (perRoute - stop)),
    })),
  }));
  return { routes };
}
