// Live matches on one node with SQLite: how long a throw takes to reach the other player, and where the node saturates.
// Usage: node benchmarks/online.mjs [MATCHES] [SECONDS]

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { ballFor, scratch, send, startMatch, startNode } from "./online-server.mjs";

const [matchCount = 1000, seconds = 90] = process.argv.slice(2).map(Number);
const SECONDS_BETWEEN_BALLS = 10;
const BUDGET_MILLISECONDS = 250;
const ROW_SECONDS = 15;
const OVERLOAD_SECONDS = 8;
const OVERLOADS = [2, 4, 6, 8, 10, 12, 14];

const { child, url } = await startNode("--data", scratch);
let thrown = 0;

/** A match, with a listener for each bowler. One that ends is replaced, so that the number in play stays the same. */
class LiveMatch {
  /** @type {import("node:http").ClientRequest[]} */
  streams = [];
  /** @type {Map<string, () => void>} */
  awaited = new Map();
  seating = { path: "", tokens: [""] };
  next = { up: 0, balls: 0 };
  /** @type {Promise<unknown>} */
  queue = Promise.resolve();

  async open() {
    for (const stream of this.streams) stream.destroy();
    this.seating = await startMatch(url);
    this.next = { up: 0, balls: 0 };
    this.streams = await Promise.all([0, 1].map((seat) => this.listen(seat)));
    return this;
  }

  /** @param {number} seat @returns {Promise<import("node:http").ClientRequest>} */
  listen(seat) {
    return new Promise((resolve, reject) => {
      let unread = "";
      const stream = get(`${url}${this.seating.path}/events`, { agent: false }, (response) => {
        response.on("error", () => {});
        response.on("data", (chunk) => {
          const events = (unread + chunk).split("\n\n");
          unread = events.pop() ?? "";
          for (const event of events) this.awaited.get(`${seat} ${/"number":(\d+)/.exec(event)?.[1]}`)?.();
        });
        resolve(stream);
      });
      stream.on("error", reject);
    });
  }

  /** Gives the time at which the other player heard of the ball, or Infinity if it was refused or never heard. */
  bowl() {
    const heard = this.queue.then(() => this.sendBall());
    this.queue = heard.then(() => this.findWhoIsUp());
    return heard;
  }

  async sendBall() {
    const { up, balls } = this.next;
    const key = `${1 - up} ${balls}`;
    /** @type {Promise<number>} */
    const heard = new Promise((resolve) => {
      this.awaited.set(key, () => resolve(performance.now()));
      setTimeout(resolve, 12_000, Infinity).unref();
    });
    const { path, tokens } = this.seating;
    const { status } = await send("PUT", `${url}${path}/balls/${balls}`, ballFor(thrown++), tokens[up]);
    const time = status === 200 ? await heard : Infinity;
    this.awaited.delete(key);
    return time;
  }

  async findWhoIsUp() {
    const { status, body } = await send("GET", `${url}${this.seating.path}`);
    if (status !== 200) return;
    if (body.state === "over") await this.open();
    else this.next = body;
  }
}

/** The server's processor time so far, in milliseconds. Only Linux tells it finely enough. */
function serverTime() {
  if (process.platform !== "linux") return Number.NaN;
  const fields = readFileSync(`/proc/${child.pid}/stat`, "utf8").split(" ");
  return 10 * (Number(fields[13]) + Number(fields[14]));
}

const serverMegabytes = () => Number(execFileSync("ps", ["-o", "rss=", "-p", `${child.pid}`])) / 1024;

/** @param {number[]} times @param {number} share */
const percentile = (times, share) => times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))] ?? 0;

/** Balls go out on a fixed timetable and are timed from it, so a slow server cannot hide by slowing the bowlers. */
async function run(/** @type {number} */ ballsASecond, /** @type {number} */ duration) {
  const [began, timeBefore] = [performance.now(), serverTime()];
  const waits = [];
  for (let ball = 0; ball < ballsASecond * duration; ball++) {
    const due = began + (1000 * ball) / ballsASecond;
    if (due > performance.now()) await sleep(due - performance.now());
    const match = /** @type {LiveMatch} */ (matches.shift());
    matches.push(match);
    waits.push(match.bowl().then((heard) => Math.max(0, heard - due)));
  }

  const times = await Promise.all(waits);
  const figures = [
    ballsASecond,
    ...[0.5, 0.99, 1].map((share) => percentile(times, share)),
    times.filter((time) => time === Infinity).length,
    serverMegabytes(),
  ].map((figure) => figure.toFixed(0));
  figures.push(((serverTime() - timeBefore) / times.length).toFixed(1), (loadavg()[0] ?? 0).toFixed(1));
  console.log(figures.map((figure) => figure.padStart(10)).join(""));
  return times;
}

/** @type {LiveMatch[]} */
const matches = [];
console.log(`The server starts in ${serverMegabytes().toFixed(0)} MB.`);
while (matches.length < matchCount) {
  const batch = Array.from({ length: Math.min(20, matchCount - matches.length) }, () => new LiveMatch().open());
  matches.push(...(await Promise.all(batch)));
}

const usualRate = matchCount / SECONDS_BETWEEN_BALLS;
const headings = ["balls/s", "median ms", "99% ms", "worst ms", "failed", "MB", "CPU ms", "load"];
console.log(`${matchCount} matches and ${2 * matchCount} listeners. The first row warms the server up.`);
console.log(headings.map((heading) => heading.padStart(10)).join(""));
await run(usualRate, SECONDS_BETWEEN_BALLS);
/** @type {number[]} */
const steady = [];
for (let done = 0; done < seconds; done += ROW_SECONDS) steady.push(...(await run(usualRate, ROW_SECONDS)));
const [median, tail] = [0.5, 0.99].map((share) => percentile(steady, share).toFixed(0));
console.log(`Of ${steady.length} balls: median ${median} ms, 99th percentile ${tail} ms.`);

console.log(`Faster, until the 99th percentile passes ${BUDGET_MILLISECONDS} ms:`);
for (const times of OVERLOADS) {
  if (percentile(await run(times * usualRate, OVERLOAD_SECONDS), 0.99) > BUDGET_MILLISECONDS) break;
}
process.exit(0);
