/** In Unix seconds. A missing side is open. */
export interface Span {
  readonly start?: number;
  readonly end?: number;
}

/** In order, with those that overlap or touch joined. */
export function joinSpans(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans.toSorted((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    const last = joined.at(-1);
    if (!last || (span.start ?? 0) > (last.end ?? Infinity) + 1) joined.push(span);
    else if ((span.end ?? Infinity) > (last.end ?? Infinity)) joined[joined.length - 1] = { ...last, end: span.end };
  }
  return joined;
}

/** Whether two spans share at least an instant. */
export function meets(one: Span, other: Span): boolean {
  return (one.start ?? 0) <= (other.end ?? Infinity) && (other.start ?? 0) <= (one.end ?? Infinity);
}
