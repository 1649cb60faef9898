// The entry point of the process that holds the map and routes on it for all solver processes.
import type { RoadEngine } from "@tourwright/travel";
import { openTravel, type TravelConfig } from "@tourwright/travel/node";
import { serveParent } from "../serve-parent.js";
import type { RoadMethod, RoadReply, RoadRequest } from "./messages.js";

const PIECE_CELLS = 1 << 17;

type Table = Float32Array | Float64Array;

const running = new Map<number, AbortController>();
let config: TravelConfig;
let opened: ReturnType<typeof openTravel> | undefined;

function send(message: RoadReply): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()));
}

async function resultOf(method: RoadMethod, args: unknown[], signal: AbortSignal): Promise<[unknown, Table[]]> {
  opened ??= openTravel({ ...config, places: undefined }).catch((error) => {
    opened = undefined;
    throw error;
  });
  const travel = await opened;
  const roads = travel.roads as Required<RoadEngine>;
  if (method === "describe") {
    const { name, honoursUTurns, secondsPerTrace } = roads;
    return [{ facts: { name, honoursUTurns, secondsPerTrace }, traffic: travel.traffic }, []];
  }
  const result = await Reflect.apply(roads[method], roads, [...args, signal]);
  if (method === "legs") return [{ strayHeadings: result.strayHeadings }, [result.seconds, result.meters]];
  return method === "secondsInTraffic" ? [{ notices: result.notices }, result.tables] : [result, []];
}

async function answer({ id, method, args }: Extract<RoadRequest, { type: "road-call" }>): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const [value, tables] = await resultOf(method, args, controller.signal);
    for (const [table, cells] of tables.entries()) {
      for (let offset = 0; offset < cells.length; offset += PIECE_CELLS) {
        controller.signal.throwIfAborted();
        await send({ type: "road-piece", id, table, offset, cells: cells.slice(offset, offset + PIECE_CELLS) });
      }
    }
    await send({ type: "road-result", id, value });
  } catch (error) {
    await send({ type: "road-result", id, error: (error as Error).message });
  } finally {
    running.delete(id);
  }
}

process.on("message", (message: RoadRequest | { type: "configure"; config: TravelConfig }) => {
  if (message.type === "configure") config = message.config;
  else if (message.type === "road-cancel") running.get(message.id)?.abort();
  else void answer(message);
});

serveParent();
