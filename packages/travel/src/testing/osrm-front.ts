// Reads OSRM's URLs, as its documentation describes them, and has Valhalla answer in OSRM's format.

/** The stock car profile can exclude each of these, but no two together. */
const EXCLUDABLE = { toll: "use_tolls", motorway: "use_highways", ferry: "use_ferry" };
const OPTIONS = {
  table: ["sources", "destinations", "annotations"],
  route: ["overview", "geometries"],
  both: ["bearings", "approaches", "exclude", "generate_hints"],
};
const CODES = { 150: "TooBig", 154: "NoRoute", 170: "NoRoute", 171: "NoSegment", 442: "NoRoute" };
const failure = (code, message = code) => ({ status: 400, body: { code, message } });

export async function answerAsOsrm({ pathname, searchParams }, valhalla) {
  const [, service, coordinates] = /\/(table|route)\/v1\/\w+\/([-\d.,;]+)$/.exec(pathname) ?? [];
  if (!service) return failure("InvalidUrl");
  const known = [...OPTIONS[service], ...OPTIONS.both];
  if ([...searchParams.keys()].some((name) => !known.includes(name))) return failure("InvalidQuery");
  const list = (name) => searchParams.get(name)?.split(";");
  const points = coordinates.split(";").map((pair) => pair.split(",").map(Number));
  const [bearings, approaches] = [list("bearings"), list("approaches")];
  if (points.length < 2 || [bearings, approaches].some((each) => each && each.length !== points.length)) {
    return failure("InvalidOptions");
  }
  const exclude = searchParams.get("exclude");
  if (exclude && !EXCLUDABLE[exclude]) return failure("InvalidValue", "Exclude flag combination is not supported.");

  const locations = points.map(([lon, lat], index) => ({
    lon,
    lat,
    // OSRM uses the one road that it reports. Valhalla would also try a better connected one.
    minimum_reachability: 0,
    heading: bearings?.[index] ? Number.parseInt(bearings[index], 10) : undefined,
    preferred_side: approaches?.[index] === "curb" ? "same" : undefined,
  }));
  const costing = { costing: "auto", costing_options: { auto: exclude ? { [EXCLUDABLE[exclude]]: 0 } : {} } };
  const located = await valhalla("locate", { locations: points.map(([lon, lat]) => ({ lon, lat })), ...costing });
  if (located.body.some((found) => !found.edges?.length)) return failure("NoSegment");
  const pick = (name) => list(name)?.map((index) => locations[index]) ?? locations;
  const asked = { ...costing, format: "osrm" };
  const reply = await (service === "table"
    ? valhalla("sources_to_targets", { ...asked, sources: pick("sources"), targets: pick("destinations") })
    : valhalla("route", { ...asked, locations, shape_format: searchParams.get("geometries") ?? "polyline5" }));
  if (reply.status !== 200) return failure(CODES[reply.body.error_code] ?? "InvalidValue", reply.body.error);
  if (!searchParams.get("annotations")?.includes("distance")) delete reply.body.distances;
  return reply;
}
