import { Code, ConnectError } from "@connectrpc/connect";
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import type { Logger } from "pino";
import { type Settings, SetupError } from "../options.js";
import { type Backend, type Job, type JobQueue, jobName, RETRY_MS, type Store } from "./backend.js";

const PREFIX = "tourwright";
const QUEUE = "jobs";
const IDS = `${PREFIX}:operations`;
/** The ledger counts a job's attempts, so BullMQ must never give up on one. */
const UNLIMITED = 2 ** 31 - 1;
const SILENCE_MS = 30_000;
const ADD_IF_OPERATION_EXISTS = `
  if redis.call("exists", KEYS[1]) == 0 then return 0 end
  return redis.call("hsetnx", KEYS[1], ARGV[1], ARGV[2])`;

export async function openRedisBackend(url: string, settings: Settings, log: Logger): Promise<Backend> {
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) {
    throw new SetupError("the Redis URL must be of the form redis://host:port or rediss://host:port");
  }
  // With no offline queue, a call fails at once while Redis is away.
  const redis = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: SILENCE_MS,
  });
  let problem = "";
  // Only the message: the error of a refused login holds the password.
  const onError = ({ message }: Error): void => {
    if (message !== problem) log.warn({ problem: message }, "trouble with Redis");
    problem = message;
  };
  redis.on("error", onError).on("ready", () => {
    problem = "";
  });
  try {
    await redis.connect();
  } catch {
    redis.disconnect();
    throw new SetupError(`cannot use Redis at ${new URL(url).host}: ${problem}`);
  }

  const jobs = new Queue<Job>(QUEUE, { connection: redis, prefix: PREFIX }).on("error", onError);
  await jobs.waitUntilReady();
  const retries = { attempts: UNLIMITED, backoff: RETRY_MS, removeOnComplete: true, removeOnFail: true };
  const queue: JobQueue = {
    async add(added) {
      await reach(
        jobs.addBulk(added.map((data) => ({ name: "solve", data, opts: { jobId: jobName(data), ...retries } }))),
      );
    },
    waiting: () => reach(jobs.getJobCountByTypes("waiting", "delayed")),
    consume(run) {
      const lease = Math.ceil(settings.leaseSeconds * 1000);
      const worker = new Worker<Job>(QUEUE, (job) => run(job.data), {
        connection: { url },
        prefix: PREFIX,
        concurrency: settings.workers,
        lockDuration: lease,
        stalledInterval: Math.ceil(lease / 2),
        maxStalledCount: UNLIMITED,
        runRetryDelay: RETRY_MS,
      }).on("error", onError);
      // Waiting for jobs to be handed back would last as long as Redis stays away.
      return () => worker.close(redis.status !== "ready");
    },
  };
  const close = async (): Promise<void> => {
    await jobs.close();
    redis.disconnect();
  };
  return { store: redisStore(redis), queue, close };
}

/** A hash for each operation, and a set of their ids. */
function redisStore(redis: Redis): Store {
  const key = (id: string): string => `${PREFIX}:operation:${id}`;
  const buffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    async create(id, entries) {
      const fields = Object.entries(entries).flatMap(([entry, bytes]) => [entry, buffer(bytes)]);
      await reach(
        redis
          .multi()
          .hset(key(id), ...fields)
          .sadd(IDS, id)
          .exec(),
      );
    },
    add: async (id, entry, bytes) =>
      (await reach(redis.eval(ADD_IF_OPERATION_EXISTS, 1, key(id), entry, buffer(bytes)))) === 1,
    read: async (id, entry) => (await reach(redis.hgetBuffer(key(id), entry))) ?? undefined,
    entries: (id) => reach(redis.hkeys(key(id))),
    removeEntry: async (id, entry) => void (await reach(redis.hdel(key(id), entry))),
    remove: async (id) => void (await reach(redis.multi().unlink(key(id)).srem(IDS, id).exec())),
    ids: () => reach(redis.smembers(IDS)),
  };
}

async function reach<T>(command: Promise<T>): Promise<T> {
  try {
    return await command;
  } catch (error) {
    throw new ConnectError("Redis is unavailable", Code.Unavailable, undefined, undefined, (error as Error).message);
  }
}
