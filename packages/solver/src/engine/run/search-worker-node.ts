import { parentPort } from "node:worker_threads";
import { orderTaker } from "./thread.js";

const take = orderTaker();
parentPort?.on("message", (order) => parentPort?.postMessage(take(order)));
