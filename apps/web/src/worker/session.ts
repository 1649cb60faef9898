// What the page asks about a plan. The solver's editor does the work; this hands it the plan and takes the next.
import { readMessage } from "@tourwright/formats";
import { sentenceOf } from "@tourwright/formats/internal/view";
import { OptimizeToursResponseSchema } from "@tourwright/proto";
import { type Edit, EditError, PlanEditor } from "@tourwright/solver";
import type { Job } from "./job.js";
import { type InputFile, naming } from "./open-files.js";
import { editorOf, keep, type Problem, problemOf, type Shown, shownOf } from "./open-plan.js";
import { locksOf } from "./planned.js";
import { Redraws } from "./redraws.js";

export interface Update {
  readonly cost: number;
  /** Sent a few times a second at most. */
  readonly shown?: Shown;
}

export interface Solved {
  /** Missing if there is no plan yet. */
  readonly shown?: Shown;
  /** Whether the work's own plan is still the best. */
  readonly isUnchanged: boolean;
  /** What ended the search early. */
  readonly failure?: string;
}

type Stamps = readonly (number | undefined)[];

let solving: AbortController | undefined;

/** The page will come back with this plan in its work. */
function handedOver(problem: Problem, editor: PlanEditor, known?: Stamps): Shown {
  const shown = shownOf(problem, editor, known);
  keep(problem, shown.planned, editor);
  return shown;
}

function inUsersWords({ model }: Problem, error: unknown): Error {
  return error instanceof EditError ? new Error(sentenceOf(model, error.phrases)) : (error as Error);
}

/** The work's plan, with its times, costs and broken rules. */
export async function price(job: Job, known?: Stamps): Promise<Shown> {
  const problem = await problemOf(job);
  return shownOf(problem, await editorOf(job, problem), known);
}

/** Gives nothing if the edit changes nothing. */
export async function edit(job: Job, change: Edit, known?: Stamps): Promise<Shown | undefined> {
  const problem = await problemOf(job);
  const editor = await editorOf(job, problem);
  const next = await editor.apply(change).catch((error: unknown) => Promise.reject(inUsersWords(problem, error)));
  return next === editor ? undefined : handedOver(problem, next, known);
}

/** Solves for `seconds`, or with 0 as the request itself says. */
export async function solve(
  job: Job,
  { seconds, onServer }: { readonly seconds: number; readonly onServer: boolean },
  onUpdate: (update: Update) => Promise<void> | void,
): Promise<Solved> {
  solving = new AbortController();
  const { signal } = solving;
  const problem = await problemOf(job, onServer);
  const editor = await editorOf(job, problem);
  const redraws = new Redraws((cost, plan) => onUpdate({ cost, shown: plan && shownOf(problem, plan) }));
  function solved(best: PlanEditor, failure?: string): Solved {
    const isUnchanged = best === editor;
    return { shown: isUnchanged && !job.work.routes ? undefined : handedOver(problem, best), isUnchanged, failure };
  }
  try {
    return solved(await editor.solve({ seconds, signal, onProgress: redraws.onStep }));
  } catch (error) {
    const best = redraws.end()?.plan();
    if (!best) throw inUsersWords(problem, error);
    return solved(best, inUsersWords(problem, error).message);
  } finally {
    redraws.end();
  }
}

export function stop(): void {
  solving?.abort();
}

/** Checks a plan that was made elsewhere. `statedCost` is the total that its file gives. */
export async function review(
  job: Job,
  file: InputFile,
  onServer: boolean,
): Promise<{ shown: Shown; statedCost?: number }> {
  const problem = await problemOf(job, onServer);
  const given = naming(file, () => readMessage(OptimizeToursResponseSchema, file.bytes, { fileName: file.name }));
  const { vehiclesOut } = locksOf(job.work, problem.keys, (time) => time);
  const editor = await PlanEditor.open(problem.request, given.routes, {
    locks: { vehiclesOut },
    solver: problem.solver,
  });
  return { shown: handedOver(problem, editor), statedCost: given.metrics?.totalCost };
}
