import { rowNumberOf } from "@tourwright/formats/internal";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../../views/format.js";
import { withPlace, withRow } from "../../work/sheet-edits.js";
import type { KeyedSheet, SheetSource } from "../../work/work.js";
import type { Finding } from "../../worker/reading.js";
import { continueAsText } from "../actions/opening.js";
import { Findings } from "../findings.js";
import { edit } from "../history.js";
import { SiteMap } from "../site-map.js";
import { checked, view } from "../state.js";
import { headingOf } from "./column-heading.js";
import { editSheet, valueIn } from "./sheet-actions.js";
import { type CellAt, SheetTable } from "./sheet-table.js";

const NO_SITES = { stops: [], depots: [] };
const NOUNS = { shipments: "order", vehicles: "vehicle" };

type Spot = CellAt & { readonly sheet: number };

function placeOf(sheets: readonly KeyedSheet[], { cell }: Finding): string {
  const sheet = sheets[cell?.sheet ?? -1];
  if (!cell || !sheet) return "In general";
  const name = sheet.rows[cell.row ?? -1]?.[sheet.fields.indexOf("label")];
  const row = cell.row === undefined ? sheet.name : `Row ${rowNumberOf(sheet, cell.row)}${name ? ` (${name})` : ""}`;
  return cell.column === undefined ? row : `${row} · ${headingOf(sheet, cell.column)}`;
}

function DayField({ source }: { source: SheetSource }): VNode {
  const change = (event: Event): void => {
    const date = valueIn(event);
    if (/^\d{4}-\d\d-\d\d$/.test(date)) edit((work) => ({ ...work, source: { ...source, date } }), "date");
  };
  return (
    <label class="inline" title="The day of times that have no date">
      Day
      <input type="date" value={source.date} onChange={change} />
    </label>
  );
}

/** The orders or the vehicles as tables, with what is wrong in them and where they lie. */
export function SheetsView({ source, kind }: { source: SheetSource; kind: KeyedSheet["kind"] }): VNode {
  const { sheets } = source;
  const { findings, content } = checked.value ?? {};
  const [focus, setFocus] = useState<Spot>();
  const [current, setCurrent] = useState<Spot>();
  const [placing, setPlacing] = useState<Spot>();
  const spotOf = ({ cell }: Finding): Spot | undefined =>
    cell?.row === undefined ? undefined : { ...cell, row: cell.row };
  const exists = (spot: Spot | undefined): spot is Spot =>
    sheets[spot?.sheet ?? -1]?.rows[spot?.row ?? -1] !== undefined;

  function goTo(finding: Finding): void {
    view.value = sheets[finding.cell?.sheet ?? -1]?.kind === "vehicles" ? "Vehicles" : "Orders";
    setFocus(spotOf(finding));
  }
  function addRow(index: number): void {
    const sheet = sheets[index];
    // One more vehicle is mostly like the last.
    const like =
      kind === "vehicles"
        ? sheet.rows.at(-1)?.map((text, column) => (sheet.fields[column] === "label" ? "" : text))
        : [];
    editSheet(index, () => withRow(sheet, like));
    setFocus({ sheet: index, row: sheet.rows.length });
  }

  return (
    <main class="request sheets">
      <div class="tables">
        {sheets.every((sheet) => sheet.kind !== kind) && <p class="card empty">Drop a sheet of {NOUNS[kind]}s here.</p>}
        {sheets.map(
          (sheet, index) =>
            sheet.kind === kind && (
              <section key={index} class="card" aria-label={kind === "vehicles" ? "Vehicles" : "Orders"}>
                <header>
                  <h2 class="name">{sheet.name}</h2>
                  <span class="muted grow">{counted(sheet.rows.length, NOUNS[kind])}</span>
                  {!sheets.some(({ fields }) => fields.includes("date")) && <DayField source={source} />}
                  <button type="button" onClick={() => addRow(index)}>
                    Add {NOUNS[kind]}
                  </button>
                  <button
                    type="button"
                    disabled={!exists(current) || current.sheet !== index}
                    title="Choose a row first"
                    onClick={() => setPlacing(current)}
                  >
                    Place row on map
                  </button>
                  <button
                    type="button"
                    title="For rules that a table cannot say. Undo brings the tables back."
                    onClick={continueAsText}
                  >
                    Edit as text
                  </button>
                </header>
                <SheetTable
                  sheet={sheet}
                  index={index}
                  findings={findings ?? []}
                  focus={focus?.sheet === index ? focus : undefined}
                  onFocusRow={(row) => setCurrent({ sheet: index, row })}
                />
              </section>
            ),
        )}
      </div>
      <div class="beside">
        <Findings
          findings={findings}
          placeOf={(finding) => placeOf(sheets, finding)}
          canPick={(finding) => finding.cell !== undefined}
          onPick={goTo}
          remedy={(finding) =>
            finding.isAddress && (
              <button type="button" onClick={() => setPlacing(spotOf(finding))}>
                Place it on the map
              </button>
            )
          }
        />
        <SiteMap
          sites={content?.sites ?? NO_SITES}
          prompt={
            exists(placing)
              ? {
                  text: `Click where row ${rowNumberOf(sheets[placing.sheet], placing.row)} lies`,
                  cancel: () => setPlacing(undefined),
                }
              : undefined
          }
          onPick={
            exists(placing)
              ? (point) => {
                  editSheet(placing.sheet, (sheet) => withPlace(sheet, placing.row, placing.column, point));
                  setPlacing(undefined);
                }
              : undefined
          }
        />
      </div>
    </main>
  );
}
