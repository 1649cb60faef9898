import { Access, isLoopback } from "./http/access.js";
import { listen } from "./http/listen.js";
import { type ServeOptions, SetupError, settingsOf } from "./options.js";
import { openService } from "./service.js";
import { createLog } from "./telemetry.js";

export interface Server {
  /** With the port that was picked, if 0 was asked for. */
  readonly url: string;
  /** Takes no more calls, lets running ones end, and frees everything. */
  close(): Promise<void>;
}

/** Serves the API on one port, over HTTP/1.1 and HTTP/2. */
export async function serve(options: ServeOptions = {}): Promise<Server> {
  const settings = settingsOf(options);
  const { host, apiKeys = [], allowUnauthenticated } = settings;
  if (!isLoopback(host) && apiKeys.length === 0 && !allowUnauthenticated) {
    throw new SetupError(`others can reach "${host}": set --api-key, or --allow-unauthenticated to go without`);
  }
  const log = createLog(settings);
  const service = await openService(settings, new Access(settings, !allowUnauthenticated), log);
  const listener = await listen(service.handler, settings).catch(async (error) => {
    await service.close();
    throw error;
  });
  log.info(
    { url: listener.url, workers: settings.workers, operations: settings.redis ? "redis" : settings.dataDir },
    "listening",
  );
  return {
    url: listener.url,
    async close() {
      log.info("shutting down");
      listener.stopAccepting();
      await service.close();
      await listener.close();
    },
  };
}
