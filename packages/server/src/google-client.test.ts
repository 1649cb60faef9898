import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { get } from "node:https";
import { join } from "node:path";
import { RouteOptimizationClient } from "@googlemaps/routeoptimization";
import { credentials } from "@grpc/grpc-js";
import { OAuth2Client } from "google-auth-library";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { invalidPickups, plainPickups, slowPickups, TEXTPROTO } from "./testing/requests.js";
import { serverForFile, serverForTest } from "./testing/server.js";

// With this, and credentials that need no refresh, the client contacts nothing but the endpoint it is given.
process.env.METADATA_SERVER_DETECTION = "none";

// gRPC learns which certificates to trust as it loads.
const tlsFolder = await vi.hoisted(async () => {
  const [{ mkdtempSync }, { tmpdir }] = await Promise.all([import("node:fs"), import("node:os")]);
  const folder = mkdtempSync(`${tmpdir()}/tourwright-`);
  process.env.GRPC_DEFAULT_SSL_ROOTS_FILE_PATH = `${folder}/cert`;
  return folder;
});
afterAll(() => rmSync(tlsFolder, { recursive: true }));

const server = serverForFile();

function clientOf(url: string, options: object, apiKey?: string) {
  const authClient = new OAuth2Client();
  authClient.setCredentials({ access_token: "dummy" });
  const endpoint = { apiEndpoint: "127.0.0.1", port: Number(new URL(url).port) };
  const client = new RouteOptimizationClient({ ...endpoint, ...(apiKey ? { apiKey } : { authClient }), ...options });
  onTestFinished(() => client.close());
  return client;
}

const REST = { fallback: true, protocol: "http" };

describe.each([
  ["gRPC", { sslCreds: credentials.createInsecure() }],
  ["REST", REST],
])("Google's Node client over %s", (protocol, options) => {
  test("solves", async () => {
    const [response] = await clientOf(server.url, options).optimizeTours({ ...plainPickups(20), label: "monday" });
    expect(response.requestLabel).toBe("monday");
    expect(response.routes[0].visits).toHaveLength(20);
    expect(response.metrics.totalCost).toBeCloseTo(response.routes[0].metrics.travelDistanceMeters / 1000);
  });

  test("gets a validation error that names the field", async () => {
    const error = await clientOf(server.url, options)
      .optimizeTours(invalidPickups(500))
      .catch((thrown) => thrown);
    // Over REST this client hands on the envelope as text.
    const { code, details } =
      protocol === "REST" ? JSON.parse(error.message).error : { ...error, details: error.statusDetails };
    expect(code).toBe(protocol === "REST" ? 400 : 3);
    expect(details[0].fieldViolations[0].field).toBe("model.shipments[0].penalty_cost");
  });

  test.each(["projects/p", "projects/p/locations/eu"])("polls a batch of %s to its end", async (parent) => {
    server.store("in/a.json", JSON.stringify(plainPickups()));
    server.store("in/b.txtpb", TEXTPROTO);
    const out = `out/${protocol}/${parent}`;
    const config = (file: string, dataFormat: string) => ({
      inputConfig: { gcsSource: { uri: `gs://in/${file}` }, dataFormat },
      outputConfig: { gcsDestination: { uri: `gs://${out}/${file}` }, dataFormat },
    });
    const client = clientOf(server.url, options);
    const modelConfigs = [config("a.json", "JSON"), config("b.txtpb", "PROTO_TEXT")];
    const [operation] = await client.batchOptimizeTours({ parent, modelConfigs });
    await operation.promise();
    expect((await client.checkBatchOptimizeToursProgress(operation.name)).done).toBe(true);
    expect(JSON.parse(server.stored(`${out}/a.json`)).routes[0].visits).toHaveLength(3);
    expect(server.stored(`${out}/b.txtpb`)).toContain("travel_distance_meters: 1500");
  });

  test("learns why a batch failed", async () => {
    const file = { uri: "gs://in/missing.json" };
    const modelConfigs = [
      {
        inputConfig: { gcsSource: file, dataFormat: "JSON" },
        outputConfig: { gcsDestination: file, dataFormat: "JSON" },
      },
    ];
    const [operation] = await clientOf(server.url, options).batchOptimizeTours({ parent: "projects/p", modelConfigs });
    await expect(operation.promise()).rejects.toMatchObject({ code: 5, message: expect.stringContaining(file.uri) });
  });
});

test("Google's Node client needs only an endpoint and an API key, over gRPC with TLS and over REST", async () => {
  const subject = "-subj /CN=localhost -addext subjectAltName=DNS:localhost";
  const command = `req -x509 -newkey rsa:2048 -nodes -keyout key -out cert ${subject}`;
  execFileSync("openssl", command.split(" "), { cwd: tlsFolder, stdio: "ignore" });
  const [cert, key] = ["cert", "key"].map((file) => readFileSync(join(tlsFolder, file), "utf8"));
  const secure = await serverForTest({ apiKeys: ["sesame"], tls: { cert, key } });
  const plain = await serverForTest({ apiKeys: ["sesame"] });

  const clients = [clientOf(plain.url, REST, "sesame"), clientOf(secure.url, { apiEndpoint: "localhost" }, "sesame")];
  for (const client of clients) expect((await client.optimizeTours(plainPickups()))[0].routes).toHaveLength(1);

  const overHttp1 = await new Promise<IncomingMessage>((resolve) =>
    get(`${secure.url}/healthz`, { ca: cert, servername: "localhost" }, resolve),
  );
  expect(overHttp1.resume()).toMatchObject({ statusCode: 200, httpVersion: "1.1" });
});

test("Google's Node client reaches the other operation methods over gRPC, with a key in each call", async () => {
  const own = await serverForTest({ apiKeys: ["sesame"] });
  const headers = { "x-goog-api-key": "sesame" };
  const { name } = await own.routes.optimizeToursLongRunning(slowPickups(600), { headers });
  const { operationsClient } = clientOf(own.url, { sslCreds: credentials.createInsecure() }, "unused");
  const options = { otherArgs: { headers } };
  expect((await operationsClient.listOperations({ name: "projects/p" }, options))[0]).toMatchObject([{ name }]);
  await operationsClient.cancelOperation({ name }, options);
  expect((await operationsClient.getOperation({ name }, options))[0].error.code).toBe(1);
  await operationsClient.deleteOperation({ name }, options);
  await expect(operationsClient.getOperation({ name }, options)).rejects.toMatchObject({ code: 5 });
});
