// The numbers that steer set partitioning, in the terms of ../tuning.ts.

export const POOL = {
  /** Shipments. The work grows faster than the model, and a larger one is seldom annealed far enough to gain. */
  mostShipments: 1500,
  /** Routes. Fewer are nearly always the only cover. */
  fewestRoutes: 4,
  /** Shipments, summed over the pool's routes. Beyond this, those seen longest ago go. */
  mostEntries: 150_000,
};

export const SCALING = {
  /** The smoothing falls between these shares of a row's mean cost, in so many stages. */
  smoothing: { first: 0.5, last: 0.04 },
  stages: 6,
  sweepsPerStage: 10,
  /** A factor on small corrections, which else creep. */
  overRelaxation: 1.6,
};

export const BEAM = {
  /** Partial covers kept for each first open row. */
  width: 30,
  sweeps: 2,
  /** Sweeps that are made again because their routes could not be timed together. */
  mostClashes: 3,
  /** Idle vehicles of a type. With so many, partial covers merge whichever types they take. */
  ampleSpare: 3,
};
