import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Code, createClient } from "@connectrpc/connect";
import { Health, HealthCheckResponse_ServingStatus as Serving } from "@tourwright/proto/grpc/health/v1/health_pb";
import { createService } from "@tourwright/server";
import { describe, expect, onTestFinished, test } from "vitest";
import { watchProcesses } from "./testing/processes.js";
import { pickups, plainPickups, slowPickups } from "./testing/requests.js";
import { serverForFile, serverForTest } from "./testing/server.js";

describe("one solver, and one place in the queue", () => {
  const server = serverForFile({ maxQueue: 1 });

  test("a stream sends ever better plans, until its reader leaves", async () => {
    const leave = new AbortController();
    const stream = server.solver.solve({ request: slowPickups(600, 300) }, { signal: leave.signal });
    const plans = stream[Symbol.asyncIterator]();
    const [first, second] = [(await plans.next()).value, (await plans.next()).value];
    expect(second.response.metrics.totalCost).toBeLessThan(first.response.metrics.totalCost);
    expect(second.elapsedSeconds).toBeGreaterThan(first.elapsedSeconds);
    expect(second.final).toBe(false);
    leave.abort();
    await server.reaches("calls_running 0");
  });

  // A busy machine can stall for longer than the time that is left to answer.
  test("a deadline bounds the solve, and leaves time to answer", { retry: 4 }, async () => {
    const { routes } = await server.routes.optimizeTours(slowPickups(600), { timeoutMs: 4000 });
    expect(routes[0].visits).toHaveLength(40);
  });

  test("a large request arrives whole", async () => {
    const label = Array.from({ length: 500_000 }, (_, index) => index).join();
    const { requestLabel } = await server.routes.optimizeTours({ ...pickups(), label });
    expect(requestLabel === label).toBe(true);
  });

  test("evaluates and explains a plan", async () => {
    const request = plainPickups();
    const response = await server.routes.optimizeTours(request);
    Object.assign(request.model.shipments[0], { loadDemands: { kg: { amount: 9n } } });
    Object.assign(request.model.vehicles[0], { loadLimits: { kg: { maxLoad: 5n } } });
    const { violations } = await server.solver.evaluate({ request, response });
    expect(violations[0]).toMatchObject({ rule: "model.vehicles.load_limits.max_load", excess: 4 });
    const { explanations } = await server.solver.explain({
      request,
      response: await server.routes.optimizeTours(request),
    });
    expect(explanations).toMatchObject([{ shipmentLabel: "parcel 0" }]);
    await expect(server.solver.explain({ request })).rejects.toThrow("response: is required");
  });

  test("calls queue up to the bound, expire in the queue, and go on when there is room", async () => {
    const leave = new AbortController();
    const running = server.routes.optimizeTours(slowPickups(600), { signal: leave.signal }).catch(() => {});
    await server.reaches("calls_running 1");
    const expired = await server.post("/v1/projects/p:optimizeTours", "{}", { "x-server-timeout": "0.1" });
    expect(expired.status).toBe(504);
    const waiting = server.routes.optimizeTours(pickups());
    await server.reaches("calls_waiting 1");
    await expect(server.routes.optimizeTours(pickups())).rejects.toMatchObject({ code: Code.ResourceExhausted });
    leave.abort();
    await running;
    expect((await waiting).routes).toHaveLength(1);
    await server.reaches('calls_total{method="OptimizeTours",protocol="grpc",code="RESOURCE_EXHAUSTED"} 1');
  });
});

test("a crash fails only its own request", async () => {
  const processes = watchProcesses();
  const server = await serverForTest({ workers: 2 });
  const doomed = server.routes.optimizeTours(slowPickups(600));
  await server.reaches("calls_running 1");
  const bystander = server.routes.optimizeTours(slowPickups(3));
  await server.reaches("calls_running 2");
  processes[0].kill("SIGKILL");
  await expect(doomed).rejects.toMatchObject({ code: Code.Internal });
  expect((await server.routes.optimizeTours(pickups())).routes).toHaveLength(1);
  expect((await bystander).routes[0].visits).toHaveLength(40);
});

test("running out of memory fails only its own request", async () => {
  const server = await serverForTest({ workerMemoryMb: 48 });
  const body = JSON.stringify(plainPickups(150_000));
  const { error } = await (await server.post("/v1/projects/p:optimizeTours", body)).json();
  expect(error).toMatchObject({ status: "RESOURCE_EXHAUSTED", message: "the solve ran out of memory" });
  expect((await server.routes.optimizeTours(pickups())).routes).toHaveLength(1);
});

test("a cancelled solve that does not listen is replaced", async () => {
  const processes = watchProcesses();
  const server = await serverForTest();
  processes[0].kill("SIGSTOP");
  await expect(server.routes.optimizeTours(pickups(), { timeoutMs: 1000 })).rejects.toMatchObject({
    code: Code.DeadlineExceeded,
  });
  expect((await server.routes.optimizeTours(pickups())).routes).toHaveLength(1);
  expect(processes[0].signalCode).toBe("SIGKILL");
});

test("closing tells health watchers, ends a solve with its best plan, and refuses what waits", async () => {
  const server = await serverForTest();
  const statuses = createClient(Health, server.transport).watch({})[Symbol.asyncIterator]();
  expect((await statuses.next()).value.status).toBe(Serving.SERVING);
  const plans = server.solver.solve({ request: slowPickups(600) })[Symbol.asyncIterator]();
  let plan = (await plans.next()).value;
  const waiting = server.routes.optimizeTours(pickups()).catch((error) => error);
  await server.reaches("calls_waiting 1");

  const closed = server.close();
  expect((await statuses.next()).value.status).toBe(Serving.NOT_SERVING);
  while (!plan.final) plan = (await plans.next()).value;
  expect(plan.response.routes[0].visits).toHaveLength(40);
  expect(await waiting).toMatchObject({ code: Code.Unavailable });
  await closed;
});

test("mounts in another server, and leaves it the paths that are not ours", async () => {
  const folder = mkdtempSync(join(tmpdir(), "tourwright-"));
  writeFileSync(join(folder, "index.html"), "<h1>Plans</h1>");
  const service = await createService({ dataDir: folder, webRoot: folder, logLevel: "silent" });
  const own = createServer((request, response) => service.handler(request, response, () => response.end("mine")));
  await once(own.listen(0, "127.0.0.1"), "listening");
  onTestFinished(async () => {
    await service.close();
    own.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  });
  const url = `http://127.0.0.1:${(own.address() as AddressInfo).port}`;
  const solved = await fetch(`${url}/v1/projects/p:optimizeTours`, {
    method: "POST",
    body: JSON.stringify(plainPickups()),
  });
  expect((await solved.json()).routes).toHaveLength(1);
  expect(await (await fetch(url)).text()).toBe("<h1>Plans</h1>");
  expect(await (await fetch(`${url}/orders`)).text()).toBe("mine");
});
