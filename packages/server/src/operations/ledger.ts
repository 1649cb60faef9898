// The steps in an operation's life, as reads and writes of the entries that records.ts lists.
import { toBinary } from "@bufbuild/protobuf";
import { Code, ConnectError } from "@connectrpc/connect";
import { type Status, StatusSchema } from "@tourwright/proto/google/rpc/status_pb";
import type { Checkpoint } from "../solving/task.js";
import type { Backend, Job, Store } from "./backend.js";
import {
  type Damaged,
  DESCRIPTION,
  type Description,
  DONE,
  type Ending,
  fromJsonEntry,
  isDescription,
  isId,
  jobsOf,
  newId,
  type Origin,
  REQUEST,
  resultEntry,
  type StoredProgress,
  timeOfId,
  toJsonEntry,
  VERSION,
  type Work,
} from "./records.js";

/** The entries that are of no use once the operation has ended. */
const SCAFFOLDING = /^(request$|plan-|progress-)/;

export interface Attempts {
  /** The number of the one to come. */
  readonly next: number;
  /** The numbers of those whose end the job itself may have caused. */
  readonly suspect: readonly number[];
}

export class Ledger {
  private readonly store: Store;
  private readonly openedAt = Date.now();

  constructor(private readonly backend: Backend) {
    this.store = backend.store;
  }

  /** Once this resolves, the operation will be finished whatever happens to this process. */
  async accept(location: string, work: Work, origin: Origin, request?: Uint8Array): Promise<Description> {
    const id = newId();
    const description = { ...work, id, name: `${location}/operations/${id}`, origin, requestBytes: request?.length };
    const entries = {
      [DESCRIPTION]: toJsonEntry({ version: VERSION, ...description }),
      ...(request && { [REQUEST]: request }),
    };
    try {
      await this.store.create(id, entries);
      await this.backend.queue.add(jobsOf(description));
    } catch (error) {
      // Nobody will learn its name. If some of it stays all the same, it is solved and expires like any other.
      await this.store.remove(id).catch(() => {});
      throw error;
    }
    return description;
  }

  /** Oldest first. */
  async ids(): Promise<string[]> {
    return (await this.store.ids()).filter(isId).sort();
  }

  async describe(id: string): Promise<Description | Damaged | undefined> {
    if (!isId(id)) return undefined;
    const bytes = await this.store.read(id, DESCRIPTION);
    if (!bytes && (await this.store.entries(id)).length === 0) return undefined;
    const { version, ...stored } = bytes ? fromJsonEntry<Description & { version: number }>(bytes) : {};
    if (typeof version === "number" && version !== VERSION) {
      const message = `operation ${id} is stored in format ${version}, and this release reads format ${VERSION}`;
      throw new ConnectError(message, Code.FailedPrecondition);
    }
    return version === VERSION && isDescription(stored)
      ? { ...stored, id }
      : { id, name: `operations/${id}`, damage: DESCRIPTION };
  }

  /** Undefined while it is open. */
  async ending(id: string): Promise<Ending | "damaged" | undefined> {
    const bytes = await this.store.read(id, DONE);
    if (!bytes) return undefined;
    const ending = fromJsonEntry<Ending>(bytes);
    return typeof ending.at === "number" ? (ending as Ending) : "damaged";
  }

  result(id: string, ending: Ending): Promise<Uint8Array | undefined> {
    return this.store.read(id, resultEntry(ending));
  }

  /** None if it has been deleted. */
  entries(id: string): Promise<string[]> {
    return this.store.entries(id);
  }

  /** Neither done nor deleted. */
  async isOpen(id: string): Promise<boolean> {
    const entries = await this.store.entries(id);
    return entries.length > 0 && !entries.includes(DONE);
  }

  async cancel(id: string): Promise<void> {
    await this.end(id, { at: Date.now(), cancelled: true });
    await this.withdraw(id);
  }

  async remove(id: string): Promise<void> {
    await this.store.remove(id);
    await this.withdraw(id);
  }

