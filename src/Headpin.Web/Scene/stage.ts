import type { Blueprint, Look, Stage, StageListener } from "./contract";
import { Screen } from "./drawing/screen";
import { buildLounge } from "./lounge/lounge";
import { Polish } from "./materials/polish";
import { Production } from "./production";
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
  const polish = new Polish(blueprint.lane, screen.mirror);
  // A sign in the fallback face is better than no game.
  await Promise.allSettled(["1em Pacifico", '700 1em "Outfit Variable"'].map((font) => document.fonts.load(font)));
  const places = { Lane: await buildLounge(blueprint, polish), Arena: await buildTerrace(blueprint, polish) };
  await prepareSounds();
  const production = new Production(blueprint, screen, polish, places, listener);
  await production.open(look);
  return production;
}
