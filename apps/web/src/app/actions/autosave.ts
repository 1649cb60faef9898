// The browser keeps the work that was changed last, for whichever tab opens next. A tab that reloads gets its own.
import { computed, effect } from "@preact/signals";
import { get, set, update } from "idb-keyval";
import { clock, withStorage } from "../../views/settings.js";
import { readWork, writeWork } from "../../work/work-file.js";
import { hasEdits, work } from "../history.js";
import { isSolving } from "../state.js";
import { serverFound } from "./jobs.js";
import { busy, fail } from "./notices.js";
import { openSaved } from "./opening.js";

/** By path, so that two sites on one host keep apart. The value says its own version. */
const KEY = `tourwright.work ${new URL(".", location.href).pathname}`;

interface Stored {
  readonly text: string;
  readonly hasEdits: boolean;
  /** New with each change, so that a tab can tell whether the browser still holds its work. */
  readonly stamp?: number;
}

const latest = computed(
  () => work.value && { work: work.value, timeZone: clock.value.timeZone, hasEdits: hasEdits.value },
);

function storedOf(state: typeof latest.value, stamp: number | undefined): Stored | undefined {
  return state && { text: writeWork({ timeZone: state.timeZone, work: state.work }), hasEdits: state.hasEdits, stamp };
}

/** A cell joins the work when it is left, which a reload does not do. */
function finishTyping(): void {
  if (document.activeElement?.matches(".sheet input")) document.activeElement.dispatchEvent(new Event("change"));
}

/** One write at a time, and then the latest work, so that typing in a large request does not pile them up. */
function storeChanges(openedStamp: number | undefined): void {
  let [stored, stamp] = [latest.value, openedStamp];
  let [isWriting, hasFailed] = [false, false];
  async function write(): Promise<void> {
    // After the change has been drawn.
    await new Promise((resolve) => setTimeout(resolve));
    while (stored !== latest.value) {
      const isNewWork = latest.value !== undefined && latest.value.work !== stored?.work;
      stored = latest.value;
      if (isNewWork) stamp = Math.random();
      const value = storedOf(stored, stamp);
      // A download, a setting or Close changes no work, and so must not replace what another tab has stored since.
      await (isNewWork
        ? set(KEY, value)
        : update<Stored | undefined>(KEY, (old) => (old?.stamp === stamp ? value : old)));
    }
  }
  effect(() => {
    if (stored === latest.value || isWriting) return;
    isWriting = true;
    write()
      .catch(() => {
        if (!hasFailed) fail("This browser cannot keep your work over a reload. Save it under Download.");
        hasFailed = true;
      })
      .finally(() => {
        isWriting = false;
      });
  });
  window.addEventListener("beforeunload", (event) => {
    finishTyping();
    // A solve's plan joins the work only when it ends.
    if (isSolving.value || ((isWriting || hasFailed) && hasEdits.value)) event.preventDefault();
  });
  window.addEventListener("pagehide", () => {
    finishTyping();
    const own = storedOf(latest.value, stamp);
    withStorage(() => {
      sessionStorage.removeItem(KEY);
      if (own) sessionStorage.setItem(KEY, JSON.stringify(own));
    });
  });
}

/** What this tab held when it was left. It is taken once, so that it never stands in for later work. */
function takeOwn(): Stored | undefined {
  return withStorage(() => {
    const text = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    return text === null ? undefined : JSON.parse(text);
  });
}

/** Brings back the work of the last visit, and from then on keeps it in the browser. */
export function keepTheWork(): void {
  void busy("opening", async () => {
    const shared = await Promise.resolve(KEY)
      .then(get<Stored | undefined>)
      .catch(() => undefined);
    await serverFound;
    const stored = takeOwn() ?? shared;
    try {
      if (stored && openSaved(readWork("Your last work", stored.text))) hasEdits.value = stored.hasEdits;
      // The page may have been left before its last change was written.
      if (stored?.stamp === shared?.stamp && stored?.text !== shared?.text)
        await set(KEY, stored).catch(() => undefined);
    } finally {
      storeChanges(stored?.stamp);
    }
  });
}
