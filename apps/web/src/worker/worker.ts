// Reading, validating and solving all happen here, so the page only ever draws.
import { expose } from "comlink";
import { isServer } from "./backend.js";
import { download, explain, pack } from "./exports.js";
import { openFiles } from "./open-files.js";
import { listStreets } from "./server-map.js";
import { asText, check, price, requestFile, review, solve, stop } from "./session.js";

const api = {
  isServer,
  listStreets,
  openFiles,
  check,
  price,
  solve,
  stop,
  review,
  asText,
  requestFile,
  pack,
  explain,
  download,
};

export type WorkerApi = typeof api;

expose(api);
