// The real Valhalla behind loopback HTTP, with a server's default limits, speaking its own API and OSRM's.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { actorCall } from "../roads/embedded-valhalla.js";
import { routerConfig } from "../roads/valhalla-config.js";
import { loadValhalla } from "../roads/valhalla-package.js";
import { tilesFor } from "../roads/valhalla-tiles.js";
import { answerAsOsrm } from "./osrm-front.js";

const LONGEST_URL = 8192;
/** See `actors` in embedded-valhalla.ts. */
const keptActors = [];

function serverActor(valhalla, tiles, maxPairs) {
  const config = routerConfig(tiles, "select_optimal");
  config.loki.use_connectivity = true;
  config.thor.costmatrix.allow_second_pass = false;
  for (const costing of ["auto", "pedestrian"]) {
    Object.assign(config.service_limits[costing], {
      max_matrix_location_pairs: maxPairs,
      max_matrix_distance: 400_000,
    });
  }
  keptActors.push(new valhalla.Actor(config));
  return actorCall(keptActors.at(-1));
}

/** Set `intercept(call, answer)` to change, delay or drop (by returning undefined) a reply. */
export async function startEngineServer(extract) {
  const valhalla = loadValhalla();
  const tiles = await tilesFor(extract, valhalla, () => {});
  const [native, behindOsrm] = [2500, 10_000].map((maxPairs) => serverActor(valhalla, tiles, maxPairs));
  let busy = 0;
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, engine.url);
    const query = request.method === "POST" ? JSON.parse(await text(request)) : undefined;
    const count = (name) => query?.[name]?.length ?? url.searchParams.get(name)?.split(";").length ?? 0;
    const pairs = count("sources") * (count("targets") + count("destinations"));
    const call = { url, query, pairs, headers: request.headers };
    engine.calls.push(call);
    engine.mostAtOnce = Math.max(engine.mostAtOnce, ++busy);
    const answer = async () => {
      if (request.url.length > LONGEST_URL) return { status: 414, body: "URI too long" };
      return query ? native(url.pathname.split("/").at(-1), query) : answerAsOsrm(url, behindOsrm);
    };
    const reply = await (engine.intercept ? engine.intercept(call, answer) : answer());
    busy--;
    if (!reply) response.destroy();
    else response.writeHead(reply.status, reply.headers).end(reply.text ?? JSON.stringify(reply.body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const engine = {
    url: `http://127.0.0.1:${server.address().port}`,
    calls: [],
    mostAtOnce: 0,
    intercept: undefined,
    pairsAsked: () => engine.calls.reduce((sum, call) => sum + call.pairs, 0),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  return engine;
}
