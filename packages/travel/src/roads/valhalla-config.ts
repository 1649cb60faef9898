// Valhalla's own generator of configurations needs Python. This is the least that its router starts with.

const LONGEST_LEG_METERS = 5_000_000;

/** `timedistancematrix` runs one Dijkstra search a row; `costmatrix` searches from both ends, along the main roads. */
export type MatrixAlgorithm = "timedistancematrix" | "costmatrix";

export function routerConfig(tiles: string, algorithm: MatrixAlgorithm): object {
  const limits = {
    max_distance: LONGEST_LEG_METERS,
    max_locations: 2,
    max_matrix_distance: LONGEST_LEG_METERS,
    max_matrix_location_pairs: 1_000_000,
  };
  return {
    logging: { type: "" },
    mjolnir: { tile_dir: tiles },
    loki: {
      actions: ["locate", "route", "sources_to_targets"],
      // Its check would refuse a whole matrix for one place on an island.
      use_connectivity: false,
      service_defaults: {
        radius: 0,
        minimum_reachability: 50,
        search_cutoff: 35_000,
        node_snap_tolerance: 5,
        street_side_tolerance: 5,
        street_side_max_distance: 1000,
        heading_tolerance: 60,
        mvt_min_zoom_road_class: [7, 7, 8, 11, 11, 12, 13, 14],
        mvt_cache_min_zoom: 11,
      },
    },
    thor: { source_to_target_algorithm: algorithm, costmatrix: { allow_second_pass: true } },
    meili: { default: { breakage_distance: 2000 }, grid: { size: 500, cache_size: 1 } },
    service_limits: {
      auto: limits,
      pedestrian: { ...limits, min_multimodal_walking_distance: 1, max_multimodal_walking_distance: 1 },
      // Services that we never call must have limits too.
      isochrone: { ...limits, max_contours: 1, max_time_contour: 1, max_distance_contour: 1 },
      trace: {
        ...limits,
        max_gps_accuracy: 1,
        max_search_radius: 1,
        max_shape: 1,
        max_alternates: 1,
        max_alternates_shape: 1,
      },
      skadi: { max_shape: 1, min_resample: 1 },
      max_exclude_locations: 0,
      max_exclude_polygons_length: 0,
      max_exclude_polygons_vertices: 0,
      max_reachability: 100,
      max_radius: 200,
      max_alternates: 0,
    },
  };
}
