import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Code } from "@connectrpc/connect";
import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { pickups } from "../testing/requests.js";
import { eventually, serverForTest } from "../testing/server.js";
import { ApiKeys } from "./api-keys.js";

const as = (key: string) => ({ headers: { "x-goog-api-key": key } });
const open = (apiKeyFile: string) => ApiKeys.open({ apiKeyFile }, pino({ level: "silent" }));

function keyFile(content: string | Buffer): string {
  const folder = mkdtempSync(join(tmpdir(), "tourwright-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "keys"), content);
  return join(folder, "keys");
}

test("a named key sees only its own operations, and an unnamed one sees all", async () => {
  const { routes, operations } = await serverForTest({ apiKeys: ["north = n1", "north = n2", "south = s", "all"] });
  const start = async (key: string) => (await routes.optimizeToursLongRunning(pickups(), as(key))).name;
  const listed = async (key: string) =>
    (await operations.listOperations({}, as(key))).operations.map(({ name }) => name).sort();
  const [north, unowned] = [await start("n1"), await start("all")];
  expect([await listed("n2"), await listed("s"), await listed("all")]).toEqual([[north], [], [north, unowned].sort()]);
  for (const method of ["getOperation", "waitOperation", "cancelOperation", "deleteOperation"]) {
    for (const name of [north, unowned])
      await expect(operations[method]({ name }, as("s"))).rejects.toMatchObject({ code: Code.NotFound });
  }
  expect((await operations.waitOperation({ name: north }, as("n2"))).result.case).toBe("response");
});

test("only a key with no name may end an operation whose owner cannot be read", async () => {
  const { routes, operations, dataDir } = await serverForTest({ apiKeys: ["north = n", "south = s", "all"] });
  const { name } = await routes.optimizeToursLongRunning(pickups(), as("n"));
  writeFileSync(join(dataDir, "operations", name.slice(-32), "operation.json"), "{");
  for (const end of [operations.cancelOperation, operations.deleteOperation])
    await expect(end({ name }, as("s"))).rejects.toMatchObject({ code: Code.PermissionDenied });
  expect((await operations.getOperation({ name }, as("n"))).result.value).toMatchObject({ code: Code.DataLoss });
  await operations.deleteOperation({ name }, as("all"));
  await expect(operations.getOperation({ name }, as("n"))).rejects.toMatchObject({ code: Code.NotFound });
});

test("a key that looks like a name and a key gets a warning, which shows neither", async () => {
  const lines: string[] = [];
  const apiKeyFile = keyFile("south=secret1\nbm9ydGg==\nnorth = a=b\nsouth =secret2\nsouth= secret3");
  const log = pino({ level: "warn" }, { write: (line) => lines.push(line) });
  const keys = await ApiKeys.open({ apiKeyFile, apiKeys: ["plain", "south=secret4"] }, log);
  writeFileSync(apiKeyFile, "\nsouth=secret5");
  await keys.reload();
  expect(lines.map((line) => JSON.parse(line).place)).toEqual([
    "API key 2",
    ...[1, 4, 5, 2].map((line) => `line ${line} of ${apiKeyFile}`),
  ]);
  expect(lines.join()).not.toMatch(/south|secret/);
  expect(keys.find(["south=secret5"])).toBeDefined();
});

test("a changed file is read with no restart, and an emptied one lets nobody in", async () => {
  const apiKeyFile = keyFile("old");
  const { url } = await serverForTest({ apiKeyFile });
  const statuses = () =>
    Promise.all(
      ["?key=old", "?key=new", ""].map(async (query) => (await fetch(`${url}/v1/operations${query}`)).status),
    );
  expect(await statuses()).toEqual([200, 401, 401]);
  writeFileSync(apiKeyFile, "north = new");
  await eventually(async () => expect(await statuses()).toEqual([401, 200, 401]));
  writeFileSync(apiKeyFile, "");
  await eventually(async () => expect(await statuses()).toEqual([401, 401, 401]));
});

test("a file that goes missing leaves the keys as they were", async () => {
  const file = keyFile("north = n");
  const keys = await open(file);
  rmSync(file);
  await keys.reload();
  expect(keys.find(["n"])).toMatchObject({ name: "north" });
});

const TEXT = "# Depots\nKöln 2\t=  bm9ydGg= \n\na=b:c d==\n";

test.each([
  ["UTF-8", TEXT],
  ["a mark and CRLF", `\ufeff${TEXT.replaceAll("\n", "\r\n")}`],
  ["CR and split accents", TEXT.replaceAll("\n", "\r").normalize("NFD")],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
])("reads a file saved with %s", async (_, content) => {
  const keys = await open(keyFile(content));
  expect(["bm9ydGg=", "a=b:c d==", "Köln 2", "b:c d=="].map((key) => keys.find([key]))).toMatchObject([
    { name: "Köln 2" },
    expect.not.objectContaining({ name: expect.anything() }),
    undefined,
    undefined,
  ]);
});

test.each([
  ["# none yet", /holds no API key/],
  ["one\nnorth =", /line 2 of .* must be a key/],
  ["= one", /line 1 of .* must be a key/],
  ["north = one\none", /line 2 of .* repeats line 1 of/],
  [Buffer.from("Köln = one", "latin1"), /save it as UTF-8/],
])("refuses a file of %j", async (content, message) => {
  await expect(open(keyFile(content))).rejects.toThrow(message);
});
