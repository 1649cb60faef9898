import { type JobType, Queue, Worker } from "bullmq";
import type { Logger } from "pino";
import type { Settings } from "../../options.js";
import { settledWithin } from "../../settled-within.js";
import { type Backend, type Job, type JobQueue, jobName, RETRY_MS } from "../backend.js";
import { Connection } from "./connection.js";
import { durabilityRisks } from "./durability.js";
import { PREFIX, redisStore } from "./redis-store.js";

const QUEUE = "jobs";
/** A delayed job waits to be tried again. */
const WAITING: JobType[] = ["waiting", "delayed"];
/** The ledger counts a job's attempts, so BullMQ must never give up on one. */
const UNLIMITED = 2 ** 31 - 1;
/** For jobs to be handed back, once the grace is over. Otherwise their leases run out. */
const HAND_BACK_MS = 3000;
/** Nothing of ours reads BullMQ's events, of which it would keep 10,000. */
const EVENTS_KEPT = 100;

export async function openRedisBackend(url: string, settings: Settings, log: Logger): Promise<Backend> {
  const connection = await Connection.open(url, log);
  const { redis } = connection;
  const onError = (error: Error): void => void connection.report(error);
  for (const risk of await durabilityRisks(redis).catch(() => ["its settings cannot be read"])) {
    log.warn({ risk }, "Redis may lose operations");
  }

  const streams = { events: { maxLen: EVENTS_KEPT } };
  const jobs = new Queue<Job>(QUEUE, { connection: redis, prefix: PREFIX, streams, skipVersionCheck: true }).on(
    "error",
    onError,
  );
  await jobs.waitUntilReady();
  const retries = {
    attempts: UNLIMITED,
    backoff: RETRY_MS,
    removeOnComplete: true,
    removeOnFail: true,
    stackTraceLimit: 0,
  };
  const queue: JobQueue = {
    async add(added) {
      const bulk = added.map((data) => ({ name: "solve", data, opts: { jobId: jobName(data), ...retries } }));
      await connection.ask(jobs.addBulk(bulk));
    },
    async withdraw(id) {
      const own = (await connection.ask(jobs.getRanges(WAITING, 0, -1))).filter((name) => name.startsWith(id));
      await connection.ask(Promise.all(own.map((name) => jobs.remove(name))));
    },
    waiting: () => connection.ask(jobs.getJobCountByTypes(...WAITING)),
    consume(run) {
      const lease = Math.ceil(settings.leaseSeconds * 1000);
      const worker = new Worker<Job>(QUEUE, (job) => run(job.data), {
        connection: { url, ...connection.recovery() },
        prefix: PREFIX,
        concurrency: settings.workers,
        lockDuration: lease,
        stalledInterval: Math.ceil(lease / 2),
        maxStalledCount: UNLIMITED,
        runRetryDelay: RETRY_MS,
      }).on("error", onError);
      // Waiting for jobs to be handed back would last as long as Redis stays away.
      return async () => {
        const closed = worker.close(redis.status !== "ready");
        if (!(await settledWithin(closed, settings.shutdownGraceSeconds * 1000 + HAND_BACK_MS)))
          void worker.disconnect().catch(onError);
      };
    },
  };
  return {
    store: redisStore(connection),
    queue,
    onReturn: (listener) => void redis.on("ready", listener),
    async close() {
      await jobs.close();
      redis.disconnect();
    },
  };
}
