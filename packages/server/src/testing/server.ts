import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createClient } from "@connectrpc/connect";
import { createGrpcTransport, Http2SessionManager } from "@connectrpc/connect-node";
import { RouteOptimization } from "@tourwright/proto";
import { Operations } from "@tourwright/proto/google/longrunning/operations_pb";
import { SolverService } from "@tourwright/proto/tourwright/v1/solver_service_pb";
// The built package, since solver processes run plain JavaScript.
import { type ServeOptions, serve } from "@tourwright/server";
import { beforeAll, expect, onTestFinished, vi } from "vitest";

export type TestServer = Awaited<ReturnType<typeof startServer>>;

export function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(check, { timeout: 90_000, interval: 25 });
}

/** A server on a free loopback port, with folders of its own and gRPC clients. */
async function startServer(options: ServeOptions = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tourwright-"));
  const storageRoot = join(folder, "storage");
  const dataDir = join(folder, "data");
  mkdirSync(storageRoot);
  const defaults = { port: 0, logLevel: "silent", workers: 1, shutdownGraceSeconds: 0, storageRoot, dataDir } as const;
  const server = await serve({ ...defaults, ...options });
  const { url } = server;
  const sessionManager = new Http2SessionManager(url);
  const transport = createGrpcTransport({ baseUrl: url, sessionManager });
  return {
    url,
    folder,
    storageRoot,
    dataDir,
    transport,
    routes: createClient(RouteOptimization, transport),
    operations: createClient(Operations, transport),
    solver: createClient(SolverService, transport),
    post: (path: string, body: BodyInit, headers?: HeadersInit) => fetch(url + path, { method: "POST", body, headers }),
    stored: (object: string) => readFileSync(join(storageRoot, object), "utf8"),
    store(object: string, content: string) {
      mkdirSync(dirname(join(storageRoot, object)), { recursive: true });
      writeFileSync(join(storageRoot, object), content);
    },
    /** Waits until `/metrics` has this line. */
    reaches: (line: string) =>
      eventually(async () => expect(await (await fetch(`${url}/metrics`)).text()).toContain(`tourwright_${line}\n`)),
    async close() {
      await server.close();
      sessionManager.abort();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** A server that is closed when the running test ends. */
export async function serverForTest(options?: ServeOptions): Promise<TestServer> {
  const server = await startServer(options);
  onTestFinished(server.close);
  return server;
}

/** One server for a whole file. Its fields are there once the tests run. */
export function serverForFile(options?: ServeOptions): TestServer {
  const server = {} as TestServer;
  beforeAll(async () => {
    Object.assign(server, await startServer(options));
    return server.close;
  });
  return server;
}
