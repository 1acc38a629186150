import { execFileSync } from "node:child_process";
import { launch } from "puppeteer-core";

const installed = () => execFileSync("sh", ["-c", "command -v firefox-esr || command -v firefox"]).toString().trim();

/** Over WebDriver BiDi. FIREFOX names the browser. @returns {Promise<import("./driver").Driver>} */
export async function firefox() {
  const browser = await launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX ?? installed(),
    headless: false,
    defaultViewport: { width: 500, height: 600 },
    extraPrefsFirefox: { "webgl.force-enabled": true },
    timeout: 90_000,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  return {
    open: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    hold: (key, delay) => page.keyboard.press(/** @type {import("puppeteer-core").KeyInput} */ (key), { delay }),
    close: () => browser.close(),
  };
}
