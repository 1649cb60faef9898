// Rules that tie routes together keep what the routes share in one list of numbers, which is undone with a step and
// remembered with the best plan. Given those numbers, each route can be priced alone.
import { Flags, Ints, MOST_TIES } from "./room";

export let tieCount: i32 = 0;
export const ties = changetype<Ints>(memory.data(4 * MOST_TIES));
/** In the course of a step a rule may let its ties give. Once they are firm again, they hold as they stand. */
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

export function undoTies(): void {
  for (let at = 0; at < savedCells; at += 2) ties[savedTies[at]] = savedTies[at + 1];
  tiesAreFirm = isRestoring = true;
}

export function keepTies(): void {
  for (; savedCells > 0; savedCells -= 2) isSaved[savedTies[savedCells - 2]] = false;
  tiesAreFirm = isRestoring = false;
}
