// Opens a served copy of the game and bowls a ball. It fails on any error, or any request to another host.
// Usage: node scripts/play-one-ball.mjs URL. CHROMIUM names the browser.

import { chromium } from "playwright-core";

const url = process.argv[2] ?? "";
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM || undefined,
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
});
const page = await browser.newPage({ viewport: { width: 390, height: 700 } });
page.setDefaultTimeout(90_000);

/** @type {string[]} */
const faults = [];
page.on("pageerror", (error) => faults.push(error.message));
page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
page.on("request", (request) => {
  if (request.url().startsWith("http") && !request.url().startsWith(url)) faults.push(`asked for ${request.url()}`);
});

await page.goto(url);
await page.getByRole("button", { name: "Play", exact: true }).click();
await page.waitForSelector(".hud[data-phase=Aiming]");
await page.keyboard.press("Space", { delay: 660 });
console.log(await page.getByText("frame 1:").textContent());
await browser.close();
if (faults.length > 0) throw new Error(faults.join("\n"));
