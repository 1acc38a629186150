// Puts the site together: the published Blazor app, the bundled TypeScript and CSS, and a service worker that lists them all.
// Usage: node scripts/site.mjs PUBLISHED_WWWROOT SITE

import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const [published, site] = process.argv.slice(2);
if (!published || !site) throw new Error("Usage: node scripts/site.mjs PUBLISHED_WWWROOT SITE");

const root = fileURLToPath(new URL("..", import.meta.url));
const web = join(root, "src", "Headpin.Web");
const shared = { bundle: true, minify: true, target: ["es2022", "safari16"], absWorkingDir: root };

rmSync(site, { recursive: true, force: true });
cpSync(published, site, { recursive: true });
await build({
  ...shared,
  entryPoints: {
    main: join(web, "Host", "main.ts"),
    worker: join(web, "Worker", "worker.ts"),
    app: join(web, "Styles", "app.css"),
    ...onDemand(),
  },
  outdir: join(site, "bundle"),
  format: "esm",
  splitting: true,
  external: ["fs", "path", "crypto", "node:*"],
  loader: { ".woff2": "file", ".wasm": "file", ".svg": "dataurl" },
});
writeFileSync(join(site, "licences.txt"), licences());
await build({
  ...shared,
  entryPoints: [join(web, "Offline", "service-worker.ts")],
  outdir: site,
  define: { RELEASE: JSON.stringify(release(site)) },
});

/** A feature's NAME.entry.ts becomes bundle/NAME.js, which is fetched when the feature is used. */
function onDemand() {
  const entries = readdirSync(web, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".entry.ts"));
  return Object.fromEntries(entries.map((file) => [basename(file, ".entry.ts"), join(web, file)]));
}

/** The licence of Headpin and of everything that ships inside it. */
function licences() {
  /** @type {{ dependencies: Record<string, string> }} */
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const section = (/** @type {string} */ name, /** @type {string} */ file) =>
    `== ${name} ==\n\n${readFileSync(file, "utf8")}`;
  return [
    section("Headpin", join(root, "LICENSE")),
    section(".NET libraries", join(web, "dotnet-licences.txt")),
    ...Object.keys(dependencies).map((name) => section(name, join(root, "node_modules", name, "LICENSE"))),
  ].join("\n\n");
}

/** Every file with its integrity hash, and a version that changes when any of them does. @param {string} folder */
function release(folder) {
  const hash = (/** @type {Buffer | string} */ content) => createHash("sha256").update(content).digest("base64");
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath ?? entry.path, entry.name))
    .sort()
    .map((file) => ({
      url: relative(folder, file).replaceAll(sep, "/"),
      integrity: `sha256-${hash(readFileSync(file))}`,
    }));
  return { version: hash(JSON.stringify(files)), files };
}
