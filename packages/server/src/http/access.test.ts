import { readFileSync } from "node:fs";
import { get, request } from "node:http";
import { Code, createClient } from "@connectrpc/connect";
import { Health } from "@tourwright/proto/grpc/health/v1/health_pb";
import { ServerReflection } from "@tourwright/proto/grpc/reflection/v1/reflection_pb";
import { describe, expect, test } from "vitest";
import { pickups } from "../testing/requests.js";
import { serverForFile, serverForTest } from "../testing/server.js";
import { isLoopback } from "./access.js";

const ORIGIN = "https://dispatch.example";
const preflight = {
  method: "OPTIONS",
  headers: { origin: ORIGIN, "access-control-request-headers": "x-goog-api-key" },
};

describe("with keys and a CORS origin", () => {
  const server = serverForFile({ apiKeys: ["one", "two"], corsOrigins: [ORIGIN] });

  test.each([
    ["/v1/operations", {}, 401],
    ["/v1/operations?key=three", {}, 401],
    ["/v1/operations?key=", { authorization: "Bearer " }, 401],
    ["/v1/operations?key=one", {}, 200],
    ["/v1/operations", { "x-goog-api-key": "two" }, 200],
    ["/v1/operations", { authorization: "Bearer two" }, 200],
    ["/v1/operations", { authorization: "Bearer from-google", "x-goog-api-key": "two" }, 200],
    ["/metrics", {}, 401],
    ["/metrics?key=one", {}, 200],
    ["/healthz", {}, 200],
  ])("%s with %j gives %i", async (path, headers, status) => {
    expect((await fetch(server.url + path, { headers })).status).toBe(status);
  });

  test("gRPC needs a key for all but health", async () => {
    const refused = { code: Code.Unauthenticated };
    const first = (stream: AsyncIterable<unknown>) => stream[Symbol.asyncIterator]().next();
    const questions = (async function* () {
      yield {};
    })();
    await expect(server.routes.optimizeTours(pickups())).rejects.toMatchObject(refused);
    await expect(first(server.solver.solve({ request: pickups() }))).rejects.toMatchObject(refused);
    await expect(
      first(createClient(ServerReflection, server.transport).serverReflectionInfo(questions)),
    ).rejects.toMatchObject(refused);
    await expect(createClient(Health, server.transport).check({})).resolves.toMatchObject({ status: 1 });
    expect(
      (await server.routes.optimizeTours(pickups(), { headers: { "x-goog-api-key": "one" } })).routes,
    ).toHaveLength(1);
  });

  test.each(["/v1/projects/p:optimizeTours", "/tourwright.v1.SolverService/Solve"])(
    "allows a preflight of %s",
    async (path) => {
      const { status, headers } = await fetch(server.url + path, preflight);
      expect(status).toBe(204);
      expect(headers.get("access-control-allow-origin")).toBe(ORIGIN);
      expect(headers.get("access-control-allow-headers")).toBe("x-goog-api-key");
    },
  );

  test.each([
    [ORIGIN, ORIGIN],
    ["https://other.example", null],
  ])("lets %s read answers: %s", async (origin, allowed) => {
    const { headers } = await fetch(`${server.url}/v1/operations?key=one`, { headers: { origin } });
    expect(headers.get("access-control-allow-origin")).toBe(allowed);
  });
});

describe("by default", () => {
  const server = serverForFile();
  const statusWith = (headers: Record<string, string>) =>
    new Promise((resolve) =>
      get(`${server.url}/v1/operations`, { headers }, (response) => resolve(response.resume().statusCode)),
    );

  test("the server is on loopback, and CORS is off", async () => {
    expect(new URL(server.url).hostname).toBe("127.0.0.1");
    const { headers } = await fetch(`${server.url}/v1/projects/p:optimizeTours`, preflight);
    expect(headers.get("access-control-allow-origin")).toBeNull();
  });

  test("only the server's own pages may call it", async () => {
    expect(await statusWith({ origin: server.url })).toBe(200);
    expect(await statusWith({ origin: ORIGIN })).toBe(403);
    expect(await statusWith({ origin: "null" })).toBe(403);
    expect(await statusWith({ origin: "http://rebound.example", host: "rebound.example" })).toBe(403);
  });
});

describe("a foreign Host", () => {
  const statusOf = ({ url }, route: string, headers: object) =>
    new Promise((resolve) => {
      const [method, path] = route.split(" ");
      request(url + path, { method, headers }, (response) => resolve(response.resume().statusCode)).end();
    });

  test("is refused on every route of the API", async () => {
    const server = await serverForTest();
    const routes = readFileSync(new URL("../../../../api/released/routes.txt", import.meta.url), "utf8")
      .trim()
      .split(/\r?\n/)
      .filter((route) => !/health|readyz/.test(route));
    const headers = { host: "other.example", "content-type": "application/json" };
    for (const route of [...routes, "POST /tourwright.v1.MapService/ListStreets", "GET /openapi.json"]) {
      expect(await statusOf(server, route, headers), route).toBe(403);
    }
    const stream = { ...headers, "content-type": "application/connect+json" };
    expect(await statusOf(server, "POST /tourwright.v1.SolverService/Solve", stream)).toBe(403);
    await server.reaches('calls_total{method="Solve",protocol="connect",code="PERMISSION_DENIED"} 1');
    expect(await statusOf(server, "GET /healthz", headers)).toBe(200);
  });

  test.each([
    [{}, { "localhost:1": 200, "[::1]": 200, "app.localhost": 200, "localhost.example": 403 }],
    [{ allowedHosts: ["Planner.example:443"] }, { "planner.EXAMPLE:8080": 200, localhost: 200, "other.example": 403 }],
    [{ corsOrigins: [ORIGIN] }, { "dispatch.example": 200, "other.example": 403 }],
    [{ allowedHosts: ["*"] }, { "other.example": 200 }],
    [{ allowUnauthenticated: true }, { "other.example": 200 }],
    [{ apiKeys: ["one"] }, { "other.example": 200 }],
    [
      { apiKeys: ["one"], allowedHosts: ["planner.example"] },
      { "planner.example": 200, "other.example": 403 },
    ],
  ])("with %j gives %j", async (options, statuses) => {
    const server = await serverForTest(options);
    for (const [host, status] of Object.entries(statuses)) {
      expect(await statusOf(server, "GET /v1/operations?key=one", { host }), host).toBe(status);
    }
  });
});

test("tells loopback from other addresses", () => {
  expect(["localhost", "127.0.0.1", "127.8.9.1", "::1", "[::1]"].filter((host) => !isLoopback(host))).toEqual([]);
  expect(["", "0", "0.0.0.0", "::", "192.0.2.1", "127.0.0.1.example", "notlocalhost"].filter(isLoopback)).toEqual([]);
});
