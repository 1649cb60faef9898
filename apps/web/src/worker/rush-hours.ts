// Writes the user's rush hours into the request as periods, so that they hold wherever it is solved.
import { create } from "@bufbuild/protobuf";
import { type OptimizeToursRequest, OptimizeToursRequestSchema } from "@tourwright/proto";
import { ModelExtensionsSchema, TrafficSchema } from "@tourwright/proto/tourwright/v1/extensions_pb";
import { globalSpan, weeklyPeriods } from "@tourwright/travel/internal";
import { validate } from "@tourwright/validator";
import type { TrafficSetting } from "../work/work.js";
import type { Finding, Reading } from "./reading.js";

function secondsOf(time: string): number {
  const [hours, minutes] = time.split(":").map(Number);
  return 3600 * hours + 60 * minutes;
}

function obstacleIn({ model, considerRoadTraffic }: OptimizeToursRequest): string | undefined {
  if (model?.tourwright?.traffic?.periods.length) return "The request has periods of traffic of its own, which apply.";
  if (considerRoadTraffic) return "The request asks for the travel source's traffic, with consider_road_traffic.";
  if (!model?.globalStartTime) return "The plan has no date. Give the vehicles a start time, or set global_start_time.";
  return undefined;
}

export function withRushHours(reading: Reading, { weekdays, rushHours }: TrafficSetting, timeZone: string): Reading {
  const { valid } = reading;
  const model = valid?.request.model;
  if (!valid || !model) return reading;
  const unused = (severity: Finding["severity"], reason: string): Reading => ({
    ...reading,
    findings: [{ severity, message: `The rush hours are not used. ${reason}`, isTraffic: true }, ...reading.findings],
    valid: severity === "error" ? undefined : valid,
  });
  const obstacle = obstacleIn(valid.request);
  if (obstacle) return unused("warning", obstacle);

  const rows = rushHours.map(({ from, to, multiple }) => ({
    weekdays,
    from: secondsOf(from),
    to: secondsOf(to),
    multiple,
  }));
  const { periods } = create(TrafficSchema, {
    periods: weeklyPeriods(rows, timeZone, globalSpan(model)).map(({ start, multiple }) => ({
      startTime: { seconds: BigInt(start) },
      durationMultiple: multiple === 1 ? undefined : multiple,
    })),
  });
  if (periods.length === 0) return unused("warning", "None of them falls on the plan's days and hours.");
  const traffic = { ...(model.tourwright?.traffic ?? create(TrafficSchema)), periods };
  const tourwright = { ...(model.tourwright ?? create(ModelExtensionsSchema)), traffic };
  const { globalStartTime, globalEndTime } = model;
  const [fault] = validate(
    create(OptimizeToursRequestSchema, { model: { globalStartTime, globalEndTime, tourwright: { traffic } } }),
  ).errors;
  if (fault) return unused("error", fault.errorMessage);
  return { ...reading, valid: { ...valid, request: { ...valid.request, model: { ...model, tourwright } } } };
}
