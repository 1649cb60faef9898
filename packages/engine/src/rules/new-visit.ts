/** A visit that is being inserted into one route. */
export class NewVisit {
  node = -1;
  opens = 0.5;
  closes = 0.5;
  service = 0.5;
  hasGaps = false;
  /** The gaps that its window leaves possible. */
  firstGap = 0;
  lastGap = 0;
}
