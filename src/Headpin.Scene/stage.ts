import type { Blueprint, Stage, StageListener } from "./contract";
import { Screen } from "./drawing/screen";
import { type BareLounge, buildLounge } from "./lounge/lounge";
import { FloorFinish } from "./materials/floor-finish";
import { RunningStage } from "./running-stage";
import { prepareSounds } from "./sound/soundtrack";
import { buildTerrace } from "./terrace/terrace";
import { urgently, whenIdle } from "./yield-to-page";

/**
 * Builds the scene in `host`, and resolves as soon as a ball can be bowled in it. The rest of the room follows in spare
 * moments. Rejects if the browser has no WebGL 2.
 */
export async function createStage(host: HTMLElement, blueprint: Blueprint, listener: StageListener): Promise<Stage> {
  const fonts = ["1em Pacifico", '700 1em "Outfit Variable"'].map((font) => document.fonts.load(font));
  const screen = new Screen(host);
  const finish = new FloorFinish(blueprint.lane, screen.mirror);
  // A sign in the fallback face is better than no game.
  await Promise.allSettled(fonts);
  const lounge = await urgently(() => buildLounge(blueprint, finish));

  let arena: Promise<void> | undefined;
  const buildArena = () => {
    arena ??= urgently(() => buildTerrace(blueprint, finish)).then((terrace) => stage.setPlace("Arena", terrace));
    return arena;
  };
  const stage = new RunningStage(blueprint, screen, finish, buildArena, listener);
  stage.setPlace("Lane", lounge.place);
  await stage.open();
  void complete(stage, lounge);
  return stage;
}

async function complete(stage: RunningStage, lounge: BareLounge) {
  await whenIdle();
  stage.setPlace("Lane", await lounge.furnish());
  await prepareSounds();
  await stage.warmUp();
}
