import { Audience } from "./acts/audience";
import { Director } from "./acts/director";
import type { Place } from "./building/site";
import { Operator } from "./camera/operator";
import type { Aim, Blueprint, Celebration, Layout, Look, Stage, StageListener } from "./contract";
import { Loop } from "./drawing/loop";
import { reflected } from "./drawing/mirror";
import type { Screen } from "./drawing/screen";
import { Spectacle } from "./effects/spectacle";
import { Sprites } from "./effects/sprites";
import { lightGloss } from "./materials/gloss";
import { palette } from "./materials/palette";
import type { Polish } from "./materials/polish";
import { Cast } from "./pieces/cast";
import { Soundtrack } from "./sound/soundtrack";

/** What stands on the lane behind the menus. */
const display = ({ lane }: Blueprint): Layout => ({
  venue: "Lane",
  pins: lane.spots,
  props: [],
  bumpers: false,
  ball: { colours: [palette.deepTeal, palette.aqua], flaming: false },
  oil: { film: "", rowLength: 1, shown: false },
});

/** The running scene: it passes each request to the part whose job it is, and moves them all on once a frame. */
export class Production implements Stage {
  private readonly soundtrack = new Soundtrack();
  private readonly sprites = reflected(new Sprites());
  private readonly cast: Cast;
  private readonly operator: Operator;
  private readonly spectacle: Spectacle;
  private readonly audience: Audience;
  private readonly director: Director;
  private readonly loop: Loop;
  private seconds = 0;

  constructor(
    private readonly blueprint: Blueprint,
    private readonly screen: Screen,
    private readonly polish: Polish,
    private readonly places: Record<Layout["venue"], Place>,
    listener: StageListener,
  ) {
    this.cast = new Cast(blueprint, display(blueprint));
    this.operator = new Operator(blueprint, this.cast.ball.position);
    const { rig } = this.operator;
    this.spectacle = new Spectacle(this.cast, rig);
    this.audience = new Audience(this.cast, rig, this.spectacle, this.soundtrack);
    this.director = new Director(this.cast, this.operator, this.audience, listener);
    this.loop = new Loop(
      screen,
      rig.camera,
      (seconds) => this.advance(seconds),
      () => this.compose(),
    );
    screen.scene.add(places.Lane.group, places.Arena.group, this.cast.group, this.sprites);
  }

  async open(look: Look) {
    const { screen, loop } = this;
    const { rig } = this.operator;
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
    this.operator.calm = this.spectacle.calm = reducedMotion;
    for (const place of Object.values(this.places)) place.setMood(mood);
    lightGloss(mood, this.blueprint.lane.pitDistance);
    this.loop.repaint();
  }

  setInsets(insets: Parameters<Stage["setInsets"]>[0]) {
    this.operator.rig.insets = insets;
  }

  showRoom() {
    if (this.operator.touring) return;
    void this.setOut(display(this.blueprint), false);
    this.director.aim({ from: { x: 0, z: 0 }, headingDegrees: 0, path: [], advice: [] });
    this.operator.tour();
  }

  setOut(layout: Layout, sweep: boolean) {
    this.polish.dress(layout);
    this.loop.touch();
    return this.director.setOut(layout, sweep);
  }

  aim(aim: Aim) {
    this.director.aim(aim);
    this.loop.touch();
  }

  clock() {
    return this.seconds;
  }

  play() {
    return this.director.play();
  }

  replay() {
    return this.director.replay();
  }

  skip() {
    this.director.skip();
    this.loop.touch();
  }

  celebrate(celebration: Celebration) {
    this.spectacle.celebrate(celebration);
    this.soundtrack.celebrate(celebration);
  }

  setPaused(paused: boolean) {
    this.loop.paused = paused;
    this.soundtrack.roll();
  }

  ballOnPage() {
    const { rig } = this.operator;
    if (rig.advance(0)) this.loop.touch();
    return rig.onPage(this.cast.ball.position);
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
    const { director, operator, audience } = this;
    const { busy } = director;
    this.seconds += seconds;
    director.advance(seconds);
    audience.follow(seconds, director.rolling);
    operator.wanders = this.screen.quality.grade.name !== "Low";
    const sliding = director.waiting && !director.rolling && this.cast.slide(this.seconds);
    return [busy, sliding, operator.advance(seconds), this.spectacle.advance(seconds * audience.pace)].includes(true);
  }

  /** Hands the state of everything to what draws it. */
  private compose() {
    const { cast, places, spectacle } = this;
    const { rig } = this.operator;
    for (const [venue, { group }] of Object.entries(places)) group.visible = venue === cast.layout.venue;
    cast.guides.focal.value = rig.view.focal;
    cast.show();
    const lights = places[cast.layout.venue].lights(spectacle.lights, spectacle.calm);
    this.sprites.show([...lights, ...cast.propMeshes.badges(rig), ...spectacle.particles.live]);
  }
}
