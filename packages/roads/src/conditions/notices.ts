// What a user is told of the conditions that were not read, and of what was assumed for the others.
import type { Network } from "../network/network.js";
import type { Mode } from "../tags/access.js";
import { concerns } from "./signs.js";

const LISTED = 3;

export interface Assumptions {
  /** Whether any sign for this traveller names dates or hours. */
  hasSchedules: boolean;
  namesHolidays: boolean;
  closesInPart: boolean;
  opensInPart: boolean;
}

export function describeUnread(unread: Network["unread"]): string {
  const total = unread.reduce((sum, { count }) => sum + count, 0);
  const commonest = unread.toSorted((a, b) => b.count - a.count).slice(0, LISTED);
  const examples = commonest.map(({ key, value, count }) => `${JSON.stringify(`${key}=${value}`)} (${count})`);
  const rest = unread.length > LISTED ? `, and ${unread.length - LISTED} other tags` : "";
  return `${total} of the map's conditions cannot be read, and ${total === 1 ? "is" : "are"} not applied: ${examples.join(", ")}${rest}.`;
}

export function noticesOf({ unread, site }: Network, mode: Mode, assumed: Assumptions): string[] {
  const own = unread.filter(({ key }) => concerns(key.replace(/:(destination|delivery)$/, ""), mode));
  const clock = `The map's hours are read in ${site.timeZone}.`;
  return [
    own.length > 0 && describeUnread(own),
    assumed.closesInPart &&
      `Some roads or turns are closed for a part of the plan's time, and are kept clear of for all of it. ${clock}`,
    assumed.opensInPart &&
      `Some roads open only for a part of the plan's time. A stop that has no other way is reached by them at any hour, so give it a time window. ${clock}`,
    assumed.namesHolidays &&
      "Some of the map's conditions name public or school holidays. No day of the plan is taken for one.",
  ].filter((notice) => notice !== false);
}
