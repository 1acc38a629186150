import type { ShotEvent } from "../contract";
import type { MovingPieces } from "../pieces/moving-pieces";
import type { Act } from "./act";
import type { Recording } from "./recording";

/**
 * Plays a recording as it arrives. `onEvent` is told how many seconds ago each event was due: infinitely many if it was
 * skipped.
 */
export class ShotPlayback implements Act {
  seconds = 0;
  private told = 0;
  private skipping = false;

  constructor(
    readonly recording: Recording,
    private readonly pieces: MovingPieces,
    private readonly onEvent: (event: ShotEvent, late: number) => void,
  ) {}

  /** Starts further in, passing over what happened before. */
  cue(seconds: number) {
    this.seconds = seconds;
    this.told = this.recording.events.filter((event) => event.seconds < seconds).length;
    this.recording.pose(this.pieces, seconds);
  }

  advance(seconds: number): boolean {
    const { recording } = this;
    this.skipping ||= seconds === Number.POSITIVE_INFINITY;
    this.seconds = this.skipping ? recording.seconds : Math.min(this.seconds + seconds, recording.seconds);
    const over = recording.complete && this.seconds >= recording.seconds;
    recording.pose(this.pieces, over ? Number.POSITIVE_INFINITY : this.seconds);
    for (
      let event = recording.events[this.told];
      event && (over || event.seconds <= this.seconds);
      event = recording.events[this.told]
    ) {
      this.told++;
      this.onEvent(event, this.skipping ? Number.POSITIVE_INFINITY : this.seconds - event.seconds);
    }
    return over;
  }
}
