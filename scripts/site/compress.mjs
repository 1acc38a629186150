import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, gzip } from "node:zlib";
import { filesUnder } from "./files.mjs";

const compressible = /\.(css|html|js|json|svg|txt|wasm|webmanifest)$/;

/** @type {Record<string, (content: Buffer) => Promise<Buffer>>} */
const packers = {
  br: (content) => promisify(brotliCompress)(content),
  gz: (content) => promisify(gzip)(content, { level: 9 }),
};

/**
 * Writes NAME.br and NAME.gz beside each file that is worth it. Brotli's best takes half a minute over the whole site,
 * so the last build's results are kept in `cache`, by their content.
 * @param {string} site @param {string} cache
 */
export async function compress(site, cache) {
  mkdirSync(cache, { recursive: true });
  const unused = new Set(readdirSync(cache));

  /** @param {string} file */
  async function pack(file) {
    const content = readFileSync(file);
    for (const [extension, packer] of Object.entries(packers)) {
      const name = `${createHash("sha256").update(content).digest("hex")}.${extension}`;
      const kept = join(cache, name);
      unused.delete(name);
      if (!existsSync(kept)) {
        // Renamed into place, so that a build that is stopped leaves no half-written file to be trusted later.
        writeFileSync(`${kept}.part`, await packer(content));
        renameSync(`${kept}.part`, kept);
      }
      copyFileSync(kept, `${file}.${extension}`);
    }
  }

  const files = filesUnder(site).filter((file) => compressible.test(file));
  await Promise.all(files.map((file) => pack(join(site, file))));
  for (const name of unused) rmSync(join(cache, name), { force: true });
}
