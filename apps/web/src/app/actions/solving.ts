import { batch } from "@preact/signals";
import { proxy } from "comlink";
import { sheetsOf } from "../../work/sheet-edits.js";
import type { Job } from "../../worker/job.js";
import type { Update } from "../../worker/session.js";
import * as state from "../state.js";
import { adopt, check, inTurn, show, stopExplaining } from "./following.js";
import { job, serverFound, worker } from "./jobs.js";
import { busy, fail, inform } from "./notices.js";

const TICK_MILLISECONDS = 250;

/** Throws if the work has errors, after turning to where they are shown. */
export async function validJob(): Promise<Job> {
  await serverFound;
  const current = job.value;
  if (!current) throw new Error("Nothing is open.");
  if (await check(current)) return current;
  const [first] = state.checked.value?.findings ?? [];
  if (first?.isTraffic) throw new Error(first.message);
  if (current.work.source.kind === "text") {
    state.view.value = "Request";
    throw new Error("The request has errors. Each is listed with its line.");
  }
  const cell = first?.cell;
  state.view.value = sheetsOf(current.work)[cell?.sheet ?? 0]?.kind === "vehicles" ? "Vehicles" : "Orders";
  throw new Error("Some cells have errors. They are marked in red.");
}

export function solve(): Promise<void> {
  return busy("solving", async () => {
    // After any edit that is still being priced.
    const current = await inTurn(validJob);
    if (state.activity.value === "stopping") return;
    stopExplaining();
    const began = performance.now();
    const record = (cost: number | undefined = state.costCurve.value.at(-1)?.cost): void => {
      if (cost === undefined) return;
      state.costCurve.value = extended(state.costCurve.value, { seconds: (performance.now() - began) / 1000, cost });
    };
    const before = state.shown.value;
    let isFirst = true;
    let isOver = false;
    const onUpdate = async ({ cost, shown }: Update): Promise<void> => {
      // Updates come by another channel than the result, and may trail it.
      if (isOver) return;
      record(cost);
      if (!shown) return;
      batch(() => {
        state.shown.value = { ...shown, job: current };
        if (isFirst) state.view.value = "Plan";
      });
      isFirst = false;
      // The worker paces its plans by how long this takes, so wait until the views have drawn.
      await new Promise((resolve) => setTimeout(resolve, 50));
    };
    state.costCurve.value = [];
    // A server is silent while it finds nothing better, but the curve's clock should run.
    const ticker = setInterval(() => record(), TICK_MILLISECONDS);
    const how = { seconds: Number(state.timeLimit.value), onServer: state.solveOn.value === "server" };
    const { shown, isUnchanged, failure } = await inTurn(() => worker.solve(current, how, proxy(onUpdate)))
      .catch((error: unknown) => {
        state.shown.value = before;
        state.costCurve.value = [];
        throw error;
      })
      .finally(() => {
        isOver = true;
        clearInterval(ticker);
      });
    if (!shown) return inform(["Stopped before the first plan."]);
    const isPricedAlike = shown.planned.basis?.isOnServer === current.work.basis?.isOnServer;
    const repriced = `It is now priced ${how.onServer ? "on the server" : "in this browser"}, so its times may differ.`;
    if (failure) fail(failure, "The best plan so far is kept.");
    else if (isUnchanged)
      inform(["No better plan was found, so this one stays.", ...(isPricedAlike ? [] : [repriced])]);
    batch(() => {
      record(shown.plan.cost);
      if (isUnchanged && isPricedAlike) show(shown, current);
      else adopt(shown, current);
      if (isFirst) state.view.value = "Plan";
    });
  });
}

/** A flat stretch keeps only its two ends. */
function extended(curve: readonly state.CostPoint[], point: state.CostPoint): state.CostPoint[] {
  const isFlat = curve.at(-1)?.cost === point.cost && curve.at(-2)?.cost === point.cost;
  return [...(isFlat ? curve.slice(0, -1) : curve), point];
}

export function stop(): void {
  state.activity.value = "stopping";
  worker.stop().catch(fail);
}
