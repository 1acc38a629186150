import { Director } from "./acts/director";
import { Operator } from "./camera/operator";
import type { Blueprint, Layout, Look, Stage, StageListener } from "./contract";
import { Loop } from "./drawing/loop";
import { Screen } from "./drawing/screen";
import { buildLounge } from "./lounge/lounge";
import { lightGloss } from "./materials/gloss";
import { palette } from "./materials/palette";
import { Polish } from "./materials/polish";
import { Cast } from "./pieces/cast";

/** Builds the scene in `host`. Rejects if the browser has no WebGL 2. */
export async function createStage(
  host: HTMLElement,
  blueprint: Blueprint,
  look: Look,
  listener: StageListener,
): Promise<Stage> {
  const screen = new Screen(host);
  const polish = new Polish(blueprint.lane, screen.mirror);
  const lounge = await buildLounge(blueprint, polish);
  const onShow: Layout = {
    venue: "Lane",
    pins: blueprint.lane.spots,
    props: [],
    bumpers: false,
    ball: { colours: [palette.deepTeal, palette.aqua], flaming: false },
    oil: { film: "", rowLength: 1, shown: false },
  };
  const cast = new Cast(blueprint, onShow);
  const operator = new Operator(blueprint, cast.ball.position);
  const director = new Director(cast, operator, listener);
  const { rig } = operator;
  screen.scene.add(lounge.group, cast.group);
  await screen.warmUp(rig.camera);

  let clock = 0;
  const loop = new Loop(screen, rig.camera, (seconds) => {
    const { busy } = director;
    clock += seconds;
    director.advance(seconds);
    const moved = operator.advance(seconds);
    cast.guides.focal.value = rig.view.focal;
    cast.show();
    return busy || moved;
  });
  rig.page = screen.size;
  screen.mount(() => {
    rig.page = screen.size;
    loop.repaint();
  });

  const stage: Stage = {
    setLook({ mood, quality, reducedMotion }) {
      screen.quality.choice = quality;
      operator.calm = reducedMotion;
      operator.wanders = screen.quality.grade.name !== "Low";
      lounge.setMood(mood);
      lightGloss(mood, blueprint.lane.pitDistance);
      loop.repaint();
    },
    setInsets(insets) {
      rig.insets = insets;
    },
    showRoom() {
      void stage.setOut(onShow, false);
      cast.guides.visible = false;
      operator.tour();
    },
    setOut(layout, sweep) {
      polish.dress(layout.oil);
      loop.touch();
      return director.setOut(layout, sweep);
    },
    aim(aim) {
      director.aim(aim);
      loop.touch();
    },
    clock: () => clock,
    play: () => director.play(),
    replay: () => director.replay(),
    skip() {
      director.skip();
      loop.touch();
    },
    celebrate() {},
    setPaused(paused) {
      loop.paused = paused;
    },
    ballOnPage() {
      if (rig.advance(0)) loop.touch();
      return rig.onPage(cast.ball.position);
    },
    setVolumes() {},
    nextTrack: () => "",
    meters: () => screen.meters(),
  };
  stage.setLook(look);
  stage.showRoom();
  return stage;
}
