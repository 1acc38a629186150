/** How long an audio clock may stand still after it is woken, before it is taken for dead. */
const patienceMilliseconds = 500;

/** The audio context, kept alive through what phones do to it. */
export class Speakers {
  context?: AudioContext;
  /** When the context was first asked to run since it last did, and its own time then. */
  private asked?: { at: number; clock: number };
  private hasRun = false;

  /** Call it in every gesture. It says whether the context is a new one, with nothing connected to it. */
  wake(): boolean {
    if (this.context && !this.isDead(this.context)) {
      this.asked ??= { at: performance.now(), clock: this.context.currentTime };
      this.context.resume().catch(() => {});
      return false;
    }

    // iOS counts Web Audio as a ringtone, which the silent switch mutes, unless it is declared to be playback.
    const { audioSession } = navigator as { audioSession?: { type: string } };
    if (audioSession) audioSession.type = "playback";
    this.context?.close().catch(() => {});
    this.context = new AudioContext();
    this.asked = undefined;
    this.hasRun = false;
    return true;
  }

  sleep() {
    this.asked = undefined;
    this.context?.suspend().catch(() => {});
  }

  /**
   * After a call or another app's sound, iOS may leave a context "interrupted" for good, or "running" with its clock
   * stopped. One that has never run is only waiting for a gesture, or for a device to play on.
   */
  private isDead(context: AudioContext): boolean {
    this.hasRun ||= context.currentTime > 0;
    if (this.asked && context.currentTime > this.asked.clock) this.asked = undefined;
    const isStuck = this.asked !== undefined && performance.now() - this.asked.at > patienceMilliseconds;
    return context.state === "closed" || (this.hasRun && isStuck);
  }
}
