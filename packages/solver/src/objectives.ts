import {
  ShipmentModel_Objective_Type as ObjectiveType,
  type OptimizeToursRequest,
  type ShipmentModel,
  OptimizeToursRequest_SolvingMode as SolvingMode,
} from "@tourwright/proto";

const COST_FIELDS = ["fixedCost", "costPerHour", "costPerTraveledHour", "costPerKilometer"] as const;

type VehicleCosts = Partial<Record<(typeof COST_FIELDS)[number], number>>;

/** At weight 1, each objective outweighs the baseline about ten to one in town traffic. See docs/model.md. */
const COSTS_OF: Readonly<Record<ObjectiveType, VehicleCosts>> = {
  [ObjectiveType.DEFAULT]: { costPerHour: 30, costPerTraveledHour: 15, costPerKilometer: 0.5 },
  [ObjectiveType.MIN_DISTANCE]: { costPerKilometer: 20 },
  [ObjectiveType.MIN_WORKING_TIME]: { costPerHour: 600 },
  [ObjectiveType.MIN_TRAVEL_TIME]: { costPerTraveledHour: 600 },
  [ObjectiveType.MIN_NUM_VEHICLES]: { fixedCost: 5000 },
};

/** The request with vehicle costs in place of its objectives, ready to be solved. It shares all else with the original. */
export function withObjectivesAsCosts(request: OptimizeToursRequest): OptimizeToursRequest {
  const { model } = request;
  if (!model || model.objectives.length === 0) return request;
  const costs = costsOf(model);
  const vehicles = model.vehicles.map((vehicle) => ({ ...vehicle, ...costs }));
  return { ...request, solvingMode: SolvingMode.DEFAULT_SOLVE, model: { ...model, vehicles, objectives: [] } };
}

function costsOf(model: ShipmentModel): VehicleCosts {
  const objectives = model.objectives.map(({ type = ObjectiveType.DEFAULT, weight = 1 }) => ({ type, weight }));
  if (!objectives.some(({ type }) => type === ObjectiveType.DEFAULT)) {
    objectives.push({ type: ObjectiveType.DEFAULT, weight: 1 });
  }
  const costs: VehicleCosts = {};
  for (const field of COST_FIELDS) {
    costs[field] = objectives.reduce((sum, { type, weight }) => sum + weight * (COSTS_OF[type][field] ?? 0), 0);
  }
  const hasMeters = model.durationDistanceMatrices.every(({ rows }) => rows.every(({ meters }) => meters.length > 0));
  return hasMeters ? costs : { ...costs, costPerKilometer: 0 };
}
