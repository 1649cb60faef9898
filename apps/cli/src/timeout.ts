import { durationFromMs } from "@bufbuild/protobuf/wkt";
import { type OptimizeToursRequest, OptimizeToursRequest_SearchMode as SearchMode } from "@tourwright/proto";

/** Makes the request search for this long, and no less. */
export function searchFor(request: OptimizeToursRequest, seconds: number): void {
  request.timeout = durationFromMs(Math.round(seconds * 1000));
  request.searchMode = SearchMode.CONSUME_ALL_AVAILABLE_TIME;
}
