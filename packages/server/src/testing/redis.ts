import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished } from "vitest";
import { eventually } from "./server.js";

export const hasRedis =
  Boolean(process.env.TOURWRIGHT_REQUIRE_REDIS) || spawnSync("redis-server", ["--version"]).status === 0;
if (!hasRedis) process.stderr.write("redis-server is not installed, so the queue is tested only on a folder.\n");

/** The URL of an empty Redis on loopback, which stores nothing and ends with the test. */
export async function redisForTest(): Promise<string> {
  const placeholder = createServer();
  await once(placeholder.listen(0, "127.0.0.1"), "listening");
  const { port } = placeholder.address() as { port: number };
  await once(placeholder.close(), "close");
  const redis = spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""]);
  onTestFinished(() => void redis.kill("SIGKILL"));
  const lines: string[] = [];
  redis.stdout.on("data", (text) => lines.push(`${text}`));
  await eventually(() => expect(lines.join("")).toContain("Ready to accept"));
  return `redis://127.0.0.1:${port}`;
}
