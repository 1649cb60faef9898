// For Tourwright's other packages. Anything here can change in any release.

export { capped } from "./cap.js";
