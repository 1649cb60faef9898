import type { VNode } from "preact";
import { openExample } from "./actions.js";
import { EXAMPLES } from "./examples.js";
import { chooseFiles } from "./toolbar.js";

export function Welcome(): VNode {
  return (
    <main class="welcome">
      <section class="drop">
        <h2>Drop your orders and fleet here</h2>
        <p class="muted">
          A request as JSON or textproto, or shipments and vehicles as CSV. Add a response to see that plan and the
          rules it breaks.
        </p>
        <button type="button" class="primary" onClick={chooseFiles}>
          Choose files
        </button>
      </section>
      <p class="muted">Or try an example</p>
      <ul>
        {EXAMPLES.map((example) => (
          <li key={example.title}>
            <button type="button" onClick={() => openExample(example)}>
              {example.title}
            </button>
          </li>
        ))}
      </ul>
    </main>
  );
}
