import { orderTaker } from "./thread.js";

const take = orderTaker();
globalThis.onmessage = (event) => globalThis.postMessage(take(event.data));
