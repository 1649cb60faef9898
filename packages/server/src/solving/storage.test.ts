import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Code, ConnectError } from "@connectrpc/connect";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { readObject, writeObject } from "./storage.js";

const folder = mkdtempSync(join(tmpdir(), "tourwright-"));
afterAll(() => rmSync(folder, { recursive: true }));
const root = join(folder, "root");
// Its name begins like the root's, which a bare comparison of prefixes would miss.
const outside = join(folder, "root-outside");
mkdirSync(join(root, "b"), { recursive: true });
mkdirSync(outside);
writeFileSync(join(outside, "file"), "outside");
writeFileSync(join(root, "b", "file"), "inside");
symlinkSync(outside, join(root, "out"));
symlinkSync(outside, join(root, "b", "out"));
symlinkSync(join(outside, "file"), join(root, "b", "link"));
symlinkSync(join(outside, "new"), join(root, "b", "dangling"));
symlinkSync(join(root, "b"), join(root, "alias"));

const read = async (uri: string, limit = 100) => String(await readObject(root, uri, limit));
const write = (uri: string) => writeObject(root, uri, Buffer.from("inside"));

test("reads and writes below the root, also through links that stay there", async () => {
  await write("gs://fresh/deep/er/plan é.json");
  expect(readdirSync(join(root, "fresh/deep/er"))).toEqual(["plan é.json"]);
  expect(await read("gs://alias/file")).toBe("inside");
});

test.each([
  ["gs://b", Code.InvalidArgument],
  ["b/file", Code.InvalidArgument],
  ["gs://../root-outside/file", Code.InvalidArgument],
  ["gs://b//file", Code.InvalidArgument],
  ["gs://b/..\\file", Code.InvalidArgument],
  ["gs://out/file", Code.PermissionDenied],
  ["gs://b/out/sub/file", Code.PermissionDenied],
  ["gs://b/link", Code.PermissionDenied],
  ["gs://b/dangling", Code.PermissionDenied],
  ["gs://b/file/below", Code.FailedPrecondition],
])("refuses %s", async (uri, code) => {
  await expect(read(uri)).rejects.toMatchObject({ code });
  await expect(write(uri)).rejects.toMatchObject({ code });
});

test("names the URI, not the server's path", async () => {
  await expect(read("gs://b/none")).rejects.toMatchObject({
    code: Code.NotFound,
    rawMessage: "gs://b/none does not exist",
  });
  await expect(read("gs://b/file", 3)).rejects.toMatchObject({ code: Code.ResourceExhausted });
});

test("no URI reads or changes anything outside", async () => {
  const part = fc.constantFrom(
    "b",
    "alias",
    "out",
    "link",
    "dangling",
    "file",
    "new",
    "..",
    ".",
    "",
    "%2e%2e",
    "root-outside",
  );
  const property = fc.asyncProperty(fc.array(part, { minLength: 2, maxLength: 4 }), async (parts) => {
    const uri = `gs://${parts.join("/")}`;
    const refusal = (error: unknown) => expect(error).toBeInstanceOf(ConnectError);
    expect(await read(uri).catch(refusal)).not.toBe("outside");
    await write(uri).catch(refusal);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
  expect(readdirSync(folder)).toEqual(["root", "root-outside"]);
  expect(readdirSync(outside)).toEqual(["file"]);
  expect(readFileSync(join(outside, "file"), "utf8")).toBe("outside");
});
