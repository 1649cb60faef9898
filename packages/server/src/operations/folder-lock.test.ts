import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { lockFolder } from "./folder-lock.js";

const lock = (folder: string) => lockFolder(folder, pino({ level: "silent" }));

function newFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "tourwright-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function holdersAmongThree(folder: string): Promise<number> {
  const tries = await Promise.allSettled([folder, folder, folder].map(lock));
  const unlocks = tries.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
  for (const unlock of unlocks) await unlock();
  return unlocks.length;
}

test("of servers that start together, never more than one gets the folder", async () => {
  const counts: number[] = [];
  for (let round = 0; round < 4; round++)
    counts.push(...(await Promise.all(Array.from({ length: 5 }, newFolder).map(holdersAmongThree))));
  // By chance all three may step back every time, which is safe. It cannot happen on all twenty folders.
  expect(Math.max(...counts)).toBe(1);
});

test("a folder is refused while it is held, and free afterwards", async () => {
  const folder = newFolder();
  const unlock = await lock(folder);
  await expect(lock(folder)).rejects.toThrow("another server is using");
  await unlock();
  await expect(lock(folder).then((again) => again())).resolves.toBeUndefined();
});
