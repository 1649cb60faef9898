import type { ShipmentTypeRequirement } from "@tourwright/proto";

/** A type, or the index of a requirement. Requirements are nodes too, which keeps the edges linear in the input. */
type Node = string | number;

/** A circle of types that each need the next, with the first repeated at the end, and one requirement on it. */
export function findCycle(
  requirements: readonly ShipmentTypeRequirement[],
): { types: string[]; requirement: number } | undefined {
  const successors = graphOf(requirements);
  const finished = new Set<Node>();
  for (const start of successors.keys()) {
    const trail: Node[] = [start];
    const onTrail = new Set(trail);
    while (trail.length > 0) {
      const node = trail[trail.length - 1];
      const next = successors.get(node)?.pop();
      if (next === undefined) {
        finished.add(node);
        onTrail.delete(node);
        trail.pop();
      } else if (onTrail.has(next)) {
        const circle = trail.slice(trail.indexOf(next));
        const types = circle.filter((step) => typeof step === "string");
        return { types: [...types, types[0]], requirement: circle.filter((step) => typeof step === "number")[0] };
      } else if (!finished.has(next)) {
        trail.push(next);
        onTrail.add(next);
      }
    }
  }
  return undefined;
}

function graphOf(requirements: readonly ShipmentTypeRequirement[]): Map<Node, Node[]> {
  const successors = new Map<Node, Node[]>();
  requirements.forEach((requirement, index) => {
    const required = new Set(requirement.requiredShipmentTypeAlternatives);
    for (const type of requirement.dependentShipmentTypes) {
      // A type that needs itself directly has an error of its own.
      if (required.has(type)) continue;
      const needs = successors.get(type) ?? [];
      needs.push(index);
      successors.set(type, needs);
    }
    successors.set(index, [...required]);
  });
  return successors;
}
