/** Something that takes time and can be skipped: a shot, a sweep or a replay. */
export interface Act {
  /** Moves on by some seconds, or to the end if they are infinite, and says whether it is over. */
  advance(seconds: number): boolean;
  /** Tidies up, whether it ran its course or was cut off. */
  end?(): void;
}
