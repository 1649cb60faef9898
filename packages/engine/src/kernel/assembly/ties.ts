// Rules that tie routes together keep what the routes share in one list of numbers, which is undone with a step and
// remembered with the best plan. Given those numbers, each route can be priced alone.
import { Flags, Ints, MOST_TIES } from "./room";

export let tieCount: i32 = 0;
export const ties = changetype<Ints>(memory.data(4 * MOST_TIES));
/** Whether a rule lets its ties give, so that a summary shows all the room that moving them could make. */
export let tiesGive: bool = false;
/** They hold as they stand only while a step's routes get their final price. */
export let tiesAreFirm: bool = true;
/** Summaries are being brought back to a plan whose ties are known. */
export let isRestoring: bool = false;

const isSaved = changetype<Flags>(memory.data(MOST_TIES));
/** Two cells for each tie saved: itself and its value. */
const savedTies = changetype<Ints>(memory.data(8 * MOST_TIES));
let savedCells: i32 = 0;

export function setTie(tie: i32, value: i32): void {
  if (!isSaved[tie]) {
    isSaved[tie] = true;
    savedTies[savedCells++] = tie;
    savedTies[savedCells++] = ties[tie];
  }
  ties[tie] = value;
}

export function setTiesFirm(areFirm: bool): void {
  tiesAreFirm = areFirm;
}

export function beginRestoring(): void {
  tiesAreFirm = false;
  isRestoring = true;
}

export function undoTies(): void {
  for (let at = 0; at < savedCells; at += 2) ties[savedTies[at]] = savedTies[at + 1];
  beginRestoring();
}

export function keepTies(): void {
  for (; savedCells > 0; savedCells -= 2) isSaved[savedTies[savedCells - 2]] = false;
  tiesAreFirm = isRestoring = false;
}
