// Where the sources and the built site are. NEAP_SITE names another folder for the site.
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const web = fileURLToPath(new URL("..", import.meta.url));
export const root = resolve(web, "../..");
export const site = resolve(process.env.NEAP_SITE ?? join(root, "build-web/site"));
