import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { until } from "./until.mjs";

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/** WebKitGTK's MiniBrowser, over classic WebDriver. @returns {Promise<import("./driver").Driver>} */
export async function webkit() {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  process.on("exit", () => driver.kill());

  /** @param {string} method @param {string} path @param {object} [body] */
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  await until("WebKitWebDriver to start", () => send("GET", "status").catch(() => false));
  const capabilities = { alwaysMatch: { timeouts: { script: 90_000 } } };
  const { sessionId } = await send("POST", "session", { capabilities });
  const post = (/** @type {string} */ path, body = {}) => send("POST", `session/${sessionId}/${path}`, body);
  const act = (/** @type {string} */ type, /** @type {object[]} */ ...actions) =>
    post("actions", { actions: [{ type, id: type, actions }] });
  await post("window/rect", { width: 500, height: 650 });
  return {
    open: (url) => post("url", { url }),
    reload: () => post("refresh"),
    evaluate: (expression) => post("execute/sync", { script: `return ${expression}`, args: [] }),
    click: (x, y) =>
      act(
        "pointer",
        { type: "pointerMove", x, y },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ),
    hold: (value, duration) =>
      act("key", { type: "keyDown", value }, { type: "pause", duration }, { type: "keyUp", value }),
    close: () => send("DELETE", `session/${sessionId}`).finally(() => driver.kill()),
  };
}
