import type { Blueprint, Look, Stage, StageListener } from "./contract";
import { Screen } from "./drawing/screen";
import { buildLounge } from "./lounge/lounge";
import { FloorFinish } from "./materials/floor-finish";
import { RunningStage } from "./running-stage";
import { prepareSounds } from "./sound/soundtrack";
import { buildTerrace } from "./terrace/terrace";

/** Builds the scene in `host`. Rejects if the browser has no WebGL 2. */
export async function createStage(
  host: HTMLElement,
  blueprint: Blueprint,
  look: Look,
  listener: StageListener,
): Promise<Stage> {
  const screen = new Screen(host);
  const finish = new FloorFinish(blueprint.lane, screen.mirror);
  // A sign in the fallback face is better than no game.
  await Promise.allSettled(["1em Pacifico", '700 1em "Outfit Variable"'].map((font) => document.fonts.load(font)));
  const places = { Lane: await buildLounge(blueprint, finish), Arena: await buildTerrace(blueprint, finish) };
  await prepareSounds();
  const stage = new RunningStage(blueprint, screen, finish, places, listener);
  await stage.open(look);
  return stage;
}
