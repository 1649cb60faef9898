import type { Thread, ThreadListener } from "./messages.js";

export function coreCount(): number {
  return typeof Worker === "undefined" ? 1 : (globalThis.navigator?.hardwareConcurrency ?? 1);
}

/** Lets the event loop turn once. A timer would be slowed down, most of all in a hidden tab. */
export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

export function startThread(listener: ThreadListener): Thread {
  const worker = new Worker(new URL("./search-worker-browser.js", import.meta.url), { type: "module" });
  worker.onmessage = (event) => listener.answer(event.data);
  worker.onerror = (event) => listener.fail(new Error(event.message));
  return { post: (message) => worker.postMessage(message), stop: () => worker.terminate() };
}

export const checkedKernel: (() => BufferSource) | undefined = undefined;
