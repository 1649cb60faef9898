/** The mean radius, with which geodesic distances are measured. */
export const EARTH_RADIUS_METERS = 6371008.8;
