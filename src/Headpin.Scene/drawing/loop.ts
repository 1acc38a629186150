import type { PerspectiveCamera } from "three";
import type { Screen } from "./screen";

/** How long nothing must move before a coarse picture is drawn again in full. */
const settleSeconds = 0.5;

/** Moves time on once a frame, and draws only the frames in which something changed. */
export class Loop {
  paused = false;
  private stale = true;
  private blank = false;
  private last = performance.now();
  private stillSeconds = 0;

  /** `advance` moves everything on by some seconds, and says whether anything moved. `compose` readies a picture. */
  constructor(
    private readonly screen: Screen,
    private readonly camera: PerspectiveCamera,
    private readonly advance: (seconds: number) => boolean,
    private readonly compose: () => void,
  ) {}

  start() {
    this.last = performance.now();
    document.addEventListener("visibilitychange", () => {
      this.last = performance.now();
    });
    requestAnimationFrame(this.tick);
  }

  /** Something changed: draw it when next running. */
  touch() {
    this.stale = true;
  }

  /** The picture is wrong: draw it once, even if paused. */
  repaint() {
    this.blank = true;
  }

  private readonly tick = () => {
    requestAnimationFrame(this.tick);
    const now = performance.now();
    const seconds = (now - this.last) / 1000;
    this.last = now;
    if (document.hidden || (this.paused && !this.blank)) return;

    const moved = this.advance(this.paused ? 0 : seconds) && !this.paused;
    if (moved && this.stillSeconds === 0) this.screen.quality.time(seconds);
    this.stillSeconds = moved || this.stale ? 0 : this.stillSeconds + seconds;
    const still = this.paused || this.stillSeconds > settleSeconds;
    if (moved || this.stale || this.blank || (still && this.screen.coarse)) {
      this.compose();
      this.screen.draw(this.camera, still);
    }
    this.stale = this.blank = false;
  };
}
