// What a released server stored opens whole, and its unfinished work is finished.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { startDaemon } from "./testing/daemon.js";
import { skipRedis, startRedis } from "./testing/redis.js";
import { scratchFolder } from "./testing/run.js";

const FIXTURE = fileURLToPath(new URL("../../../fixtures/operation-store-1", import.meta.url));
const KEEP_A_CENTURY = ["--retention-hours", "876000"];
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

function copyOf(name) {
  const folder = scratchFolder();
  cpSync(join(FIXTURE, name), folder, { recursive: true });
  return folder;
}

async function expectWhole(server, answers, storage) {
  for (const kind of ["finished", "failed", "cancelled", "finishedBatch"]) {
    expect(await server.call(answers[kind].name)).toEqual(answers[kind]);
  }
  const { response } = await server.finished(answers.queued.name);
  expect(response.requestLabel).toBe("Tuesday’s round");
  expect(response.routes[0].visits).toHaveLength(5);
  expect((await server.finished(answers.queuedBatch.name)).error).toBeUndefined();
  expect(readdirSync(join(storage, "out"))).toEqual(["c.json", "d.json"]);
  expect(readJson(storage, "out", "d.json").routes[0].visits).toHaveLength(3);
  const namesOf = (operations) => operations.map(({ name }) => name).sort();
  expect(namesOf((await server.call("operations")).operations)).toEqual(namesOf(Object.values(answers)));
}

test("an operation folder of format 1", async () => {
  const storage = copyOf("storage");
  const server = await startDaemon([
    "serve",
    "--data-dir",
    copyOf("folder"),
    "--storage-root",
    storage,
    ...KEEP_A_CENTURY,
  ]);
  const answers = readJson(FIXTURE, "folder-answers.json");
  await expectWhole(server, answers, storage);
  expect((await server.finished(answers.interrupted.name)).response.routes[0].visits).toHaveLength(12);
});

test.skipIf(skipRedis)(
  "Redis entries of format 1, whose waiting jobs a worker takes with no server running",
  async () => {
    const { url } = await startRedis();
    for (const [key, dump] of Object.entries(readJson(FIXTURE, "redis.json"))) {
      const input = Buffer.from(dump, "base64");
      expect(`${execFileSync("redis-cli", ["-u", url, "-x", "restore", key, "0"], { input })}`).toBe("OK\n");
    }
    const storage = copyOf("storage");
    const worker = await startDaemon(["worker", "--redis", url, "--storage-root", storage]);
    await worker.waitForLog("job finished");
    const server = await startDaemon(["serve", "--redis", url, ...KEEP_A_CENTURY]);
    await expectWhole(server, readJson(FIXTURE, "redis-answers.json"), storage);
  },
);
