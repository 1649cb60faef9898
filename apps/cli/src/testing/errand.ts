/** A request as JSON: a 9 km round trip for some eggs, and an anvil that the van cannot carry. */
export function errand(): string {
  const shipment = (label: string, amount: number) => ({
    label,
    pickups: [{ tags: ["farm"] }],
    loadDemands: { kg: { amount } },
  });
  const places = ["depot", "farm"];
  const rows = [
    { durations: ["0s", "400s"], meters: [0, 5000] },
    { durations: ["350s", "0s"], meters: [4000, 0] },
  ];
  return JSON.stringify({
    model: {
      shipments: [shipment("eggs", 4), shipment("anvil", 130)],
      vehicles: [
        {
          label: "van",
          startTags: ["depot"],
          endTags: ["depot"],
          costPerKilometer: 1,
          loadLimits: { kg: { maxLoad: 10 } },
        },
      ],
      durationDistanceMatrixSrcTags: places,
      durationDistanceMatrixDstTags: places,
      durationDistanceMatrices: [{ rows }],
    },
  });
}
