import { type Itinerary, nextOpening, type Problem, routeCosts, type Tour } from "@tourwright/checker/internal";

/**
 * About what an order costs, without timing it: each visit as early as its windows allow, and as much time spent
 * waiting and resting as in the route that it would replace.
 */
export function roughCost(problem: Problem, itinerary: Itinerary, replaced: Tour | undefined): number {
  const { vehicle, stops, legs, services } = itinerary;
  let free = problem.earliestStart(problem.model.vehicles[vehicle]);
  const times = stops.map((stop, position) => {
    const time = nextOpening(problem.visit(stop).timeWindows, free + legs[position].seconds + legs[position].delay);
    free = time + services[position];
    return time;
  });
  const end = free + legs[stops.length].seconds + legs[stops.length].delay;
  const idle = replaced ? replaced.end - replaced.start - busySeconds(replaced) : 0;
  return routeCosts(problem, { ...itinerary, start: end - busySeconds(itinerary) - idle, end, times, breaks: [] })
    .total;
}

function busySeconds({ legs, services }: Itinerary): number {
  return legs.reduce((sum, { seconds, delay }, position) => sum + seconds + delay + (services[position] ?? 0), 0);
}
