/**
 * A time that the first visit of a rule keeps before, and the second at least `offset` after. A route that is late or
 * overloaded has no times, and the other's then decide. If neither has any, `latest` is the last that the second allows.
 */
export function splitBetween(
  early: number | undefined,
  late: number | undefined,
  offset: number,
  latest: number,
): number {
  if (early === undefined) return (late ?? latest) - offset;
  return late === undefined ? early : Math.floor((early + late - offset) / 2);
}
