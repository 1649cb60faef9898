import { Catalog } from "../arrays.js";
import type { Tags } from "../osm/elements.js";
import { type Access, CLOSED, DESTINATION } from "../tags/access.js";
import type { Traveller } from "../tags/size-limits.js";
import type { Calendar } from "./calendar.js";
import type { Assumptions } from "./notices.js";
import { concerns, signsOf, tagsIn } from "./signs.js";

/** The plain tags at one time, for through traffic and for one who has a stop here. */
type State = [through: Tags, stopping: Tags];
type Question<T> = (...state: State) => T;

interface Timeline {
  readonly states: readonly State[];
  readonly phases: readonly { readonly start: number; readonly state: number }[];
}

/** Reads signs as one traveller does within one span, and keeps note of when they change and of what it assumed. */
export class SignReader {
  readonly changes = new Set<number>();
  readonly assumed: Assumptions = {
    hasSchedules: false,
    namesHolidays: false,
    closesInPart: false,
    opensInPart: false,
  };
  /** A road is asked many questions in a row. */
  private latest?: Timeline & { readonly regulation: Tags };

  constructor(
    private readonly traveller: Traveller,
    private readonly calendar: Calendar | undefined,
  ) {}

  /** The distinct answers that the span has to a question. */
  answers<T>(regulation: Tags, question: Question<T>): T[] {
    const { states, phases } = this.timelineOf(regulation);
    const answers = states.map((state) => question(...state));
    const distinct = [...new Set(answers)];
    for (let at = 1; distinct.length > 1 && at < phases.length; at++) {
      if (answers[phases[at].state] !== answers[phases[at - 1].state]) this.changes.add(phases[at].start);
    }
    return distinct;
  }

  /** Whether something is forbidden at any time. */
  forbids(regulation: Tags, question: Question<boolean>): boolean {
    const answers = this.answers(regulation, question);
    this.assumed.closesInPart ||= answers.length > 1;
    return answers.includes(true);
  }

  /** The strictest of the span. But hours that open a closed road, as for deliveries, open it to its own stops. */
  access(regulation: Tags, accessBy: (tags: Tags) => Access): Access {
    const question: Question<Access> = (through, stopping) =>
      through === stopping ? accessBy(through) : Math.min(accessBy(through), Math.max(DESTINATION, accessBy(stopping)));
    const answers = this.answers(regulation, question);
    if (answers.length === 1) return answers[0];
    const [best, worst] = [Math.min(...answers), Math.max(...answers)];
    const isOpenedByHours = best < CLOSED && question(...this.stateOf(regulation, [])) > best && worst > DESTINATION;
    this.assumed[isOpenedByHours ? "opensInPart" : "closesInPart"] = true;
    return isOpenedByHours ? Math.max(best, DESTINATION) : worst;
  }

  private timelineOf(regulation: Tags): Timeline {
    if (this.latest?.regulation !== regulation) this.latest = { regulation, ...this.findTimeline(regulation) };
    return this.latest;
  }

  private findTimeline(regulation: Tags): Timeline {
    const clauses = signsOf(regulation).clauses.filter(({ key }) => concerns(key, this.traveller.mode));
    const schedules = clauses.flatMap(({ condition }) => condition.schedules);
    if (!this.calendar || schedules.length === 0) {
      // With no span nothing is closed by the clock, so opening hours are taken to hold.
      const opening = clauses.filter(({ key }) => key === "impassable").flatMap(({ condition }) => condition.schedules);
      const holding = opening.map(({ text }) => text);
      return { states: [this.stateOf(regulation, holding)], phases: [] };
    }
    this.assumed.hasSchedules = true;
    this.assumed.namesHolidays ||= schedules.some(({ namesHolidays }) => namesHolidays);
    const states = new Catalog<State>();
    const phases = this.calendar.phasesOf(schedules).map(({ start, holding }) => ({
      start,
      state: states.indexOf(holding.join("\n"), () => this.stateOf(regulation, holding)),
    }));
    return { states: states.values, phases };
  }

  private stateOf(regulation: Tags, holding: readonly string[]): State {
    const { mode, size } = this.traveller;
    const tagsFor = (hasStopHere: boolean): Tags => tagsIn(signsOf(regulation), { mode, size, holding, hasStopHere });
    return [tagsFor(false), tagsFor(true)];
  }
}
