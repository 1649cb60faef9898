import { stat } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { type OpenTravel, openTravel } from "@tourwright/travel/node";
import type { Logger } from "pino";
import { type Settings, SetupError } from "../options.js";
import { runClerical } from "./clerical.js";
import { Pool } from "./pool.js";
import { MapProcess } from "./shared-map/map-process.js";
import type { ClericalTask } from "./task.js";

/** A message this small is read or written in about a millisecond. */
const INLINE_BYTES = 16 * 1024;

/** All solver processes. The pools are apart so that hours of operations never hold up a call, nor a solve a poll. */
export class Solvers {
  readonly calls: Pool;
  readonly jobs: Pool;
  private readonly clerk: Pool;
  private readonly mapProcess?: MapProcess;
  private map?: Promise<OpenTravel["map"]>;
  isPrepared = false;

  constructor(
    private readonly settings: Settings,
    private readonly log: Logger,
  ) {
    const { workers: size, quickWorkers: quickSize, maxQueue: maxWaiting } = settings;
    // A solve keeps the threads it starts with, so a lone one gets every core, and later ones an equal share.
    const threads = (): number => Math.ceil(availableParallelism() / (this.calls.running + this.jobs.running));
    this.mapProcess = settings.travel?.osm === undefined ? undefined : new MapProcess(settings.travel, log);
    this.calls = new Pool(settings, { size, quickSize, maxWaiting, threads }, this.mapProcess);
    this.jobs = new Pool(settings, { size, threads }, this.mapProcess);
    this.clerk = new Pool(settings, { size: 1, threads: () => 1 });
    this.clerk.open();
  }

  /** Prepares the map, once for all processes. Until then, calls and jobs wait. */
  prepare(): Promise<OpenTravel["map"]> {
    this.map ??= this.trySettings();
    return this.map;
  }

  async clerical(task: ClericalTask, signal: AbortSignal): Promise<Uint8Array> {
    return task.body.bytes.length <= INLINE_BYTES ? runClerical(task) : this.clerk.run(task, signal);
  }

  async close(): Promise<void> {
    await Promise.all([this.calls.close(), this.jobs.close(), this.clerk.close()]);
    await this.mapProcess?.close();
  }

  /** Here first, so that a mistake shows at the start. */
  private async trySettings(): Promise<OpenTravel["map"]> {
    const { storageRoot, travel = {} } = this.settings;
    if (storageRoot !== undefined && !(await stat(storageRoot).catch(() => undefined))?.isDirectory()) {
      throw new SetupError(`the storage root ${storageRoot} is not a folder`);
    }
    try {
      const { map, close } = await openTravel(travel, { onProgress: (message) => this.log.info(message) });
      await close();
      this.isPrepared = true;
      this.calls.open();
      this.jobs.open();
      return map;
    } catch (cause) {
      throw new SetupError((cause as Error).message, { cause });
    }
  }
}
