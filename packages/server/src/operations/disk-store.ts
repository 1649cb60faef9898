import { link, mkdir, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Code, ConnectError } from "@connectrpc/connect";
import { syncFolder, writeWhole } from "@tourwright/travel/internal/write-whole";
import { errorCode } from "../error-code.js";
import type { Store } from "./backend.js";

const ABANDONED_AFTER_MS = 3_600_000;

/** A folder for each operation, and a file for each entry. Names that begin with a dot are on their way in or out. */
export class DiskStore implements Store {
  private readonly folder: string;

  constructor(private readonly dataDir: string) {
    this.folder = join(dataDir, "operations");
  }

  async create(id: string, entries: Record<string, Uint8Array>): Promise<void> {
    const draft = join(this.folder, `.${id}`);
    try {
      await mkdir(draft, { recursive: true, mode: 0o700 });
      for (const [entry, bytes] of Object.entries(entries)) await writeWhole(join(draft, entry), bytes);
      await rename(draft, join(this.folder, id));
      await syncFolder(this.folder);
    } catch (error) {
      await rm(draft, { recursive: true, force: true }).catch(() => {});
      throw unwritable(error);
    }
  }

  async add(id: string, entry: string, bytes: Uint8Array): Promise<boolean> {
    try {
      await writeWhole(join(this.folder, id, entry), bytes, link);
      return true;
    } catch (error) {
      if (errorCode(error) === "EEXIST" || errorCode(error) === "ENOENT") return false;
      throw unwritable(error);
    }
  }

  async replace(id: string, entry: string, bytes: Uint8Array): Promise<void> {
    await ifPresent(writeWhole(join(this.folder, id, entry), bytes));
  }

  read(id: string, entry: string): Promise<Uint8Array | undefined> {
    return ifPresent(readFile(join(this.folder, id, entry)));
  }

  entries(id: string): Promise<string[]> {
    return finishedNames(join(this.folder, id));
  }

  removeEntry(id: string, entry: string): Promise<void> {
    return rm(join(this.folder, id, entry), { force: true });
  }

  async remove(id: string): Promise<void> {
    const leaving = join(this.folder, `.${id}`);
    await ifPresent(rename(join(this.folder, id), leaving));
    await rm(leaving, { recursive: true, force: true });
  }

  ids(): Promise<string[]> {
    return finishedNames(this.folder);
  }

  async probe(): Promise<void> {
    const file = join(this.dataDir, ".probe");
    try {
      await mkdir(this.folder, { recursive: true, mode: 0o700 });
      await writeFile(file, "probe");
      await rm(file, { force: true });
    } catch (error) {
      throw unwritable(error);
    }
  }

  /** Clears what a crash left half made or half removed. */
  async removeAbandoned(): Promise<void> {
    for (const name of (await ifPresent(readdir(this.folder))) ?? []) {
      const path = join(this.folder, name);
      const stats = name.startsWith(".") ? await ifPresent(stat(path)) : undefined;
      if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) await rm(path, { recursive: true, force: true });
    }
  }
}

/** Gives the system's words for the fault without the path, which is not the caller's business. */
function unwritable(error: unknown): ConnectError {
  const { message } = error as Error;
  const problem = `the folder of operations cannot be written to (${message.split(",")[0]})`;
  return new ConnectError(problem, Code.Unavailable, undefined, undefined, message);
}

async function finishedNames(folder: string): Promise<string[]> {
  return ((await ifPresent(readdir(folder))) ?? []).filter((name) => !name.startsWith("."));
}

async function ifPresent<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}
