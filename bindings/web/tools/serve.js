// Serves the built site on loopback: on the port that is given, or else on the usual one or any other.
import { site } from "./paths.js";
import { serve } from "./server.js";

const USUAL_PORT = 8000;
const given = process.argv[2];

try {
  const server = given === undefined
    ? await serve(site, { port: USUAL_PORT }).catch(() => serve(site))
    : await serve(site, { port: Number(given) });
  console.log(`neap is at ${server.url}  (Ctrl-C ends the server)`);
} catch (error) {
  console.error(`cannot serve on port ${given ?? USUAL_PORT}: ${error instanceof Error ? error.message : ""}`);
  process.exitCode = 1;
}
