import type { VNode } from "preact";
import { duration } from "../views/format.js";
import { bound, SettingsMenu } from "../views/settings-menu.js";
import { Tabs } from "../views/tabs.js";
import { download, openExample, openFiles, solve, stop } from "./actions.js";
import { EXAMPLES } from "./examples.js";
import { activity, apiKey, csvEncoding, hasPlan, hasServer, opened, solveOn, timeLimit, view } from "./state.js";

const TIME_LIMITS = [5, 15, 60, 300, 1800];

const DOWNLOADS = [
  ["stops", "Stop list for drivers (CSV)"],
  ["geojson", "Routes for a map (GeoJSON)"],
  ["response", "Response (JSON)"],
  ["request", "Request, as edited"],
] as const;

export function chooseFiles(): void {
  document.getElementById("files")?.click();
}

function FileInput(): VNode {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) void openFiles([...input.files]);
    // So that choosing the same file again opens it again.
    input.value = "";
  };
  return <input id="files" type="file" multiple hidden onChange={onChange} />;
}

function Menu(props: { name: string; disabled: boolean; items: [string, (() => void) | undefined][] }): VNode {
  const id = props.name.toLowerCase();
  return (
    <>
      <button type="button" popovertarget={id} disabled={props.disabled}>
        {props.name}
      </button>
      <div id={id} class="menu choices" popover="auto">
        {props.items.map(([name, action]) => (
          <button key={name} type="button" popovertarget={id} disabled={!action} onClick={action}>
            {name}
          </button>
        ))}
      </div>
    </>
  );
}

function SolveControls(): VNode {
  const isIdle = activity.value === "idle";
  const isSolving = activity.value === "solving" || activity.value === "stopping";
  return (
    <div class="solve">
      <select aria-label="Search time" disabled={!isIdle} {...bound(timeLimit)}>
        <option value="">Time as in the request</option>
        {TIME_LIMITS.map((seconds) => (
          <option key={seconds} value={seconds}>
            Search for {duration(seconds)}
          </option>
        ))}
      </select>
      {hasServer.value && (
        <select aria-label="Where to solve" disabled={!isIdle} {...bound(solveOn)}>
          <option value="server">On the server</option>
          <option value="browser">In this browser</option>
        </select>
      )}
      <button
        type="button"
        class={isSolving ? "primary working" : "primary"}
        disabled={!opened.value || activity.value === "opening"}
        onClick={isSolving ? stop : solve}
      >
        {activity.value === "stopping" ? "Stopping" : isSolving ? "Stop" : "Solve"}
      </button>
    </div>
  );
}

export function Toolbar(): VNode {
  const isIdle = activity.value === "idle";
  const views = hasPlan.value ? (["Request", "Plan"] as const) : (["Request"] as const);
  return (
    <header class="toolbar">
      <h1 class="brand">Tourwright</h1>
      {opened.value && (
        <Tabs
          label="View"
          tabs={views.map((id) => ({ id, content: id }))}
          current={view.value}
          onChange={(id) => {
            view.value = id;
          }}
        />
      )}
      <span class="grow" />
      <SolveControls />
      <div class="menus">
        <button type="button" disabled={!isIdle} onClick={chooseFiles}>
          Open
        </button>
        <FileInput />
        <Menu name="Examples" disabled={!isIdle} items={EXAMPLES.map((one) => [one.title, () => openExample(one)])} />
        <Menu
          name="Download"
          disabled={!opened.value}
          items={DOWNLOADS.map(([kind, name]) => [
            name,
            hasPlan.value || kind === "request" ? () => download(kind) : undefined,
          ])}
        />
        <SettingsMenu>
          <label>
            Encoding of CSV files
            <input type="text" placeholder="windows-1251" {...bound(csvEncoding)} />
            <small>Only for files that are not Unicode.</small>
          </label>
          {hasServer.value && (
            <label>
              API key
              <input type="password" autocomplete="off" {...bound(apiKey)} />
              <small>If the server asks for one. It is not stored.</small>
            </label>
          )}
        </SettingsMenu>
      </div>
    </header>
  );
}
