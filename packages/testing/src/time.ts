import { create } from "@bufbuild/protobuf";
import { type Duration, DurationSchema, type Timestamp, TimestampSchema } from "@bufbuild/protobuf/wkt";

export const duration = (seconds: number) => create(DurationSchema, { seconds: BigInt(seconds) });
export const timestamp = (seconds: number) => create(TimestampSchema, { seconds: BigInt(seconds) });
export const seconds = (value: Duration | Timestamp | undefined): number => Number(value?.seconds ?? 0);
