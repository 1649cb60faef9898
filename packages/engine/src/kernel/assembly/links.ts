// Constraints between stops of one route that are not neighbours. They are solved by narrowing the stops' windows until
// the clock's earliest and latest times keep them all.
import { beginOf, due, summariseTimes, workBefore } from "./clock";
import { spend } from "./meter";
import { closes, hasDurations, hasSeveralWindows, opens } from "./model";
import { Ints, MOST_STOPS } from "./room";
import { hasTraffic } from "./traffic";
import { addViolation, noteTimeRule } from "./verdict";

export const MOST_LINKS: i32 = 8200;

/** Three cells for each link. */
const links = changetype<Ints>(memory.data(12 * MOST_LINKS));
let linkCells: i32 = 0;
/** By stop of a route under a rule that moves times: how many come before it. */
export const position = changetype<Ints>(memory.data(4 * MOST_STOPS));

/** Stop `to` begins at least `gap` after `from`. A negative gap is an upper limit the other way round. */
export function link(from: i32, to: i32, gap: i32): void {
  let kept = gap;
  if (position[to] <= position[from]) {
    // No times can shorten the work between the two.
    kept = min(gap, workBefore(to) - workBefore(from));
    addViolation(gap - kept);
  }
  // A wait that no window asks for lengthens the route more than the clock can tell.
  if (hasDurations && kept > workBefore(to) - workBefore(from)) noteTimeRule(false);
  links[linkCells++] = from;
  links[linkCells++] = to;
  links[linkCells++] = kept;
}

export function solveLinks(route: i32): void {
  if (linkCells === 0) return;
  noteTimeRule(true);
  // Each round settles one more link of any longest path, but may also have to skip a gap between windows.
  let rounds = linkCells / 3 + (hasSeveralWindows ? 16 : 2);
  for (; rounds > 0 && narrowOnce(); rounds--) summariseTimes(route);
  for (let at = 0; at < linkCells; at += 3) {
    const to = links[at + 1];
    // Times that keep moving show a cycle of links. In traffic, they may yet come to a period in which all hold.
    const last = hasTraffic ? max(beginOf(to), due[to]) : beginOf(to);
    addViolation(max(0, beginOf(links[at]) + links[at + 2] - last));
  }
  if (rounds === 0) noteTimeRule(false);
  linkCells = 0;
}

/** True if a time has to move. No window is narrowed so far that it makes a stop late. */
function narrowOnce(): bool {
  let hasMoved = false;
  for (let at = 0; at < linkCells; at += 3) {
    const from = links[at];
    const to = links[at + 1];
    const soonest = min(beginOf(from) + links[at + 2], due[to]);
    const last = max(due[to] - links[at + 2], beginOf(from));
    hasMoved = hasMoved || soonest > beginOf(to) || last < due[from];
    if (soonest > beginOf(to)) opens[to] = max(opens[to], soonest);
    if (last < due[from]) closes[from] = min(closes[from], last);
  }
  spend(linkCells);
  return hasMoved;
}
