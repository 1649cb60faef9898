// The addresses and streets of a server that routes on an OpenStreetMap extract.
import { type Client, Code, ConnectError, createClient } from "@connectrpc/connect";
import type { CsvOptions } from "@tourwright/formats/csv";
import { MapService } from "@tourwright/proto/tourwright/v1/map_service_pb";
import type { Bounds, Street } from "../views/street.js";
import { type Server, transportTo } from "./backend.js";

const ADDRESSES_IN_A_CALL = 1000;

function clientOf(server: Server): Client<typeof MapService> {
  return createClient(MapService, transportTo(server));
}

/** Undefined if the server has no extract. */
export async function listStreets(server: Server, { west, south, east, north }: Bounds): Promise<Street[] | undefined> {
  const { streets, attribution } = await clientOf(server).listStreets({
    southWest: { latitude: south, longitude: west },
    northEast: { latitude: north, longitude: east },
  });
  return attribution ? streets.map(({ kind, name, polyline }) => ({ kind, name, polyline })) : undefined;
}

type FindAddress = NonNullable<CsvOptions["findAddress"]>;

/** The page has one server, and its map stays as it is. */
const known = new Map<string, ReturnType<FindAddress>>();

/** Sheets are read at one go. So the first reading only notes the addresses that are new, and the second has them. */
export async function withAddresses<T>(server: Server | undefined, read: (find?: FindAddress) => T): Promise<T> {
  if (!server) return read();
  const missing = new Set<string>();
  function find(address: string): ReturnType<FindAddress> {
    if (!known.has(address)) missing.add(address);
    return known.get(address) ?? {};
  }
  const result = read(find);
  if (missing.size === 0) return result;
  try {
    await lookUp(server, [...missing]);
  } catch (error) {
    if (ConnectError.from(error).code === Code.FailedPrecondition) return read();
    throw error;
  }
  return read(find);
}

async function lookUp(server: Server, all: readonly string[]): Promise<void> {
  for (let start = 0; start < all.length; start += ADDRESSES_IN_A_CALL) {
    const addresses = all.slice(start, start + ADDRESSES_IN_A_CALL);
    const { matches } = await clientOf(server).findAddresses({ addresses });
    for (const [index, { location, problem }] of matches.entries()) {
      known.set(addresses[index], { point: location, problem: problem || undefined });
    }
  }
}
