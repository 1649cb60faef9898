// Answers Valhalla's calls, with a server's default limits, from a `RoadEngine`.
import { encode } from "@mapbox/polyline";

const MAX_PAIRS = 2500;
const failure = (code, error) => ({ status: 400, body: { error_code: code, error } });
const placeOf = ({ lat, lon, heading, preferred_side }) => ({
  latitude: lat,
  longitude: lon,
  heading,
  sideOfRoad: preferred_side === "same",
});

function profileOf({ costing, costing_options }) {
  const { use_tolls, use_highways, use_ferry, axle_load, ...size } = costing_options?.[costing] ?? {};
  const vehicle = { truck: { kind: "truck", size: { ...size, axleLoad: axle_load } }, bicycle: { kind: "bicycle" } }[
    costing
  ];
  const avoidances = { avoidTolls: use_tolls === 0, avoidHighways: use_highways === 0, avoidFerries: use_ferry === 0 };
  return { walking: costing === "pedestrian", twoWheeler: costing === "motorcycle", vehicle, ...avoidances };
}

/** Rows of seconds and of metres, with null where there is no leg. */
export async function tableOn(roads, sources, targets, profile) {
  const places = [...sources, ...targets];
  const { seconds, meters } = await roads.legs(places, profile);
  const rowsOf = (cells) =>
    sources.map((_, row) =>
      [...cells.subarray(row * places.length + sources.length, (row + 1) * places.length)].map((cell) =>
        Number.isFinite(cell) ? cell : null,
      ),
    );
  return { durations: rowsOf(seconds), distances: rowsOf(meters) };
}

export const shapeOf = (points) =>
  encode(
    points.map(({ latitude, longitude }) => [latitude, longitude]),
    6,
  );

export async function answerAsValhalla(action, query, roads) {
  const profile = profileOf(query);
  const isOnRoad = async (place) => (await roads.legs([place], profile)).seconds[0] === 0;
  const [locations, sources, targets] = [query.locations, query.sources, query.targets].map((list = []) =>
    list.map(placeOf),
  );
  if (action === "locate") {
    return {
      status: 200,
      body: await Promise.all(locations.map(async (place) => ({ edges: (await isOnRoad(place)) ? [{}] : null }))),
    };
  }
  if (sources.length * targets.length > MAX_PAIRS) return failure(150, "Exceeded max locations");
  for (const place of [...locations, ...sources, ...targets]) {
    if (!(await isOnRoad(place))) return failure(171, "No suitable edges near location");
  }
  if (action === "route") {
    const { durations, distances } = await tableOn(roads, [locations[0]], [locations[1]], profile);
    if (durations[0][0] === null) return failure(442, "No path could be found for input");
    const summary = { time: durations[0][0], length: distances[0][0] / 1000 };
    return {
      status: 200,
      body: { trip: { summary, legs: [{ shape: shapeOf(await roads.trace(...locations, profile)) }] } },
    };
  }
  const { durations: free, distances: meters } = await tableOn(roads, sources, targets, profile);
  const departure = query.date_time?.type === 1 && sources.length <= targets.length ? query.date_time.value : "";
  // Its only rush hour is from eight to nine on Monday, 1 March 2027.
  const durations = free.map((row) =>
    row.map((time) => time && time * (departure.startsWith("2027-03-01T08") ? 2 : 1)),
  );
  const distances = meters.map((row) => row.map((cell) => cell && cell / 1000));
  const verbose = durations.map((row, source) =>
    row.map((time, target) => ({ time, distance: distances[source][target] })),
  );
  return { status: 200, body: { sources_to_targets: query.verbose === false ? { durations, distances } : verbose } };
}
