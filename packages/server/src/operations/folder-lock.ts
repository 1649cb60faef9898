// Keeps a second server off a folder. Each server listens on a socket of its own in the folder, and then tries the
// others'. The kernel closes a killed server's socket, so there is no process id to mistake and no lease to wait out,
// and it holds between containers that share the folder.
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdir, readdir, realpath, rename, rm, symlink } from "node:fs/promises";
import { connect, createServer, type Server } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { errorCode } from "../error-code.js";
import { SetupError } from "../options.js";

const LOCK = /^lock-[0-9a-f]{12}$/;
/** Systems cut a socket's path at about 100 bytes. */
const LONGEST_FOLDER_BYTES = 80;
/** Two that start together see each other. Both then step back, for different times. */
const TRIES = 5;
const LONGEST_STEP_BACK_MS = 100;

type Unlock = () => Promise<void>;

export async function lockFolder(folder: string, log: Logger): Promise<Unlock> {
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const real = await realpath(folder);
    for (let tries = 0; tries < TRIES; tries++) {
      const unlock = await (process.platform === "win32" ? tryPipe(real) : trySocket(real));
      if (unlock) return unlock;
      await sleep(Math.random() * LONGEST_STEP_BACK_MS);
    }
  } catch (error) {
    // Direct calls need no folder, and some file systems hold no sockets.
    log.warn({ folder, problem: (error as Error).message }, "the folder of operations cannot be locked");
    return async () => {};
  }
  throw new SetupError(
    `another server is using ${folder}: stop it, give this one its own --data-dir, or let both use --redis`,
  );
}

async function trySocket(folder: string): Promise<Unlock | undefined> {
  const own = `lock-${randomBytes(6).toString("hex")}`;
  const isFar = Buffer.byteLength(folder) > LONGEST_FOLDER_BYTES;
  const near = isFar ? join(tmpdir(), `tourwright-${own}`) : folder;
  if (isFar) await symlink(folder, near);
  try {
    // It gets its name only when it listens, or another might take it for dead.
    const server = await listenOn(join(near, `.${own}`));
    const unlock = async (): Promise<void> => {
      await rm(join(folder, own), { force: true });
      server.close();
    };
    await rename(join(folder, `.${own}`), join(folder, own));
    for (const name of await readdir(folder)) {
      if (name === own || !LOCK.test(name)) continue;
      if (await isHeld(join(near, name))) return void (await unlock());
      await rm(join(folder, name), { force: true });
    }
    return unlock;
  } finally {
    if (isFar) await rm(near);
  }
}

/** Windows has one space of names for pipes, and frees a name with its process. */
async function tryPipe(folder: string): Promise<Unlock | undefined> {
  try {
    const server = await listenOn(
      `\\\\.\\pipe\\tourwright-${createHash("sha256").update(folder.toLowerCase()).digest("hex")}`,
    );
    return async () => void server.close();
  } catch (error) {
    if (errorCode(error) === "EADDRINUSE") return undefined;
    throw error;
  }
}

async function listenOn(path: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen({ path, writableAll: true }), "listening");
  return server;
}

async function isHeld(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, "connect");
    return true;
  } catch (error) {
    // A server that is paused lets its backlog fill.
    return errorCode(error) === "EAGAIN";
  } finally {
    socket.destroy();
  }
}
