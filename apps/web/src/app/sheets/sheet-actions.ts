import { isOverruledAddress, sheetsOf, withCell, withSheets } from "../../work/sheet-edits.js";
import type { KeyedSheet } from "../../work/work.js";
import { edit, work } from "../history.js";
import { notice } from "../state.js";

export function editSheet(index: number, change: (sheet: KeyedSheet) => KeyedSheet): void {
  edit((old) => withSheets(old, sheetsOf(old).with(index, change(sheetsOf(old)[index]))));
}

export function editCell(index: number, row: number, column: number, text: string): void {
  editSheet(index, (sheet) => withCell(sheet, row, column, text));
  if (!isOverruledAddress(sheetsOf(work.value)[index], row, column)) return;
  const line = "This row has coordinates, which win over its address. Clear them to have the new address looked up.";
  notice.value = { tone: "info", lines: [line] };
}

export function valueIn(event: Event): string {
  return (event.target as HTMLInputElement).value;
}
