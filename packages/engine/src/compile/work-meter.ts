/**
 * Counts the search's work in units of about one stop looked at. Unlike the clock it reads the same on every machine,
 * so a budget in work gives the same plan everywhere, and yet takes about as long whatever the model's shape.
 */
export class WorkMeter {
  work = 0.5;
}
