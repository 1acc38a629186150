// Runs in Chromium: times whole throws in the game's own worker, and their pin action in Rapier.

import RAPIER from "/rapier/rapier.mjs";
import { medianRound, playRapier } from "./rapier-deck.mjs";

const ROUNDS = 3;

const worker = new Worker("/site/bundle/worker.js", { type: "module" });

const bowl = (json) =>
  new Promise((resolve, reject) => {
    worker.onerror = () => reject(new Error("The worker did not start."));
    worker.onmessage = ({ data }) => {
      if ("failure" in data) reject(new Error(data.failure));
      else if ("result" in data) resolve();
    };
    worker.postMessage({ id: 0, job: "Bowl", json });
  });

async function measure() {
  const { scene, throws } = await (await fetch("/shots")).json();
  const ours = await medianRound(ROUNDS, async () => {
    const start = performance.now();
    for (const { json } of throws) await bowl(json);
    return { milliseconds: (performance.now() - start) / throws.length };
  });
  await RAPIER.init();
  const rapier = await medianRound(ROUNDS, () => playRapier(RAPIER, scene, throws, false, () => performance.now()));
  return { ours, rapier };
}

const result = await measure().catch((problem) => ({ failure: String(problem) }));
await fetch("/result", { method: "POST", body: JSON.stringify(result) });
