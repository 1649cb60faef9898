/** One model of an operation. */
export interface Job {
  readonly id: string;
  readonly index: number;
}

export function jobName({ id, index }: Job): string {
  return `${id}-${index}`;
}

/** Named entries for each operation. An entry is written whole, so two writers can never leave a mixture. */
export interface Store {
  /** Stores all entries or none, durably. */
  create(id: string, entries: Record<string, Uint8Array>): Promise<void>;
  /** False if the entry is there already, or the operation is gone. */
  add(id: string, entry: string, bytes: Uint8Array): Promise<boolean>;
  /** Like `add`, and takes the place of what is there. */
  replace(id: string, entry: string, bytes: Uint8Array): Promise<void>;
  read(id: string, entry: string): Promise<Uint8Array | undefined>;
  entries(id: string): Promise<string[]>;
  removeEntry(id: string, entry: string): Promise<void>;
  remove(id: string): Promise<void>;
  ids(): Promise<string[]>;
  /** Fails, with the cause, unless something can be stored now. */
  probe(): Promise<void>;
}

export interface JobQueue {
  /** Leaves out the jobs that wait or run already. */
  add(jobs: readonly Job[]): Promise<void>;
  /** Takes out the jobs of an operation that wait. Those that run see for themselves that it has ended. */
  withdraw(id: string): Promise<void>;
  waiting(): Promise<number>;
  /** A job whose `run` fails is tried again later. Gives a function that stops taking jobs, and waits for those taken. */
  consume(run: (job: Job) => Promise<void>): () => Promise<void>;
}

export interface Backend {
  readonly store: Store;
  readonly queue: JobQueue;
  /** Tells each time that the store is back, having perhaps lost some of its queue. */
  onReturn?(listener: () => void): void;
  close(): Promise<void>;
}

export const RETRY_MS = 2000;
