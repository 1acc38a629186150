import type { ShotEvent } from "../contract";
import type { Cast } from "../pieces/cast";
import type { Act } from "./act";
import type { Reel } from "./reel";

/** Plays a reel as it arrives. `onEvent` is told how many seconds ago each event was due: infinitely many if it was skipped. */
export class Shot implements Act {
  seconds = 0;
  private told = 0;
  private skipping = false;

  constructor(
    readonly reel: Reel,
    private readonly cast: Cast,
    private readonly onEvent: (event: ShotEvent, late: number) => void,
  ) {}

  /** Starts further in, passing over what happened before. */
  cue(seconds: number) {
    this.seconds = seconds;
    this.told = this.reel.events.filter((event) => event.seconds < seconds).length;
    this.reel.pose(this.cast, seconds);
  }

  advance(seconds: number): boolean {
    const { reel } = this;
    this.skipping ||= seconds === Number.POSITIVE_INFINITY;
    this.seconds = this.skipping ? reel.seconds : Math.min(this.seconds + seconds, reel.seconds);
    const over = reel.complete && this.seconds >= reel.seconds;
    reel.pose(this.cast, over ? Number.POSITIVE_INFINITY : this.seconds);
    for (
      let event = reel.events[this.told];
      event && (over || event.seconds <= this.seconds);
      event = reel.events[this.told]
    ) {
      this.told++;
      this.onEvent(event, this.skipping ? Number.POSITIVE_INFINITY : this.seconds - event.seconds);
    }
    return over;
  }
}
