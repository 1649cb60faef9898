import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, open, readdir, realpath, rename, rm, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileError, TravelConfigError } from "./config.js";
import type { ValhallaPackage } from "./valhalla-package.js";

/** Raise it when the same extract would be built into other tiles. */
const TILES_VERSION = 1;

/** The log lines with which Valhalla starts the longer stages of a build. */
const STAGES: readonly (readonly [RegExp, string])[] = [
  [/Parsing ways/, "reading ways"],
  [/Parsing nodes/, "reading nodes"],
  [/Creating graph edges/, "joining roads"],
  [/Building \d+ tiles/, "writing tiles"],
  [/Enhancing local graph/, "working out speeds and turns"],
  [/\bHierarchyBuilder/, "ranking roads"],
  [/Validating/, "checking"],
];

type Report = (message: string) => void;

/** The folder of routing tiles for an extract, built on first use. */
export async function tilesFor(extract: string, valhalla: ValhallaPackage, report: Report): Promise<string> {
  const { path, fingerprint } = await inspect(extract);
  const hash = createHash("sha256").update(`${valhalla.version} ${fingerprint}`).digest("hex").slice(0, 16);
  const root = join(cacheFolder(), "tiles");
  const folder = join(root, `${basename(path).replace(/(\.osm)?\.pbf$/, "")}-v${TILES_VERSION}-${hash}`);
  if (existsSync(folder)) return folder;

  report(`Building routing tiles for ${extract}, once, in ${folder}`);
  // Tiles get their name only when whole, so a build that is stopped or runs beside another does no harm.
  const draft = await mkdir(root, { recursive: true })
    .then(() => mkdtemp(`${folder}.draft-`))
    .catch((error) => Promise.reject(fileError("write", `${root} (set TOURWRIGHT_CACHE_DIR to move it)`, error)));
  try {
    await build(path, draft, valhalla, report);
    if ((await tileBytes(join(draft, "tiles"))) === 0) throw new TravelConfigError(`${extract} holds no roads`);
    await rename(join(draft, "tiles"), folder).catch((error) => existsSync(folder) || Promise.reject(error));
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return folder;
}

export async function tileBytes(folder: string): Promise<number> {
  const tiles = (await readdir(folder, { recursive: true })).filter((name) => name.endsWith(".gph"));
  const files = await Promise.all(tiles.map((name) => stat(join(folder, name))));
  return files.reduce((sum, file) => sum + file.size, 0);
}

function cacheFolder(): string {
  const { TOURWRIGHT_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return resolve(TOURWRIGHT_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "tourwright"));
}

/** An extract can be gigabytes, so its place, size and time stand for its content. */
async function inspect(extract: string): Promise<{ path: string; fingerprint: string }> {
  const start = Buffer.alloc(32);
  let found: { path: string; fingerprint: string };
  try {
    const path = await realpath(extract);
    const { size, mtimeMs } = await stat(path);
    const file = await open(path);
    await file.read(start).finally(() => file.close());
    found = { path, fingerprint: `${path} ${size} ${mtimeMs}` };
  } catch (error) {
    throw fileError("read", extract, error);
  }
  if (start.includes("OSMHeader")) return found;
  throw new TravelConfigError(`${extract} is not an .osm.pbf file. To convert XML: osmium cat map.osm -o map.osm.pbf`);
}

async function build(extract: string, draft: string, valhalla: ValhallaPackage, report: Report): Promise<void> {
  const reportStage = (index: number, name: string): void => report(`Tiles ${index}/${STAGES.length + 1}: ${name}`);
  const logging = { type: "std_out", color: false };
  const mjolnir = { tile_dir: join(draft, "tiles"), admin: join(draft, "borders.sqlite") };

  reportStage(1, "reading borders");
  let hasBorders = false;
  await runTool(valhalla.toolPath("valhalla_build_admins"), { logging, mjolnir }, extract, (line) => {
    hasBorders ||= /Inserted [1-9]\d* admin areas/.test(line);
  });
  // Valhalla drives on the left wherever its borders place no country, but on the right if told to do without them.
  const config = { logging, mjolnir: { ...mjolnir, data_processing: { use_admin_db: hasBorders } } };
  let reached = -1;
  await runTool(valhalla.toolPath("valhalla_build_tiles"), config, extract, (line) => {
    const stage = STAGES.findIndex(([pattern]) => pattern.test(line));
    if (stage <= reached) return;
    reached = stage;
    reportStage(stage + 2, STAGES[stage][1]);
  });
}

function runTool(tool: string, config: object, extract: string, onLine: (line: string) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = spawn(tool, ["--inline-config", JSON.stringify(config), extract], {
      stdio: ["ignore", "pipe", "pipe"],
    });
    let complaint = "";
    const fail = (reason: string): void =>
      reject(new TravelConfigError(`cannot build tiles from ${extract}: ${reason}`));
    createInterface(child.stdout).on("line", onLine);
    createInterface(child.stderr).on("line", (line) => {
      complaint = line.trim() || complaint;
    });
    child.on("error", (error) => fail(error.message));
    child.on("close", (code, signal) =>
      code === 0 ? resolve() : fail(complaint || `${basename(tool)} ended with ${signal ?? `status ${code}`}`),
    );
  });
}
