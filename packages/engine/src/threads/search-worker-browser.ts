import { requestHandler } from "./messages.js";

const handle = requestHandler();
globalThis.onmessage = (event) => globalThis.postMessage(handle(event.data));
