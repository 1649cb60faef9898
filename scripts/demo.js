// Solves the parcels example. It shows the tables even when piped, where the command itself would print JSON.
import { main } from "../apps/cli/dist/program.js";

const args = ["solve", "examples/parcels.txtpb"];
console.log(`\n$ node apps/cli/bin/tourwright.js ${args.join(" ")}\n`);
process.stdout.isTTY = true;
await main([process.execPath, "tourwright", ...args]);
