import { readFile } from "node:fs/promises";
import type { Point } from "../road-engine.js";
import { fileError, TravelConfigError } from "./config.js";
import { at } from "./replies.js";

const EXAMPLE = '{"PLACE_ID": {"latitude": 43.73, "longitude": 7.42}}';

/** Reads a JSON object from `placeId` to coordinates. */
export async function readPlaces(file: string): Promise<Map<string, Point>> {
  const bytes = await readFile(file).catch((error) => Promise.reject(fileError("read", file, error)));
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes));
  } catch (error) {
    throw new TravelConfigError(`${file} must be JSON in Unicode, such as ${EXAMPLE}: ${(error as Error).message}`);
  }
  if (typeof json !== "object" || json === null || Array.isArray(json)) {
    throw new TravelConfigError(`${file} must hold one object, such as ${EXAMPLE}`);
  }
  return new Map(
    Object.entries(json).map(([id, place]) => {
      function degrees(limit: number, ...names: string[]): number {
        const value = names.map((name) => at(place, name)).find((found) => found !== undefined);
        const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
        if (typeof number === "number" && Math.abs(number) <= limit) return number;
        throw new TravelConfigError(
          `${file}: place ${JSON.stringify(id)} needs a "${names[0]}" from -${limit} to ${limit}, and has ${JSON.stringify(value) ?? "none"}`,
        );
      }
      return [id, { latitude: degrees(90, "latitude", "lat"), longitude: degrees(180, "longitude", "lng", "lon") }];
    }),
  );
}

/** JSON starts with an ASCII character, so UTF-16 shows in the first two bytes, with a byte-order mark or without. */
export function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}
