// Preloaded into a solve. A search goes on without a thread that cannot start, so its plan alone would not show the loss.
let answered = false;
process.on("worker", (worker) =>
  worker.once("message", () => {
    answered = true;
  }),
);
process.on("exit", () => {
  if (answered) return;
  console.error("no search thread answered");
  process.exitCode = 1;
});
