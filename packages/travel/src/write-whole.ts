import { randomUUID } from "node:crypto";
import { open, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";

/**
 * Writes a file so that readers, and a restart after a crash, see all of it or none.
 * `place` gives the finished draft its name: `rename` replaces what is there, and `link` fails with EEXIST.
 */
export async function writeWhole(path: string, bytes: Uint8Array, place = rename): Promise<void> {
  const draft = join(dirname(path), `.draft-${randomUUID()}`);
  try {
    const file = await open(draft, "wx");
    try {
      await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await place(draft, path);
    await syncFolder(dirname(path));
  } finally {
    await rm(draft, { force: true });
  }
}

/** Makes a folder's new names survive a power cut. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const folder = await open(path, "r");
  await folder.sync().finally(() => folder.close());
}
