// A file host on loopback, behind a slow link. The link is modelled here and not in the browser, so that it also holds
// back and counts what the physics worker and the service worker fetch.

import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { brotliCompressSync } from "node:zlib";
import { mediaTypes } from "../scripts/site/media-types.mjs";

const BYTES_PER_MILLISECOND = 9e6 / 8 / 1000;
const DELAY_MILLISECONDS = 60;
const PACKET_BYTES = 16_000;

/** Each file of a site by its path, in brotli: the site's own copy where it has one. @param {string} site */
function compressed(site) {
  const names = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.(?!br$|gz$)\w+$/.test(name),
  );
  return new Map(
    names.map((name) => {
      const file = join(site, name);
      const body = existsSync(`${file}.br`) ? readFileSync(`${file}.br`) : brotliCompressSync(readFileSync(file));
      return [`/${name}`, { body, tag: `"${createHash("sha1").update(body).digest("hex")}"` }];
    }),
  );
}

/** @param {string} site */
export async function slowHost(site) {
  const files = compressed(site);
  let linkFreeAt = 0;
  /** @type {{ at: number, bytes: number }[]} */
  const sent = [];

  /** Every response shares the link, a packet at a time. @param {Buffer} packet */
  async function carry(packet) {
    linkFreeAt = Math.max(linkFreeAt, performance.now()) + packet.length / BYTES_PER_MILLISECOND;
    await sleep(linkFreeAt - performance.now());
    sent.push({ at: Date.now(), bytes: packet.length });
    return packet;
  }

  /** Between two times of the clock. @param {number} from @param {number} to */
  const sentBytes = (from, to) =>
    sent.filter(({ at }) => at >= from && at <= to).reduce((sum, { bytes }) => sum + bytes, 0);

  const server = createServer(async (request, response) => {
    const path = request.url === "/" ? "/index.html" : (request.url ?? "");
    const file = files.get(path);
    await sleep(DELAY_MILLISECONDS);
    if (!file) return void response.writeHead(404).end();
    if (request.headers["if-none-match"] === file.tag) return void response.writeHead(304).end();
    response.writeHead(200, {
      "Cache-Control": "no-cache",
      "Content-Encoding": "br",
      "Content-Length": file.body.length,
      "Content-Type": mediaTypes[extname(path)] ?? "application/octet-stream",
      ETag: file.tag,
    });
    for (let start = 0; start < file.body.length; start += PACKET_BYTES) {
      response.write(await carry(file.body.subarray(start, start + PACKET_BYTES)));
    }
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, sentBytes, close: () => server.close() };
}
