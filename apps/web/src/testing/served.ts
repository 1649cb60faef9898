import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Server, serve } from "@tourwright/server";
import { afterAll, beforeAll, beforeEach } from "vitest";

export interface Served {
  url: string;
  /** A folder for the suite's own files. */
  folder: string;
  /** The methods of `SolverService` that were called in this test. */
  calls: string[];
  /** Drops every connection, and each new one until `mend`. */
  cut(): void;
  mend(): void;
}

/** The served app for a suite, behind a link that a test can watch and cut. */
export function useServedApp(): Served {
  let server: Server;
  let isCut = false;
  const link = createServer((asked, answer) => {
    if (isCut) return void asked.socket.destroy();
    const [, method] = asked.url?.split("SolverService/") ?? [];
    if (method) served.calls.push(method);
    const onward = request(server.url + asked.url, { method: asked.method, headers: asked.headers }, (reply) => {
      reply.pipe(answer.writeHead(reply.statusCode ?? 502, reply.headers));
    });
    answer.on("close", () => onward.destroy());
    asked.pipe(onward.on("error", () => answer.destroy()));
  });
  const served: Served = {
    url: "",
    folder: "",
    calls: [],
    cut() {
      isCut = true;
      link.closeAllConnections();
    },
    mend() {
      isCut = false;
    },
  };
  beforeAll(async () => {
    served.folder = await mkdtemp(join(tmpdir(), "tourwright-"));
    const webRoot = fileURLToPath(new URL("../../dist/site", import.meta.url));
    server = await serve({ port: 0, workers: 2, logLevel: "silent", dataDir: join(served.folder, "data"), webRoot });
    await once(link.listen(0, "127.0.0.1"), "listening");
    served.url = `http://127.0.0.1:${(link.address() as AddressInfo).port}/`;
  });
  beforeEach(() => {
    served.calls.length = 0;
    served.mend();
  });
  afterAll(async () => {
    served.cut();
    link.close();
    await server.close();
    await rm(served.folder, { recursive: true });
  });
  return served;
}
