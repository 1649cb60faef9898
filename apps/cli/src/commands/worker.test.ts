import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { eventually, pickups, startDaemon } from "../testing/daemon.js";
import { skipRedis, startRedis } from "../testing/redis.js";
import { scratchFolder, tourwright } from "../testing/run.js";

const LONG_RUNNING = "projects/p:optimizeToursLongRunning";

describe.skipIf(skipRedis)("on a real Redis", () => {
  test("a killed worker's job is run again, and yields one result", async () => {
    const { url } = await startRedis();
    const workerArgs = ["worker", "--redis", url, "--lease-seconds", "2"];
    const [server, doomed] = await Promise.all([startDaemon(["serve", "--redis", url]), startDaemon(workerArgs)]);
    const { name } = await server.call(LONG_RUNNING, pickups(3));
    await doomed.waitForLog("job started");
    await doomed.signal("SIGKILL");
    expect((await server.call(name)).done).toBeUndefined();

    const heir = await startDaemon(workerArgs);
    const operation = await server.finished(name);
    expect(operation.response.routes[0].visits).toHaveLength(30);
    await heir.signal("SIGTERM");
    expect([...doomed.logged("job finished"), ...heir.logged("job finished")]).toMatchObject([{ attempt: 2 }]);
    expect(await server.call("operations")).toEqual({ operations: [operation] });
  });

  test("workers share a batch, which outlives the server that accepted it", async () => {
    const { url } = await startRedis();
    const root = scratchFolder();
    mkdirSync(join(root, "in"));
    writeFileSync(join(root, "in", "day.json"), JSON.stringify(pickups(3)));
    const workerArgs = ["worker", "--redis", url, "--storage-root", root, "--workers", "1"];
    const serveArgs = ["serve", "--redis", url];
    const [first, ...workers] = await Promise.all([serveArgs, workerArgs, workerArgs].map((args) => startDaemon(args)));
    const modelConfigs = ["a", "b"].map((file) => ({
      inputConfig: { gcsSource: { uri: "gs://in/day.json" }, dataFormat: "JSON" },
      outputConfig: { gcsDestination: { uri: `gs://out/${file}.json` }, dataFormat: "JSON" },
    }));
    const { name } = await first.call("projects/p:batchOptimizeTours", { modelConfigs });
    await first.signal("SIGKILL");

    const second = await startDaemon(serveArgs);
    expect((await second.finished(name)).error).toBeUndefined();
    expect(readdirSync(join(root, "out"))).toEqual(["a.json", "b.json"]);
    expect(JSON.parse(readFileSync(join(root, "out", "b.json"), "utf8")).routes[0].visits).toHaveLength(30);
    expect(workers.map((worker) => worker.logged("job started").length)).toEqual([1, 1]);
  });

  test("the queue is bounded, a stopped worker hands its job back, and a cancellation reaches the next", async () => {
    const { url } = await startRedis();
    const workerArgs = ["worker", "--redis", url, "--shutdown-grace-seconds", "0", "--lease-seconds", "600"];
    const server = await startDaemon(["serve", "--redis", url, "--max-queued-jobs", "1"]);
    const { name } = await server.call(LONG_RUNNING, pickups(600));
    expect((await server.call(LONG_RUNNING, pickups())).error.status).toBe("RESOURCE_EXHAUSTED");

    const first = await startDaemon(workerArgs);
    await first.waitForLog("job started");
    expect(await first.signal("SIGTERM")).toBe(0);
    const second = await startDaemon(workerArgs);
    await second.waitForLog("job started");
    await server.call(`${name}:cancel`, {});
    await second.waitForLog("job finished");
    expect(second.logged("job finished")).toMatchObject([{ attempt: 1, code: "CANCELLED" }]);
    expect((await server.call(name)).error.code).toBe(1);

    await fetch(`${server.url}/v1/${name}`, { method: "DELETE" });
    expect(await server.call("operations")).toEqual({});
  });

  test("while Redis is away, operations are unavailable and calls go on; then all recovers", async () => {
    const redis = await startRedis("--requirepass", "secret");
    const wrong = tourwright(["worker", "--redis", redis.url.replace("//", "//:secret-typo@")]);
    expect(wrong).toMatchObject({ status: 2, stderr: expect.stringContaining("WRONGPASS") });
    const url = redis.url.replace("//", "//:secret@");
    const [server, worker] = await Promise.all(["serve", "worker"].map((name) => startDaemon([name, "--redis", url])));

    await redis.stop();
    expect((await server.call(LONG_RUNNING, pickups())).error.status).toBe("UNAVAILABLE");
    expect((await server.call("projects/p:optimizeTours", pickups())).routes).toHaveLength(1);
    await redis.start();
    await eventually(async () => expect(await server.call("operations")).toEqual({}));
    const { name } = await server.call(LONG_RUNNING, pickups());
    expect((await server.finished(name)).response.routes).toHaveLength(1);

    await redis.stop();
    expect(await Promise.all([server.signal("SIGTERM"), worker.signal("SIGTERM")])).toEqual([0, 0]);
    expect(JSON.stringify([wrong, server.log, worker.log])).not.toContain("secret");
  });
});
