import { Code } from "@connectrpc/connect";
import { DataFormat } from "@tourwright/proto";
import { expect, test } from "vitest";
import { hasRedis, redisForTest } from "../testing/redis.js";
import { pickups, slowPickups } from "../testing/requests.js";
import { serverForTest, type TestServer } from "../testing/server.js";

const MODEL = {
  inputConfig: { source: { case: "gcsSource", value: { uri: "gs://b/in" } }, dataFormat: DataFormat.JSON },
  outputConfig: { destination: { case: "gcsDestination", value: { uri: "gs://b/out" } }, dataFormat: DataFormat.JSON },
};

/** The server's queue holds three models, and nothing takes them. */
async function expectRoomToReturn({ routes, operations, reaches }: TestServer) {
  const bystander = await routes.optimizeToursLongRunning(pickups());
  for (const end of [operations.cancelOperation, operations.deleteOperation]) {
    const { name } = await routes.batchOptimizeTours({ modelConfigs: [MODEL, MODEL] });
    await expect(routes.optimizeToursLongRunning(pickups())).rejects.toMatchObject({ code: Code.ResourceExhausted });
    await end({ name });
  }
  await routes.optimizeToursLongRunning(pickups());
  await reaches("jobs_waiting 2");
  return bystander;
}

test("cancelled and deleted operations leave the queue of a folder", async () => {
  const server = await serverForTest({ maxQueuedJobs: 3 });
  const running = await server.routes.optimizeToursLongRunning(slowPickups(600));
  await server.reaches("jobs_running 1");
  const { name } = await expectRoomToReturn(server);
  await server.operations.cancelOperation({ name: running.name });
  expect((await server.operations.waitOperation({ name })).result.case).toBe("response");
});

test.runIf(hasRedis)("cancelled and deleted operations leave the queue in Redis", async () => {
  await expectRoomToReturn(await serverForTest({ maxQueuedJobs: 3, redis: await redisForTest(), dataDir: undefined }));
});
