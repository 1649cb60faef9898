import type {
  BreakRule_BreakRequest as BreakRequest,
  BreakRule,
  BreakRule_FrequencyConstraint as FrequencyConstraint,
} from "@tourwright/proto";
import type { Field } from "../report.js";
import { checkDuration, checkFits, checkReachable, checkTime, type Horizon, timeText } from "../time.js";

interface Break {
  readonly earliest: number;
  readonly latest: number;
  readonly duration: number;
}

export function checkBreaks({ breakRequests, frequencyConstraints }: BreakRule, horizon: Horizon, at: Field): void {
  if (breakRequests.length === 0 && frequencyConstraints.length > 0) {
    at.error(
      "BREAK_RULE_EMPTY",
      "Frequency constraints add no breaks of their own. Add the break_requests to meet them.",
    );
  } else if (breakRequests.length === 0) {
    at.tolerate("BREAK_RULE_EMPTY", "No breaks are requested. Add break_requests, or remove the rule.");
  }
  let free = 0;
  breakRequests.forEach((request, index) => {
    const requestAt = at.field("break_requests", index);
    const pause = checkBreak(request, horizon, requestAt);
    if (!pause) return;
    if (free <= pause.latest) {
      free = Math.max(free, pause.earliest) + pause.duration;
      return;
    }
    const message = `The breaks before this one last until ${timeText(free)} at best. List breaks in order, with room for each.`;
    requestAt.field("latest_start_time").error("BREAK_REQUEST_NON_SCHEDULABLE", message, timeText(pause.latest));
  });
  frequencyConstraints.forEach((constraint, index) => {
    checkFrequency(constraint, horizon, at.field("frequency_constraints", index));
  });
}

function checkBreak(request: BreakRequest, horizon: Horizon, at: Field): Break | undefined {
  const earliestAt = at.field("earliest_start_time");
  const latestAt = at.field("latest_start_time");
  const durationAt = at.field("min_duration");
  if (!request.earliestStartTime) {
    earliestAt.error("BREAK_REQUEST_UNSPECIFIED_EARLIEST_START_TIME", "Say when the break may start at the earliest.");
  }
  if (!request.latestStartTime) {
    latestAt.error("BREAK_REQUEST_UNSPECIFIED_LATEST_START_TIME", "Say when the break may start at the latest.");
  }
  if (!request.minDuration) durationAt.error("BREAK_REQUEST_UNSPECIFIED_DURATION", "Say how long the break lasts.");
  const earliest = checkTime(request.earliestStartTime, earliestAt, "BREAK_ERROR");
  const latest = checkTime(request.latestStartTime, latestAt, "BREAK_ERROR");
  const duration = checkDuration(request.minDuration, durationAt, "BREAK_REQUEST_DURATION_NEGATIVE_OR_NAN");
  if (duration === 0) durationAt.error("BREAK_REQUEST_DURATION_NEGATIVE_OR_NAN", "A break lasts 1s or more.", "0s");
  checkFits(duration, horizon, durationAt, "BREAK_REQUEST_DURATION_EXCEEDS_GLOBAL_DURATION");
  if (earliest !== undefined && earliest < horizon.start) {
    const message = `The model runs from ${horizon.text}. Move this time inside, or start the model earlier.`;
    earliestAt.error("BREAK_REQUEST_EARLIEST_START_TIME_BEFORE_GLOBAL_START_TIME", message, timeText(earliest));
  }
  if (latest !== undefined && latest + (duration ?? 0) > horizon.end) {
    const message = `The model runs from ${horizon.text}, and a break that starts this late ends after it. Move it earlier.`;
    latestAt.error("BREAK_REQUEST_LATEST_END_TIME_AFTER_GLOBAL_END_TIME", message, timeText(latest));
  }
  if (earliest === undefined || latest === undefined) return undefined;
  if (latest >= earliest) return { earliest, latest, duration: duration ?? 0 };
  const message = `Move this to earliest_start_time, ${timeText(earliest)}, or later.`;
  latestAt.error("BREAK_REQUEST_LATEST_START_TIME_BEFORE_EARLIEST_START_TIME", message, timeText(latest));
  return undefined;
}

function checkFrequency(constraint: FrequencyConstraint, horizon: Horizon, at: Field): void {
  const { minBreakDuration, maxInterBreakDuration } = constraint;
  const breakAt = at.field("min_break_duration");
  const gapAt = at.field("max_inter_break_duration");
  if (!minBreakDuration) {
    breakAt.error("BREAK_FREQUENCY_MISSING_MIN_BREAK_DURATION", "Say how long a break must be to count.");
  }
  if (!maxInterBreakDuration) {
    gapAt.error("BREAK_FREQUENCY_MISSING_MAX_INTER_BREAK_DURATION", "Say how long the route may go without a break.");
  }
  const pause = checkDuration(minBreakDuration, breakAt, "BREAK_FREQUENCY_MIN_BREAK_DURATION_NEGATIVE_OR_NAN");
  checkFits(pause, horizon, breakAt, "BREAK_FREQUENCY_MIN_BREAK_DURATION_EXCEEDS_GLOBAL_DURATION");
  const gap = checkDuration(maxInterBreakDuration, gapAt, "BREAK_FREQUENCY_MAX_INTER_BREAK_DURATION_NEGATIVE_OR_NAN");
  if (gap === 0) gapAt.error("BREAK_FREQUENCY_MAX_INTER_BREAK_DURATION_NEGATIVE_OR_NAN", "Use 1s or more.", "0s");
  checkReachable(gap, horizon, gapAt, "BREAK_FREQUENCY_MAX_INTER_BREAK_DURATION_EXCEEDS_GLOBAL_DURATION");
}
