// Asks the published app, under Node, for what the scene needs before .NET has started in a browser or without it.

import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** A millimetre is finer than can be seen on the next lane, and short numbers compress well. */
const rounded = (/** @type {number} */ value) => Math.round(value * 1000) / 1000;

/**
 * @param {string} framework The site's _framework folder.
 * @returns {Promise<{ blueprint: string, houseShots: number[][] }>} The scene's sizes as JSON, and each shot's poses.
 */
export async function fromDotnet(framework) {
  const { dotnet } = await import(pathToFileURL(join(framework, "dotnet.js")).href);
  const runtime = await dotnet.create();
  /** @type {number[]} */
  const poses = [];
  runtime.setModuleImports("worker", {
    sendFootage(/** @type {Uint8Array} */ bytes) {
      for (const value of new Float32Array(bytes.slice().buffer)) poses.push(rounded(value));
    },
  });

  const { Bowling, Worker } = (await runtime.getAssemblyExports("Headpin.Web")).Headpin.Web;
  const houseShots = Array.from({ length: Bowling.HouseShots.Count() }, (_, index) => {
    Worker.PhysicsJobs.Bowl(Bowling.HouseShots.Json(index));
    return poses.splice(0);
  });
  return { blueprint: Bowling.BlueprintJson.Write(), houseShots };
}
