export { type ServeOptions, type ServiceOptions, SetupError, type WorkerOptions } from "./options.js";
export { type Server, serve } from "./serve.js";
export { createService, type Service } from "./service.js";
export { startWorker, type Worker } from "./worker.js";
