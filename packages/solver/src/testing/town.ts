// Requests on a plane, with the depot at place 0. Every leg is a whole number of minutes, so that ties are exact.
import { fromJson, type JsonObject } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema } from "@tourwright/proto";
import { at, between, type Dice } from "@tourwright/testing";

export const minutes = (count: number): string => `${60 * count}s`;
export const minute = (count: number): string => at(60 * count);
export const during = (from: number, until: number): JsonObject => between(60 * from, 60 * until);

export class Town {
  /** In kilometres; one takes a minute. */
  private readonly points = [[0, 0]];

  constructor(private readonly dice: Dice) {}

  /** A new place, up to so many kilometres east and north of a centre, or west and south. */
  place(reach = 25, centre = [0, 0]): string {
    return `${this.points.push(centre.map((km) => km + this.dice.int(-reach, reach))) - 1}`;
  }

  /** A new place with the same legs as another. */
  twinOf(place: string): string {
    return `${this.points.push(this.points[Number(place)]) - 1}`;
  }

  request(model: JsonObject) {
    const rows = this.points.map(([x, y]) => {
      const lengths = this.points.map(([toX, toY]) => Math.sqrt((x - toX) ** 2 + (y - toY) ** 2));
      return {
        durations: lengths.map((km) => minutes(Math.ceil(km))),
        meters: lengths.map((km) => Math.ceil(1000 * km)),
      };
    });
    const tags = this.points.map((_, place) => `${place}`);
    return fromJson(OptimizeToursRequestSchema, {
      model: {
        globalEndTime: minute(600),
        durationDistanceMatrices: [{ rows }],
        durationDistanceMatrixSrcTags: tags,
        durationDistanceMatrixDstTags: tags,
        ...model,
      },
    });
  }
}
