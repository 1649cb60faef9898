import { parentPort } from "node:worker_threads";
import { requestHandler } from "./messages.js";

const handle = requestHandler();
parentPort?.on("message", (request) => parentPort?.postMessage(handle(request)));
