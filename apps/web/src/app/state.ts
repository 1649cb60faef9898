import { computed, signal } from "@preact/signals";
import type { Plan } from "../plan/plan.js";
import type { Checked } from "../worker/check.js";
import type { Source } from "../worker/open-files.js";

export interface CostPoint {
  readonly seconds: number;
  readonly cost: number;
}

export interface Notice {
  readonly tone: "error" | "info";
  readonly lines: readonly string[];
}

export const view = signal<"Request" | "Plan">("Request");
export const notice = signal<Notice | undefined>(undefined);
export const activity = signal<"idle" | "opening" | "solving" | "stopping">("idle");

/** The request as it was opened. Its edits are in `text`. */
export const opened = signal<Source | undefined>(undefined);
export const text = signal("");
/** The findings for `checked.text`, which trails `text` while the user types. */
export const checked = signal<(Checked & { readonly text: string }) | undefined>(undefined);

export const plan = signal<Plan | undefined>(undefined);
export const hasPlan = computed(() => plan.value !== undefined);
/** The request's text when the plan was made. */
export const plannedText = signal("");
/** Each response starts the views afresh, on its broken rules if it has any. */
export const responsesOpened = signal(0);
export const costCurve = signal<readonly CostPoint[]>([]);

export const hasServer = signal(false);
export const solveOn = signal("server");
/** In seconds. Empty leaves the request's own timeout and search mode. */
export const timeLimit = signal("");
/** Never stored. */
export const apiKey = signal("");
/** Of CSV files that are not Unicode. Empty leaves it to the reader. */
export const csvEncoding = signal("");
