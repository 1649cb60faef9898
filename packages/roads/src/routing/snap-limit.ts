/** A place farther than this from every road cannot be reached. */
export const MAX_METERS_TO_ROAD = 500;
