// Serves page.mjs, Rapier and an exported site to a headless Chromium, and waits for the page's result.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const TYPES = { ".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm" };

const folderOf = (url) => dirname(fileURLToPath(url));

export async function measureInBrowser(site, shots) {
  const folders = {
    site,
    bench: folderOf(import.meta.url),
    rapier: folderOf(import.meta.resolve("@dimforge/rapier3d-compat")),
  };
  const server = createServer(async (request, response) => {
    const [, first, ...rest] = new URL(request.url, "http://localhost").pathname.split("/");
    const send = (type, body) => response.writeHead(200, { "content-type": type }).end(body);
    try {
      if (first === "") send("text/html", '<script type="module" src="/bench/page.mjs"></script>');
      else if (first === "shots") send("application/json", JSON.stringify(shots));
      else if (first === "result") server.emit("result", await json(request));
      else send(TYPES[extname(rest.at(-1))] ?? "text/plain", await readFile(join(folders[first], ...rest)));
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const profile = await mkdtemp(join(tmpdir(), "headpin-benchmark-"));
  const flags = ["--headless", "--no-sandbox", "--remote-debugging-port=0", `--user-data-dir=${profile}`];
  const chromium = spawn(process.env.CHROMIUM || "chromium", [...flags, `http://127.0.0.1:${server.address().port}/`], {
    stdio: "ignore",
  });
  const closed = once(chromium, "close");
  try {
    const [result] = await Promise.race([once(server, "result"), closed.then(() => [{ failure: "Chromium closed." }])]);
    if (result.failure) throw new Error(result.failure);
    return result;
  } finally {
    server.close().closeAllConnections();
    chromium.kill();
    await closed;
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
