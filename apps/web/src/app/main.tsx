import { render, type VNode } from "preact";
import "../styles/index.css";
import "../styles/app.css";
import { PlanView } from "../views/plan-view.js";
import { hasEdits, openFiles } from "./actions.js";
import { CostCurve } from "./cost-curve.js";
import { RequestView } from "./request-view.js";
import { notice, opened, plan, responsesOpened, view } from "./state.js";
import { Toolbar } from "./toolbar.js";
import { Welcome } from "./welcome.js";

function NoticeBar(): VNode | null {
  if (!notice.value) return null;
  const { tone, lines } = notice.value;
  const dismiss = (): void => {
    notice.value = undefined;
  };
  return (
    <div class={`notice ${tone}`} role={tone === "error" ? "alert" : "status"}>
      <div class="scroll">
        {lines.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </div>
      <button type="button" onClick={dismiss}>
        Dismiss
      </button>
    </div>
  );
}

function App(): VNode {
  const shownPlan = view.value === "Plan" ? plan.value : undefined;
  return (
    <>
      <Toolbar />
      <NoticeBar />
      {opened.value ? <RequestView source={opened.value} hidden={shownPlan !== undefined} /> : <Welcome />}
      {shownPlan && (
        <PlanView key={responsesOpened.value} plan={shownPlan}>
          <CostCurve />
        </PlanView>
      )}
    </>
  );
}

// In the capturing phase, or the editor would take a dropped file for text to insert.
for (const type of ["dragover", "drop"] as const) {
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (type === "drop") void openFiles([...event.dataTransfer.files]);
  };
  window.addEventListener(type, onDrag, true);
}

window.addEventListener("beforeunload", (event) => {
  if (hasEdits()) event.preventDefault();
});

render(<App />, document.body);
