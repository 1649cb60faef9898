import type { EditorView } from "@codemirror/view";
import * as L from "leaflet";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Sites } from "../plan/plan.js";
import { counted } from "../views/format.js";
import { depotMarkers, useLayer, useMap } from "../views/map-frame.js";
import type { Checked, Finding } from "../worker/check.js";
import type { Source } from "../worker/open-files.js";
import { check } from "./actions.js";
import { createEditor, goToFinding, markFindings } from "./editor.js";
import { checked, text } from "./state.js";

const TYPING_PAUSE_MILLISECONDS = 300;

function SiteMap({ sites }: { sites: Sites }): VNode {
  const points = useMemo(() => [...sites.stops, ...sites.depots], [sites]);
  const { map, frame } = useMap("Map of the stops", points);
  const dot = { radius: 4, color: "#fff", weight: 1, fillColor: "#566b85", fillOpacity: 1, interactive: false };
  useLayer(
    map,
    () => L.layerGroup([...sites.stops.map((point) => L.circleMarker(point, dot)), ...depotMarkers(sites.depots)]),
    [sites],
  );
  return frame;
}

function Findings({ findings, onPick }: { findings?: readonly Finding[]; onPick: (finding: Finding) => void }): VNode {
  const errors = findings?.filter((finding) => finding.severity === "error").length ?? 0;
  const verdict = errors > 0 ? counted(errors, "error") : "Ready to solve";
  const warnings = (findings?.length ?? 0) - errors;
  return (
    <section class="findings card" aria-label="Findings">
      <header aria-live="polite">
        <h2 class={errors > 0 ? "bad" : ""}>{findings ? verdict : "Checking…"}</h2>
        {warnings > 0 && <span class="muted">{counted(warnings, "warning")}</span>}
      </header>
      <ul class="cards scroll">
        {findings?.map((finding, index) => (
          <li key={index}>
            <button type="button" disabled={!finding.line} onClick={() => onPick(finding)}>
              <span class="heading">
                {finding.line ? `Line ${finding.line}` : "Request"}
                <span class={`tag ${finding.severity}`}>{finding.severity}</span>
              </span>
              <span>{finding.message}</span>
              {finding.path && <small>{finding.path}</small>}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** It stays mounted while hidden, so that the editor keeps its place and its undo history. */
export function RequestView({ source, hidden }: { source: Source; hidden: boolean }): VNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView | undefined>(undefined);
  const result = checked.value;
  // The text is unreadable in the middle of most edits, and the map should not blink.
  const lastRead = useMemo((): Pick<Checked, "content"> => ({}), [source]);
  const content = result?.content ?? lastRead.content;
  useEffect(() => void Object.assign(lastRead, { content }));

  useLayoutEffect(() => {
    let timer: number | undefined;
    editor.current = createEditor(host.current as HTMLDivElement, source.text, (edited) => {
      text.value = edited;
      clearTimeout(timer);
      timer = window.setTimeout(check, TYPING_PAUSE_MILLISECONDS);
    });
    return () => editor.current?.destroy();
  }, [source]);

  useEffect(() => {
    if (editor.current && result) markFindings(editor.current, result.findings);
  }, [result]);

  return (
    <main class="request" hidden={hidden}>
      <section class="editor card" aria-label="Editor">
        <header>
          <h2 class="name">{source.name}</h2>
          {content && (
            <span class="muted">
              {counted(content.shipments, "shipment")}, {counted(content.vehicles, "vehicle")}
            </span>
          )}
        </header>
        <div ref={host} />
      </section>
      <div class="beside">
        <Findings
          findings={result?.findings}
          onPick={(finding) => editor.current && goToFinding(editor.current, finding)}
        />
        {!hidden && content && content.sites.stops.length > 0 && <SiteMap sites={content.sites} />}
      </div>
    </main>
  );
}
