// Serves the built site on loopback, on the port that is given.
import { site } from "./paths.js";
import { serve } from "./server.js";

const port = Number(process.argv[2] ?? 8000);
try {
  console.log(`neap is at ${(await serve(site, { port })).url}  (Ctrl-C ends the server)`);
} catch (error) {
  console.error(`cannot serve on port ${process.argv[2] ?? port}: ${error instanceof Error ? error.message : ""}`);
  process.exitCode = 1;
}
