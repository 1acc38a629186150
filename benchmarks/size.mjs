// The size of the whole site, each file compressed as a file host would send it.
// Usage: node benchmarks/size.mjs [SITE]

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";

const files = readdirSync(process.argv[2] ?? "artifacts/site", { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile() && !/\.(br|gz)$/.test(entry.name))
  .map((entry) => readFileSync(join(entry.parentPath, entry.name)));

for (const [name, pack] of Object.entries({ plain: Buffer.from, gzip: gzipSync, brotli: brotliCompressSync })) {
  const bytes = files.reduce((sum, file) => sum + /** @type {(file: Buffer) => Buffer} */ (pack)(file).length, 0);
  console.log(`${name}: ${(bytes / 1e6).toFixed(2)} MB`);
}
