import { ActRunner } from "./acts/act-runner";
import { ShotFeedback } from "./acts/shot-feedback";
import type { Place } from "./building/place-builder";
import { Framing } from "./camera/framing";
import type { Aim, Blueprint, Celebration, Layout, Look, Stage, StageListener } from "./contract";
import { Loop } from "./drawing/loop";
import { reflected } from "./drawing/mirror";
import type { Screen } from "./drawing/screen";
import { Effects } from "./effects/effects";
import { Sprites } from "./effects/sprites";
import type { FloorFinish } from "./materials/floor-finish";
import { lightGloss } from "./materials/gloss";
import { palette } from "./materials/palette";
import { MovingPieces } from "./pieces/moving-pieces";
import { Soundtrack } from "./sound/soundtrack";

/** What stands on the lane behind the menus. */
const display = ({ lane }: Blueprint): Layout => ({
  ground: "Lane",
  pins: lane.spots,
  props: [],
  bumpers: false,
  ball: { colours: [palette.deepTeal, palette.aqua], flaming: false },
  oil: { film: "", rowLength: 1, shown: false },
});

/** The running scene: it passes each request to the part whose job it is, and moves them all on once a frame. */
export class RunningStage implements Stage {
  private readonly soundtrack = new Soundtrack();
  private readonly sprites = reflected(new Sprites());
  private readonly pieces: MovingPieces;
  private readonly framing: Framing;
  private readonly effects: Effects;
  private readonly feedback: ShotFeedback;
  private readonly acts: ActRunner;
  private readonly loop: Loop;
  private seconds = 0;

  constructor(
    private readonly blueprint: Blueprint,
    private readonly screen: Screen,
    private readonly finish: FloorFinish,
    private readonly places: Record<Layout["ground"], Place>,
    listener: StageListener,
  ) {
    this.pieces = new MovingPieces(blueprint, display(blueprint));
    this.framing = new Framing(blueprint, this.pieces.ball.position);
    const { rig } = this.framing;
    this.effects = new Effects(this.pieces, rig);
    this.feedback = new ShotFeedback(this.pieces, rig, this.effects, this.soundtrack);
    this.acts = new ActRunner(this.pieces, this.framing, this.feedback, listener);
    this.loop = new Loop(
      screen,
      rig.camera,
      (seconds) => this.advance(seconds),
      () => this.compose(),
    );
    screen.scene.add(places.Lane.group, places.Arena.group, this.pieces.group, this.sprites);
  }

  async open(look: Look) {
    const { screen, loop } = this;
    const { rig } = this.framing;
    await screen.warmUp(rig.camera);
    this.setLook(look);
    this.showRoom();
    screen.mount(() => {
      rig.page = screen.size;
      loop.repaint();
    });
    loop.start();
  }

  setLook({ mood, quality, reducedMotion }: Look) {
    this.screen.quality.choice = quality;
    this.framing.calm = this.effects.calm = reducedMotion;
    for (const place of Object.values(this.places)) place.setMood(mood);
    lightGloss(mood, this.blueprint.lane.pitDistance);
    this.loop.repaint();
  }

  setInsets(insets: Parameters<Stage["setInsets"]>[0]) {
    this.framing.rig.insets = insets;
  }

  showRoom() {
    if (this.framing.touring) return;
    void this.setOut(display(this.blueprint), false);
    this.acts.aim({ from: { x: 0, z: 0 }, headingDegrees: 0, path: [], advice: [] });
    this.framing.tour();
  }

  setOut(layout: Layout, sweep: boolean) {
    this.finish.dress(layout);
    this.loop.touch();
    return this.acts.setOut(layout, sweep);
  }

  aim(aim: Aim) {
    this.acts.aim(aim);
    this.loop.touch();
  }

  clock() {
    return this.seconds;
  }

  play() {
    return this.acts.play();
  }

  replay() {
    return this.acts.replay();
  }

  skip() {
    this.acts.skip();
    this.loop.touch();
  }

  celebrate(celebration: Celebration) {
    this.effects.celebrate(celebration);
    this.soundtrack.celebrate(celebration);
  }

  setPaused(paused: boolean) {
    this.loop.paused = paused;
    this.soundtrack.roll();
  }

  ballOnPage() {
    const { rig } = this.framing;
    if (rig.advance(0)) this.loop.touch();
    return rig.onPage(this.pieces.ball.position);
  }

  setVolumes(music: number, effects: number) {
    this.soundtrack.setVolumes(music, effects);
  }

  nextTrack() {
    return this.soundtrack.nextTrack();
  }

  meters() {
    return this.screen.meters();
  }

  /** Says whether anything moved. */
  private advance(seconds: number): boolean {
    const { acts, framing, feedback } = this;
    const { busy } = acts;
    this.seconds += seconds;
    acts.advance(seconds);
    feedback.follow(seconds, acts.rolling);
    framing.wanders = this.screen.quality.grade.name !== "Low";
    const sliding = acts.waiting && !acts.rolling && this.pieces.slide(this.seconds);
    return [busy, sliding, framing.advance(seconds), this.effects.advance(seconds * feedback.pace)].includes(true);
  }

  /** Hands the state of everything to what draws it. */
  private compose() {
    const { pieces, places, effects } = this;
    const { rig } = this.framing;
    for (const [ground, { group }] of Object.entries(places)) group.visible = ground === pieces.layout.ground;
    pieces.guides.focal.value = rig.view.focal;
    pieces.show();
    const lights = places[pieces.layout.ground].lights(effects.lights, effects.calm);
    this.sprites.show([...lights, ...pieces.propMeshes.badges(rig), ...effects.particles.live]);
  }
}
