// Times History with many games stored: opening it, changing a filter, and scrolling the list.
// Usage: node benchmarks/history.mjs [URL] [GAMES] [league], with `./headpin --no-browser` running. CHROMIUM names the
// browser.
// With "league", every game also has a league, a centre, a lane, a ball and an average.

import { chromium } from "playwright-core";
import { report } from "./report.mjs";

const [url = "http://localhost:10300/", count = "10000", kind = ""] = process.argv.slice(2);
const RUNS = 5;

/**
 * Records as docs/storage.md describes them: a team of three bowls three games a night, each ball entered by the pins
 * it left.
 */
function records() {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const leave = () =>
    `L${(Math.floor(random() * 1023 + 1) & Math.floor(random() * 1024) || 512).toString(16).padStart(3, "0")}`;
  const frame = () => (random() < 0.4 ? "L000" : leave() + (random() < 0.6 ? "L000" : "0"));
  return Array.from({ length: Number(count) }, (_, index) => {
    const night = Math.floor(index / 9);
    const started = Date.UTC(2005, 0, 1) + night * 7 * 86_400_000;
    const date = new Date(started).toISOString().slice(0, 10);
    const balls = `${Array.from({ length: 9 }, frame).join("")}${leave()}L000L000`;
    const series = ((night * 2654435761) % 2 ** 32).toString(16).padStart(16, "0");
    const key = `${series}/0${(Math.floor(index / 3) % 3) + 1}/${(index % 3) + 1}`;
    const game = ["alley", "tenpin", date, started, started, 0, 0, "", balls, "ABC"[index % 3]];
    const facts = [`Season ${Math.floor(night / 36)}`, "Centre", (night % 24) + 1, "Ball", "", ""];
    const fields = kind === "league" ? [2, ...game, ...facts, 0, "", "ours", "", 170, ""] : [1, ...game];
    return [key, `${fields.join("\t")}\t`];
  });
}

/** Runs in the page. @param {string[][]} games */
function store(games) {
  return new Promise((resolve) => {
    const opening = indexedDB.open("headpin");
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("games", "readwrite");
      for (const [key, record] of games) transaction.objectStore("games").put(record, key);
      transaction.oncomplete = resolve;
    };
  });
}

/**
 * Runs in the page: the milliseconds from the change of route to the first frame painted with the list and the
 * statistics.
 */
async function open() {
  const start = performance.now();
  location.hash = "history";
  while (!document.querySelector(".game-row")) await new Promise(requestAnimationFrame);
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return performance.now() - start;
}

/** Runs in the page: the milliseconds to show one bowler's games and statistics. */
async function filter() {
  const bowler = /** @type {HTMLSelectElement} */ (document.querySelector('select[aria-label="Bowler"]'));
  const start = performance.now();
  bowler.selectedIndex = 1;
  bowler.dispatchEvent(new Event("change", { bubbles: true }));
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return performance.now() - start;
}

/** Runs in the page: the length of each frame while the list is scrolled by 50 pixels a frame. */
async function scroll() {
  const frames = [];
  for (let last = await new Promise(requestAnimationFrame); frames.length < 180; ) {
    document.querySelector(".sheet-body")?.scrollBy(0, 50);
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames;
}

/**
 * The milliseconds of CPU that the page's own thread has used, which a busy machine disturbs less.
 * @param {import("playwright-core").Page} page
 */
async function cpuClock(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  return async () =>
    1000 *
    ((await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ??
      Number.NaN);
}

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const device = await browser.newContext({ viewport: { width: 390, height: 844 }, serviceWorkers: "block" });
/** @type {Record<"open" | "openCpu" | "filter" | "frame", number[]>} */
const times = { open: [], openCpu: [], filter: [], frame: [] };
for (let run = 0; run < RUNS; run++) {
  // A new tab each time, so that the interpreter is as cold as it is for a player.
  const page = await device.newPage();
  await page.goto(`${url}#keep`);
  await page.getByRole("button", { name: "Start" }).waitFor();
  if (run === 0) await page.evaluate(store, records());
  const cpuTime = await cpuClock(page);
  const before = await cpuTime();
  times.open.push(await page.evaluate(open));
  times.openCpu.push((await cpuTime()) - before);
  times.frame.push(...(await page.evaluate(scroll)));
  times.filter.push(await page.evaluate(filter));
  await page.close();
}
await browser.close();
console.log(`${count} games, ${RUNS} runs`);
for (const [name, each] of Object.entries(times)) report(name, each);
