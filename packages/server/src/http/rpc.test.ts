import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { Code, ConnectError, createClient } from "@connectrpc/connect";
import {
  compressionBrotli,
  compressionGzip,
  createConnectTransport,
  createGrpcTransport,
  createGrpcWebTransport,
} from "@connectrpc/connect-node";
import { RouteOptimization } from "@tourwright/proto";
import { BadRequestSchema } from "@tourwright/proto/google/rpc/error_details_pb";
import { Health, HealthCheckResponse_ServingStatus } from "@tourwright/proto/grpc/health/v1/health_pb";
import { SolverService } from "@tourwright/proto/tourwright/v1/solver_service_pb";
import { describe, expect, test, vi } from "vitest";
import { invalidPickups, pickups, plainPickups, slowPickups } from "../testing/requests.js";
import { serverForFile } from "../testing/server.js";

const server = serverForFile({ maxBodyMb: 0.25 });

const PROTOCOLS = [
  ["Connect", "1.1", createConnectTransport],
  ["Connect", "2", createConnectTransport],
  ["gRPC-Web", "1.1", createGrpcWebTransport],
  ["gRPC-Web", "2", createGrpcWebTransport],
  ["gRPC", "2", createGrpcTransport],
] as const;

async function all<T>(stream: AsyncIterable<T>): Promise<T[]> {
  const messages: T[] = [];
  for await (const message of stream) messages.push(message);
  return messages;
}

describe.each(PROTOCOLS)("%s over HTTP/%s", (protocol, httpVersion, createTransport) => {
  const transport = (options = {}) => createTransport({ baseUrl: server.url, httpVersion, ...options });

  describe.each([
    ["binary", { useBinaryFormat: true }],
    ["JSON", { useBinaryFormat: false }],
    ["gzipped JSON", { useBinaryFormat: false, sendCompression: compressionGzip, compressMinBytes: 1 }],
  ])("in %s", (_, options) => {
    test("solves, in one answer or as a stream", async () => {
      const response = await createClient(RouteOptimization, transport(options)).optimizeTours(pickups(5));
      expect(response.routes[0].visits).toHaveLength(5);
      const messages = await all(createClient(SolverService, transport(options)).solve({ request: pickups(5) }));
      expect(messages.at(-1)).toMatchObject({ final: true, response });
    });

    test("carries empty messages", async () => {
      const { explanations } = await createClient(SolverService, transport(options)).explain({
        request: { model: { vehicles: [{}] } },
        response: {},
      });
      expect(explanations).toEqual([]);
    });

    test("names the fields of an invalid request, in one answer or in a stream", async () => {
      const request = invalidPickups(2);
      for (const error of [
        await createClient(RouteOptimization, transport(options)).optimizeTours(request).catch(ConnectError.from),
        await all(createClient(SolverService, transport(options)).solve({ request })).catch(ConnectError.from),
      ]) {
        expect(error.code).toBe(Code.InvalidArgument);
        expect(error.findDetails(BadRequestSchema)[0].fieldViolations).toMatchObject([
          { field: "model.shipments[0].penalty_cost", reason: expect.stringContaining("PENALTY") },
          { field: "model.shipments[1].penalty_cost" },
        ]);
      }
    });

    test("refuses a body over the limit", async () => {
      const call = createClient(RouteOptimization, transport(options)).optimizeTours({ label: "x".repeat(3_000_000) });
      await expect(call).rejects.toMatchObject({
        code: Code.ResourceExhausted,
        rawMessage: expect.stringContaining("262144"),
      });
    });
  });

  test.each([compressionGzip, compressionBrotli])("takes and gives $name, also in a stream", async (compression) => {
    const decompress = vi.fn(compression.decompress);
    const spied = { ...compression, decompress };
    const compressing = transport({ sendCompression: spied, acceptCompression: [spied], compressMinBytes: 1 });
    // Only answers of 1 KiB or more are compressed.
    const request = { ...plainPickups(), label: "long ".repeat(500) };
    const response = await createClient(RouteOptimization, compressing).optimizeTours(request);
    expect(response.requestLabel).toBe(request.label);
    expect(decompress).toHaveBeenCalledTimes(1);
    const messages = await all(createClient(SolverService, compressing).solve({ request }));
    expect(messages.at(-1)).toMatchObject({ final: true, response });
    expect(decompress).toHaveBeenCalledTimes(1 + messages.length);
  });

  test("a stream gives plans while it searches, and calls that wait behind it end at their deadline", async () => {
    const leave = new AbortController();
    const [routes, solver] = [createClient(RouteOptimization, transport()), createClient(SolverService, transport())];
    const request = slowPickups(600);
    const stream = solver.solve({ request }, { signal: leave.signal })[Symbol.asyncIterator]();
    const { value: first } = await stream.next();
    expect(first.final).toBe(false);
    expect(first.response.routes[0].visits).toHaveLength(40);

    // A bare header sets no timer in the client, so only the server can end these calls.
    const headers = protocol === "Connect" ? { "connect-timeout-ms": "100" } : { "grpc-timeout": "100m" };
    const late = { code: Code.DeadlineExceeded };
    await expect(routes.optimizeTours(request, { headers })).rejects.toMatchObject(late);
    await expect(all(solver.solve({ request }, { headers }))).rejects.toMatchObject(late);

    leave.abort();
    await expect(all({ [Symbol.asyncIterator]: () => stream })).rejects.toMatchObject({ code: Code.Canceled });
    await server.reaches("calls_running 0");
  });

  test("a client that goes away cancels its solve", async () => {
    const leave = new AbortController();
    const call = createClient(RouteOptimization, transport()).optimizeTours(slowPickups(600), { signal: leave.signal });
    await server.reaches("calls_running 1");
    leave.abort();
    await expect(call).rejects.toMatchObject({ code: Code.Canceled });
    await server.reaches("calls_running 0");
  });
});

