// Reading, validating and solving all happen here, so the page only ever draws.
import { expose } from "comlink";
import { isServer } from "./backend.js";
import { check } from "./check.js";
import { openFiles } from "./open-files.js";
import { download, explain, review, solve, stop } from "./session.js";

const api = { isServer, openFiles, check, solve, stop, review, explain, download };

export type WorkerApi = typeof api;

expose(api);
