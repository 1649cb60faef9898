import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { serve } from "@tourwright/server";
import { expect, onTestFinished, test } from "vitest";

test("the Connect client gets the shortest round, and watches a solve", async () => {
  const dataDir = mkdtempSync(join(tmpdir(), "tourwright-"));
  const server = await serve({ port: 0, apiKeys: ["sesame"], dataDir, logLevel: "silent" });
  onTestFinished(() => server.close().then(() => rmSync(dataDir, { recursive: true })));

  const example = fileURLToPath(new URL("../dist/connect-client.js", import.meta.url));
  const env = { ...process.env, API_KEY: "sesame" };
  const { stdout } = await promisify(execFile)(process.execPath, [example, server.url], { env });
  expect(stdout).toMatch(
    /^cargo bike: (Panthéon, Louvre, Montmartre, Belleville|Belleville, Montmartre, Louvre, Panthéon)\n/,
  );
  expect(stdout).toMatch(/final: cost 12\.\d\d after/);
});