test("gRPC trailers stay under 8 KiB, however many errors there are", async () => {
  const error = await server.routes.optimizeTours(invalidPickups(200)).catch(ConnectError.from);
  expect(error.findDetails(BadRequestSchema)[0].fieldViolations.length).toBeGreaterThan(5);
  expect([...error.metadata].join().length).toBeLessThan(7000);
});

test("an unknown field in Connect's JSON is an error", async () => {
  const path = `/${RouteOptimization.typeName}/OptimizeTours`;
  const response = await server.post(path, '{"modle": {}}', { "content-type": "application/json" });
  expect(await response.json()).toMatchObject({ code: "invalid_argument", message: expect.stringContaining("modle") });
});

test("answers health checks", async () => {
  const health = createClient(Health, server.transport);
  expect((await health.check({ service: RouteOptimization.typeName })).status).toBe(
    HealthCheckResponse_ServingStatus.SERVING,
  );
  await expect(health.check({ service: "other" })).rejects.toMatchObject({ code: Code.NotFound });
});

describe("buf curl, which learns the schema by reflection,", () => {
  const buf = createRequire(import.meta.url).resolve("@bufbuild/buf/bin/buf");
  const curl = async (...args: string[]) =>
    (await promisify(execFile)(process.execPath, [buf, "curl", "--http2-prior-knowledge", ...args])).stdout;

  test.each(["grpc-v1", "grpc-v1alpha"])("lists the methods with %s", async (version) => {
    expect(await curl("--reflect-protocol", version, "--list-methods", server.url)).toContain("SolverService/Explain");
  });

  test.each(["grpc", "grpcweb", "connect"])("solves, is refused and sees a batch end over %s", async (protocol) => {
    const call = async (method: string, request: object) =>
      JSON.parse(await curl("--protocol", protocol, "--data", JSON.stringify(request), `${server.url}/${method}`));
    const routes = RouteOptimization.typeName;
    expect((await call(`${routes}/OptimizeTours`, plainPickups())).routes[0].visits).toHaveLength(3);
    const traffic = { periods: [{ startTime: "1970-01-01T00:00:00Z", durationMultiple: 0 }] };
    const jammed = { ...plainPickups(), model: { tourwright: { traffic } } };
    await expect(call(`${routes}/OptimizeTours`, jammed)).rejects.toThrow("periods[0].duration_multiple");
    await expect(call(`${routes}/OptimizeTours`, invalidPickups())).rejects.toThrow(/invalid_argument.*penalty_cost/s);

    server.store("b/in.json", JSON.stringify(plainPickups()));
    const inputConfig = { gcsSource: { uri: "gs://b/in.json" }, dataFormat: "JSON" };
    const outputConfig = { gcsDestination: { uri: `gs://b/${protocol}.json` }, dataFormat: "JSON" };
    const { name } = await call(`${routes}/BatchOptimizeTours`, { modelConfigs: [{ inputConfig, outputConfig }] });
    expect(await call("google.longrunning.Operations/WaitOperation", { name })).toMatchObject({
      done: true,
      response: {},
    });
    expect(JSON.parse(server.stored(`b/${protocol}.json`)).routes).toHaveLength(1);
  });
});
