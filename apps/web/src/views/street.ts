export interface Street {
  readonly kind: string;
  readonly name: string;
  /** Encoded at precision 5. */
  readonly polyline: string;
}

/** In degrees. */
export interface Bounds {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}
