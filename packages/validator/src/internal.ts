// For Tourwright's other packages. Anything here can change in any release.

export { finding, type Path } from "@tourwright/proto/internal";
export { capped } from "./cap.js";
