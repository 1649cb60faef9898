// Cloud Storage URIs, as files below one folder.
import { constants } from "node:fs";
import { lstat, mkdir, open, realpath } from "node:fs/promises";
import { join, sep } from "node:path";
import { Code, ConnectError } from "@connectrpc/connect";
import { writeWhole } from "@tourwright/travel/internal/write-whole";
import { errorCode } from "../error-code.js";
import { badField } from "../errors.js";

/** The bucket, then the folders and the file's name. `field` names the URI in an error. */
export function segmentsOf(uri: string, field = "uri"): string[] {
  const segments = uri.startsWith("gs://") ? uri.slice("gs://".length).split("/") : [];
  if (segments.length < 2) throw badField(field, `${JSON.stringify(uri)} is not of the form gs://bucket/object`);
  if (segments.some((segment) => /^\.{0,2}$|[\\\0]/.test(segment))) {
    throw badField(field, `${JSON.stringify(uri)} has a part that is empty, "." or "..", or holds a backslash or NUL`);
  }
  return segments;
}

export function noStorage(): ConnectError {
  return new ConnectError("gs:// URIs need a folder to stand for: set --storage-root", Code.FailedPrecondition);
}

export async function readObject(root: string, uri: string, maxBytes: number): Promise<Uint8Array> {
  return explained(uri, async () => {
    const path = await locate(root, uri, { makeFolders: false });
    // Without O_NONBLOCK, opening a named pipe would wait for ever.
    const file = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    try {
      const stats = await file.stat();
      if (!stats.isFile()) throw new ConnectError(`${uri} is not a file`, Code.FailedPrecondition);
      if (stats.size > maxBytes) {
        throw new ConnectError(`${uri} is over the limit of ${maxBytes} bytes`, Code.ResourceExhausted);
      }
      return await file.readFile();
    } finally {
      await file.close();
    }
  });
}

/** Makes the object's folders, so that a solve whose answer has nowhere to go fails before it starts. */
export async function prepareObject(root: string, uri: string): Promise<void> {
  await explained(uri, () => locate(root, uri, { makeFolders: true }));
}

export async function writeObject(root: string, uri: string, bytes: Uint8Array): Promise<void> {
  await explained(uri, async () => writeWhole(await locate(root, uri, { makeFolders: true }), bytes));
}

/** Walks down one step at a time, so that nothing beyond a link is touched before the link is checked. */
async function locate(root: string, uri: string, { makeFolders }: { makeFolders: boolean }): Promise<string> {
  const inside = join(await realpath(root), sep);
  const segments = segmentsOf(uri);
  let path = inside;
  for (const [index, segment] of segments.entries()) {
    path = join(path, segment);
    const stats = await lstat(path).catch(() => undefined);
    if (stats?.isSymbolicLink()) {
      path = await realpath(path).catch(() => "");
      if (!join(path, sep).startsWith(inside)) {
        throw new ConnectError(`${uri} goes through a link to nothing in the storage root`, Code.PermissionDenied);
      }
    } else if (!stats && makeFolders && index < segments.length - 1) {
      await mkdir(path, { recursive: true });
    }
  }
  return path;
}

const PROBLEMS: Record<string, [string, Code]> = {
  ENOENT: ["does not exist", Code.NotFound],
  ENOTDIR: ["has a file where a folder should be", Code.FailedPrecondition],
  EISDIR: ["is not a file", Code.FailedPrecondition],
  ENAMETOOLONG: ["is too long a name", Code.InvalidArgument],
  EACCES: ["is closed to the server's user", Code.PermissionDenied],
  EROFS: ["is on a read-only disk", Code.PermissionDenied],
  ENOSPC: ["does not fit on the disk", Code.ResourceExhausted],
};

/** Speaks of the URI, since the server's own paths are not the caller's business. */
async function explained<T>(uri: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const problem = PROBLEMS[errorCode(error) ?? ""];
    throw problem ? new ConnectError(`${uri} ${problem[0]}`, problem[1]) : error;
  }
}
