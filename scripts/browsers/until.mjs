import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MILLISECONDS = 60_000;

/** Asks until the answer is truthy, and gives it. @template T @param {string} what @param {() => Promise<T>} ask */
export async function until(what, ask) {
  for (const end = Date.now() + PATIENCE_MILLISECONDS; Date.now() < end; await sleep(200)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
