import { breathe, startThread } from "#platform";
import type { Problem } from "../compile/problem.js";
import type { Job, Outcome, Searcher } from "../search/searcher.js";
import type { Reply, Thread } from "./thread.js";

/** A worker thread, from its start to its end. */
class Hand {
  ready = false;
  private readonly thread: Thread;
  private waiting: { resolve(outcome: Outcome): void; reject(error: Error): void } | undefined;

  constructor() {
    this.thread = startThread({
      answer: (reply: Reply) => {
        if (reply === "ready") this.ready = true;
        else this.waiting?.resolve(reply);
      },
      // One that cannot start is never ready, and the others do its work.
      fail: (error) => {
        if (!this.ready)
          console.warn(`Tourwright could not start a search thread, and goes on without it: ${error.message}`);
        this.ready = false;
        this.waiting?.reject(error);
      },
    });
  }

  brief(problem: Problem): void {
    this.thread.post({ problem });
  }

  run(job: Job): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.waiting = { resolve, reject };
      this.thread.post({ job });
    });
  }

  stop(): void {
    this.thread.stop();
  }
}

/** The calling thread and its workers. */
export class Crew {
  private readonly hands: Hand[];

  constructor(threads: number) {
    this.hands = Array.from({ length: threads - 1 }, () => new Hand());
  }

  /** How many jobs can run at once right now. */
  get size(): number {
    return 1 + this.hands.filter((hand) => hand.ready).length;
  }

  brief(problem: Problem): void {
    for (const hand of this.hands) hand.brief(problem);
  }

  /** Runs `count` jobs, as many at once as it can. Each is made just before it starts. */
  async run(own: Searcher, count: number, jobAt: (index: number) => Job): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    while (outcomes.length < count) {
      const first = outcomes.length;
      const hands = this.hands.filter((hand) => hand.ready).slice(0, count - first - 1);
      const theirs = Promise.all(hands.map((hand, at) => hand.run(jobAt(first + 1 + at))));
      outcomes.push(own.run(jobAt(first)), ...(await theirs));
      if (hands.length === 0) await breathe();
    }
    return outcomes;
  }

  dismiss(): void {
    for (const hand of this.hands) hand.stop();
  }
}
