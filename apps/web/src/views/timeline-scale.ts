import type { Span } from "@tourwright/formats/internal/view";

/** Maps times to pixels. */
export interface Scale extends Span {
  readonly width: number;
}

export function pixelOf(scale: Scale, time: number): number {
  return Math.round((10 * scale.width * (time - scale.start)) / (scale.end - scale.start)) / 10;
}
