import type { Tags } from "../osm/elements.js";
import { type Access, CLOSED, DESTINATION } from "../tags/access.js";
import type { Traveller } from "../tags/size-limits.js";
import type { Calendar } from "./calendar.js";
import type { Assumptions } from "./notices.js";
import { concerns, signsOf, tagsIn } from "./signs.js";

/** The plain tags at one time, for through traffic and for one who has a stop here. */
type Question<T> = (through: Tags, stopping: Tags) => T;

/** Reads signs as one traveller does within one span, and keeps note of when they change and of what it assumed. */
export class SignReader {
  readonly changes = new Set<number>();
  readonly assumed: Assumptions = {
    hasSchedules: false,
    namesHolidays: false,
    closesInPart: false,
    opensInPart: false,
  };

  constructor(
    private readonly traveller: Traveller,
    private readonly calendar: Calendar | undefined,
  ) {}

  /** The distinct answers that the span has to a question. */
  answers<T>(regulation: Tags, question: Question<T>): T[] {
    const clauses = signsOf(regulation).clauses.filter(({ key }) => concerns(key, this.traveller.mode));
    const schedules = clauses.flatMap(({ condition }) => condition.schedules);
    if (!this.calendar || schedules.length === 0) {
      // With no span nothing is closed by the clock, so opening hours are taken to hold.
      const opening = clauses.filter(({ key }) => key === "impassable").flatMap(({ condition }) => condition.schedules);
      return [
        this.ask(
          regulation,
          opening.map(({ text }) => text),
          question,
        ),
      ];
    }
    this.assumed.hasSchedules = true;
    this.assumed.namesHolidays ||= schedules.some(({ namesHolidays }) => namesHolidays);
    const known = new Map<string, T>();
    let previous: T | undefined;
    this.calendar.phasesOf(schedules).forEach(({ start, holding }, index) => {
      const key = holding.join("\n");
      if (!known.has(key)) known.set(key, this.ask(regulation, holding, question));
      if (index > 0 && known.get(key) !== previous) this.changes.add(start);
      previous = known.get(key);
    });
    return [...new Set(known.values())];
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
    const isOpenedByHours = best < CLOSED && this.ask(regulation, [], question) > best && worst > DESTINATION;
    this.assumed[isOpenedByHours ? "opensInPart" : "closesInPart"] = true;
    return isOpenedByHours ? Math.max(best, DESTINATION) : worst;
  }

  private ask<T>(regulation: Tags, holding: readonly string[], question: Question<T>): T {
    const [through, stopping] = [false, true].map((hasStopHere) =>
      tagsIn(signsOf(regulation), { ...this.traveller, holding, hasStopHere }),
    );
    return question(through, stopping);
  }
}