  /** Removes the operation if it ended before `oldest`, and queues it if it has not ended. Tells of damage that stays. */
  async tend(id: string, oldest: number): Promise<"damaged" | undefined> {
    const description = await this.describe(id);
    // Its id is all that is left of it.
    if (!description) return void (await this.store.remove(id));
    const ending = await this.ending(id);
    if (!ending && !("damage" in description)) return void (await this.backend.queue.add(jobsOf(description)));
    // With no ending to read, its age is all that we know. A start in the future was read off a wrong clock.
    const startedAt = timeOfId(id) <= Date.now() ? timeOfId(id) : this.openedAt;
    if ((typeof ending === "object" ? ending.at : startedAt) < oldest) return void (await this.store.remove(id));
    return "damage" in description || ending === "damaged" ? "damaged" : undefined;
  }

  request(id: string): Promise<Uint8Array | undefined> {
    return this.store.read(id, REQUEST);
  }

  /** Undefined if there is nothing left to do for the job. */
  async attempts({ id, index }: Job): Promise<Attempts | undefined> {
    const entries = await this.store.entries(id);
    if ([DONE, `response-${index}`, `error-${index}`].some((entry) => entries.includes(entry))) return undefined;
    const numbers = (prefix: string): number[] =>
      entries.filter((entry) => entry.startsWith(prefix)).map((entry) => Number(entry.slice(prefix.length)));
    const suspect = numbers(`attempt-${index}-`);
    return { next: Math.max(0, ...suspect, ...numbers(`start-${index}-`)) + 1, suspect };
  }

  async recordStart({ id, index }: Job, attempt: number): Promise<void> {
    await this.store.add(id, `start-${index}-${attempt}`, new Uint8Array());
  }

  async recordSuspicion({ id, index }: Job, attempt: number): Promise<void> {
    await this.store.add(id, `attempt-${index}-${attempt}`, new Uint8Array());
  }

  /** An attempt that we ended ourselves does not count against the job. */
  async forgetAttempt({ id, index }: Job, attempt: number): Promise<void> {
    for (const kind of ["attempt", "start"]) await this.store.removeEntry(id, `${kind}-${index}-${attempt}`);
  }

  /** The plan goes first, so that no time is counted whose work is not stored. */
  async recordCheckpoint({ id, index }: Job, attempt: number, { plan, ...progress }: Checkpoint): Promise<void> {
    if (plan) await this.store.replace(id, `plan-${index}`, plan);
    await this.store.replace(id, `progress-${index}`, toJsonEntry({ ...progress, attempt }));
  }

  /** Undefined if it is damaged, too: the search can do without. */
  async progress({ id, index }: Job): Promise<StoredProgress | undefined> {
    const bytes = await this.store.read(id, `progress-${index}`);
    const progress = bytes && fromJsonEntry<StoredProgress>(bytes);
    const numbers = [progress?.searchSeconds, progress?.attempt, progress?.skippedMandatoryShipmentCount];
    return numbers.every(Number.isFinite) ? (progress as StoredProgress) : undefined;
  }

  plan({ id, index }: Job): Promise<Uint8Array | undefined> {
    return this.store.read(id, `plan-${index}`);
  }

  /** If the job has been run twice, the first response stands. */
  async recordOutcome({ id, index }: Job, outcome: Uint8Array | Status): Promise<void> {
    if (outcome instanceof Uint8Array) await this.store.add(id, `response-${index}`, outcome);
    else await this.store.add(id, `error-${index}`, toBinary(StatusSchema, outcome));
  }

  /** Ends the operation if every job has its outcome. */
  async settle(description: Description): Promise<void> {
    const { id } = description;
    const entries = new Set(await this.store.entries(id));
    if (entries.has(DONE)) return this.removeScaffolding(id);
    const unanswered = jobsOf(description).filter(({ index }) => !entries.has(`response-${index}`));
    if (!unanswered.every(({ index }) => entries.has(`error-${index}`))) return;
    const ending = { at: Date.now(), failed: unanswered[0]?.index };
    await this.end(id, { ...ending, resultBytes: (await this.result(id, ending))?.length });
  }

  /** Makes room in the queue. A failure is no reason to fail the call: a job that stays is dropped in its turn. */
  private async withdraw(id: string): Promise<void> {
    await this.backend.queue.withdraw(id).catch(() => {});
  }

  private async end(id: string, ending: Ending): Promise<void> {
    if (await this.store.add(id, DONE, toJsonEntry(ending))) await this.removeScaffolding(id);
  }

  private async removeScaffolding(id: string): Promise<void> {
    for (const entry of await this.store.entries(id))
      if (SCAFFOLDING.test(entry)) await this.store.removeEntry(id, entry);
  }
}
