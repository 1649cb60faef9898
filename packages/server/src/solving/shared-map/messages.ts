// What passes between a solver process and the process that holds the map, by way of the server.

export type RoadMethod = "describe" | "nearestProfile" | "legs" | "conditions" | "secondsInTraffic" | "trace";

export type RoadRequest =
  | { readonly type: "road-call"; readonly id: number; readonly method: RoadMethod; readonly args: unknown[] }
  | { readonly type: "road-cancel"; readonly id: number };

export type RoadReply =
  /** A part of one of the result's tables. They go ahead in pieces, so that copying does not hold up the server. */
  | {
      readonly type: "road-piece";
      readonly id: number;
      readonly table: number;
      readonly offset: number;
      readonly cells: Float32Array | Float64Array;
    }
  | { readonly type: "road-result"; readonly id: number; readonly value?: unknown; readonly error?: string };
