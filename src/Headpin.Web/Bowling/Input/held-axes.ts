import type { Act, Axis } from "./actions";

const repeatAfterSeconds = 0.25;
const firstStepsPerSecond = 10;
const mostStepsPerSecond = 40;
const secondsToFullRate = 1.2;

interface Held {
  axis: Axis;
  push: number;
  since: number;
  owed: number;
}

/** A tap moves an axis one step. Holding repeats it, faster and faster. */
export class HeldAxes {
  private readonly held = new Map<string, Held>();
  private frame = 0;
  private lastTick = 0;

  constructor(private readonly act: Act) {}

  /** `source` names the key, button or stick; `push` is from -1 to 1. */
  hold(source: string, axis: Axis, push: number): void {
    const held = this.held.get(source);
    if (held) {
      held.push = push;
      return;
    }
    if (this.held.size === 0) {
      this.lastTick = performance.now();
      cancelAnimationFrame(this.frame);
      this.frame = requestAnimationFrame(this.tick);
    }
    this.held.set(source, { axis, push, since: performance.now(), owed: 0 });
    this.act(axis, Math.sign(push));
  }

  letGo(source: string): void {
    this.held.delete(source);
  }

  letGoAll(): void {
    this.held.clear();
  }

  private readonly tick = (): void => {
    const now = performance.now();
    for (const held of this.held.values()) {
      const repeating = (now - held.since) / 1000 - repeatAfterSeconds;
      if (repeating <= 0) continue;
      const ramp = Math.min(repeating / secondsToFullRate, 1);
      const rate = firstStepsPerSecond + (mostStepsPerSecond - firstStepsPerSecond) * ramp;
      held.owed += held.push * rate * Math.min((now - this.lastTick) / 1000, repeating);
      const steps = Math.trunc(held.owed);
      held.owed -= steps;
      if (steps !== 0) this.act(held.axis, steps);
    }
    this.lastTick = now;
    if (this.held.size > 0) this.frame = requestAnimationFrame(this.tick);
  };
}
