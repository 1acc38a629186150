import type { Operator } from "../camera/operator";
import type { Aim, Layout, Playback, StageListener } from "../contract";
import type { Cast } from "../pieces/cast";
import type { Act } from "./act";
import type { Audience } from "./audience";
import { Reel } from "./reel";
import { replay } from "./replay";
import { sweep, tidy } from "./reset";
import { Shot } from "./shot";

const noLines = { path: [], advice: [] };

/** Runs one act at a time. Starting another cuts the current one off, so that no promise is left waiting. */
export class Director {
  private running?: { act: Act; resolve: () => void };
  private lastReel?: Reel;
  private latestAim: Aim = { from: { x: 0, z: 0 }, headingDegrees: 0, ...noLines };
  /** Whether the ball waits to be thrown, and so follows the aim. */
  waiting = true;
  /** Whether a shot or its replay is on show. */
  rolling = false;

  constructor(
    private readonly cast: Cast,
    private readonly operator: Operator,
    private readonly audience: Audience,
    private readonly listener: StageListener,
  ) {}

  get busy() {
    return this.running !== undefined;
  }

  aim(aim: Aim) {
    this.latestAim = aim;
    this.operator.follow(aim);
    this.cast.guides.show(aim, this.cast.layout.venue);
    if (this.waiting && !this.busy) this.cast.restBall(aim.from);
  }

  async setOut(layout: Layout, swept: boolean) {
    const { cast, operator } = this;
    this.stop();
    const sameVenue = layout.venue === cast.layout.venue;
    const { atDeck } = operator;
    operator.venue = layout.venue;
    if (!sameVenue)
      this.aim({
        from: { x: 0, z: layout.venue === "Lane" ? 0 : -3 * cast.blueprint.ballRadius },
        headingDegrees: 0,
        ...noLines,
      });
    const ready = () => {
      cast.setOut(layout);
      cast.pinsetter.pose(0, 0, 0);
      cast.restBall(this.latestAim.from);
      cast.guides.visible = this.waiting = true;
      operator.toBowler();
    };
    if (!swept || !sameVenue) return ready();
    cast.guides.visible = false;
    this.waiting = true;
    if (atDeck) this.audience.sweeping();
    const advance = (atDeck ? sweep : tidy)(cast, layout, operator, () => this.latestAim.from);
    await this.run({ advance, end: ready });
  }

  play(): Playback {
    const { cast } = this;
    this.stop();
    const reel = new Reel(cast.layout, cast.blueprint.framesPerSecond);
    this.lastReel = reel;
    this.waiting = cast.guides.visible = false;
    cast.guides.show(noLines, cast.layout.venue);
    this.operator.afterBall();
    this.rolling = true;
    const played = this.run(
      new Shot(reel, cast, (event, late) => {
        this.audience.witness(event, late);
        this.listener.onEvent(event);
      }),
    );
    return {
      add: (footage) => reel.add(footage),
      finish: () => {
        reel.complete = true;
        return played;
      },
    };
  }

  async replay() {
    const reel = this.lastReel;
    if (!reel?.complete || reel.empty || reel.layout.venue !== this.cast.layout.venue) return;
    this.skip();
    this.stop();
    const shot = new Shot(reel, this.cast, (event, late) => this.audience.witness(event, late));
    this.rolling = true;
    await this.run(replay(shot, this.cast, this.operator, this.audience));
  }

  skip() {
    this.advance(Number.POSITIVE_INFINITY);
  }

  advance(seconds: number) {
    const { running } = this;
    if (running?.act.advance(seconds) && running === this.running) this.stop();
  }

  private run(act: Act) {
    return new Promise<void>((resolve) => {
      this.running = { act, resolve };
    });
  }

  private stop() {
    const { running } = this;
    this.running = undefined;
    this.rolling = false;
    running?.act.end?.();
    running?.resolve();
  }
}
